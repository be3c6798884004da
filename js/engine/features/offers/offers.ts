import * as z from 'zod';
import { Update } from '../../../shared/wire';
import type { Feature, Host, Messages, Requests } from '../../feature';
import type { Connection } from '../../model';
import { isUp } from '../../viewers/player-state';
import type { GoodsService } from '../goods/service';
import type { Missions } from '../missions/missions';
import type { ObstacleWatch } from '../obstacles/obstacles';
import { Gatherings } from './gatherings';
import { startForParty, whyNot } from './joining';
import { Journals } from './journals';
import { OfferViews } from './offer-views';
import { PlaceOffers } from './place-offers';
import { PlaceSender } from './place-sender';
import { PlaceUpdates } from './place-updates';
import { StartPlaces } from './start-places';
import { isNear } from './starts';

type Offers = Feature & Messages<'start' | 'watch' | 'journal'> & Requests<'places' | 'sum' | 'offer' | 'journal'>;

/** How players find missions and each other: start places, their offers, gathering crews, and the journal. */
export function createOffers(
  host: Host,
  missions: Missions,
  goods: Pick<GoodsService, 'describe' | 'owedTo'>,
  obstacles: Pick<ObstacleWatch, 'watchWhile'>,
): Offers {
  const { ports, scheduler, roster, words } = host;
  const { catalogue } = missions;
  const places = new StartPlaces(ports);
  const sender = new PlaceSender(host, places);
  const views = new OfferViews(
    () => scheduler.now(),
    (given) => goods.describe(given),
  );
  const gatherings = new Gatherings(host, missions, places, (place) => offers.crewChanged(place));
  const offers: PlaceOffers = new PlaceOffers(host, { missions, places, views, gatherings });
  const journals = new Journals(host, { missions, places, views, words }, (player) => goods.owedTo(player));

  const updates = new PlaceUpdates(scheduler, missions, places, () => sender.placesChanged());

  // Not before a player is there, by when every other resource has registered its commands.
  let hasCommand = false;
  function offerCommand(): void {
    if (hasCommand || catalogue.size === 0 || [...roster.all()].length === 0) return;
    hasCommand = true;
    scheduler.after(0, () =>
      ports.onJournalCommand((source) => {
        const player = roster.find(source);
        if (player && host.admitsStep(player)) ports.transport.send([Update.openJournal], [player]);
      }),
    );
  }
  catalogue.listen(offerCommand);
  catalogue.listen(() => catalogue.size === 1 && journals.refreshAll());

  function start(player: Connection, number: number, index = 0): void {
    const named = places.at(player, [number, index]);
    const place = named && offers.meantBy(player, named);
    if (!place || !isNear(player, place, place.reach, ports)) return;
    if (!isUp(player.source, ports) || ports.characters().isCuffed(player.source)) return;
    const { mission } = place.start;
    if (catalogue.find(mission.name) !== mission) return;
    if (mission.data.crew) {
      gatherings.pressed(place, player);
      offers.look(player);
      return;
    }
    const reason = whyNot(missions, place, player);
    if (reason) host.notify(player, reason);
    else startForParty(host, missions, place, player);
  }

  function watchObstacles(player: Connection): void {
    const isLooking = (): boolean => catalogue.size > 0 && (offers.isWatching(player) || journals.isOpen(player));
    if (isLooking()) obstacles.watchWhile(player, isLooking);
  }

  const address = [z.int().optional(), z.int().optional()] as const;
  return {
    messages: {
      start: { schema: z.tuple([z.int(), z.int().optional()]), handle: start },
      watch: {
        schema: z.tuple(address),
        handle(player, number = 0, index = 0): void {
          offers.watch(player, places.at(player, [number, index]));
          watchObstacles(player);
        },
      },
      journal: {
        schema: z.tuple([z.boolean()]),
        handle(player, isOpen): void {
          journals.set(player, isOpen);
          watchObstacles(player);
        },
      },
    },
    requests: {
      places: (player) => sender.sendAnew(player),
      sum: (player) => sender.sendSum(player),
      offer: (player) => offers.answer(player),
      journal: (player) => journals.answer(player),
    },
    personChanged(player): void {
      gatherings.leave(player);
      sender.playerChanged(player);
      updates.checkItemsLater();
      offerCommand();
    },
    resourceStarted: () => updates.itemsMayHaveChanged(),
    resourceStopped: () => updates.itemsMayHaveChanged(),
    regrouped: (player) => sender.playerChanged(player),
    resynced: (player) => sender.resynced(player),
    viewerMoved: (list, player) => list.run && journals.refresh(player),
    playerDropped(player): void {
      offers.watch(player, undefined);
      journals.set(player, false);
      gatherings.leave(player);
    },
  };
}
