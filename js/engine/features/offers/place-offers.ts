import { present } from '../../../core/describe';
import { Poller } from '../../../core/poller';
import type { Alarm } from '../../../core/scheduler';
import type { PlaceOffer } from '../../../shared/offers';
import { Update } from '../../../shared/wire';
import type { Host } from '../../feature';
import type { Connection } from '../../model';
import { Multimap } from '../../viewers/multimap';
import type { Missions } from '../missions/missions';
import { filled } from '../missions/texts';
import type { Gatherings } from './gatherings';
import { whyNot } from './joining';
import type { OfferViews } from './offer-views';
import type { StartPlaces } from './start-places';
import { isNear, type Place, spotOf } from './starts';

/** No event says that a gate has opened or closed. */
const LOOK_MS = 1000;
/** Between two answers that others cause. One who joins and leaves without end must not use up this player's. */
const REST_MS = 1200;
/** A game asks a few metres early, and the server's position of it trails. */
const SLACK_METRES = 25;

interface Watch {
  readonly place: Place;
  /** As JSON. */
  sent?: string;
  unsent?: { offer: PlaceOffer; of: Place };
  /** Whose offer the player has: this place's, or that of another at the same spot. */
  shown?: Place;
  restUntil: number;
  next?: Alarm;
}

export interface OfferParts {
  missions: Pick<Missions, 'gates'>;
  places: StartPlaces;
  views: OfferViews;
  gatherings: Gatherings;
}

/** Tells each player who stands at a start place what it offers them, and again when that changes. */
export class PlaceOffers {
  private readonly watches = new Map<Connection, Watch>();
  private readonly watchers = new Multimap<Connection>();
  private readonly poller: Poller<Connection>;

  constructor(
    private readonly host: Pick<Host, 'ports' | 'scheduler' | 'members' | 'words' | 'request'>,
    private readonly parts: OfferParts,
  ) {
    this.poller = new Poller(host.scheduler);
  }

  watch(player: Connection, place: Place | undefined): void {
    const old = this.watches.get(player);
    if (old) this.watchers.delete(spotOf(old.place), player);
    this.host.scheduler.cancel(old?.next);
    this.watches.delete(player);
    this.poller.stop(player);
    if (!place) return;
    this.watches.set(player, { place, restUntil: 0 });
    this.watchers.add(spotOf(place), player);
    this.poller.start(player, LOOK_MS, () => {
      this.lookSoon(player);
      return LOOK_MS;
    });
    this.look(player);
  }

  isWatching(player: Connection): boolean {
    return this.watches.has(player);
  }

  /** The place that the player's key means, when their game names this one. */
  meantBy(player: Connection, place: Place): Place | undefined {
    const watch = this.watches.get(player);
    return watch?.place === place && watch.shown ? this.parts.places.at(player, watch.shown.address) : place;
  }

  crewChanged(place: Place): void {
    for (const player of this.watchers.get(spotOf(place))) this.lookSoon(player);
  }

  /** The player's turn for an answer has come. */
  answer(player: Connection): void {
    const watch = this.watches.get(player);
    if (!watch?.unsent) return;
    this.host.ports.transport.send([Update.offer, watch.place.address, watch.unsent.offer], [player]);
    watch.shown = watch.unsent.of;
    watch.unsent = undefined;
  }

  /** At once, for what the player has done themselves. */
  look(player: Connection): void {
    const watch = this.watches.get(player);
    const place = watch && this.parts.places.at(player, watch.place.address);
    if (!place) this.watch(player, undefined);
    if (!place || !isNear(player, place, place.reach + SLACK_METRES, this.host.ports)) return;
    const { offer, of } = this.firstOpen(watch, player);
    const text = JSON.stringify([of.address, offer]);
    if (text === watch.sent) return;
    Object.assign(watch, { sent: text, unsent: { offer, of }, restUntil: this.host.scheduler.now() + REST_MS });
    this.host.request(player, 'offer');
  }

  private lookSoon(player: Connection): void {
    const { scheduler } = this.host;
    const watch = this.watches.get(player);
    if (!watch || watch.next) return;
    watch.next = scheduler.after(Math.max(watch.restUntil - scheduler.now(), 0), () => {
      watch.next = undefined;
      this.look(player);
    });
  }

  /** A mission that is closed must not hide the next one at the same spot. One that is being offered stays so. */
  private firstOpen({ place, shown }: Watch, player: Connection): { offer: PlaceOffer; of: Place } {
    const own = { offer: this.offerAt(place, player), of: place };
    const others = this.parts.places.beside(player, place);
    const kept = others.filter((other) => other === shown);
    for (const of of own.offer.state === 'closed' ? new Set([...kept, ...others]) : kept) {
      const offer = this.offerAt(of, player);
      if (offer.state !== 'closed') return { offer: { text: offer.offer.title, ...offer }, of };
    }
    return own;
  }

  private offerAt(place: Place, player: Connection): PlaceOffer {
    const { missions, views, gatherings } = this.parts;
    const { mission } = place.start;
    const view = views.of(mission);
    const crew = view.crew ? gatherings.membersAt(place, player) : [];
    const members = crew.map(({ person }, index) => {
      const role = mission.data.crew?.roles?.[index];
      return present({ name: this.host.members.nameOf(person), role, isLeader: index === 0 || undefined });
    });
    const offer = crew.length > 0 ? ({ ...view, members } as PlaceOffer['offer']) : view;
    const reason = crew.includes(player) ? undefined : whyNot(missions, place, player, crew);
    if (reason) return { offer, text: reason, state: 'closed' };
    if (!view.crew || view.crew.max === 1) return { offer };
    const words = this.host.words();
    const missing = view.crew.min - crew.length;
    if (crew[0] === player && missing > 0) {
      return { offer, text: filled(words.crewWaiting, { count: missing }), state: 'waiting' };
    }
    const asMember = crew[0] === player ? words.crewStart : words.crewLeave;
    const text = crew.includes(player) ? asMember : crew.length > 0 ? words.crewJoin : words.crewOpen;
    return { offer, text: filled(text, { mission: view.title }) };
  }
}
