import { metresBetween, type Point } from '../../shared/distance';
import { forEachSurely } from '../../shared/each';
import type { PlaceAddress, WireStart } from '../../shared/offers';
import { promptReach } from '../../shared/rules';
import type { Game } from '../screen/ports';
import { Blips, type Wanted } from '../world/blips';
import { nearestFirst } from '../world/spots';

/** The game has room for about 1,500 blips, which every script shares. */
const MOST_BLIPS = 1000;
/** All places are gone through only when the player has moved this far. In between, only those that can come near. */
const SORT_METRES = 200;
/** Nothing about a place that is farther than this from its reach matters. */
export const NEAR_METRES = 100;
const PED_METRES = 50;
/** A ped stays for this much longer, so that one who stands at the edge does not see it come and go. */
const PED_SLACK_METRES = 20;
const MOST_PEDS = 16;

export interface StartPlace {
  address: PlaceAddress;
  mission: string;
  title: string;
  coords: Point;
  heading: number;
  reach: number;
  blip: Wanted['style'];
  ped: string | number | undefined;
}

export interface NearPlace {
  start: StartPlace;
  metres: number;
}

function placesOf([number, mission, title, places, within, blip, ped]: WireStart): StartPlace[] {
  return places.map(([x, y, z, heading = 0], index) => ({
    ...{ mission, title, heading, blip: blip ?? undefined, ped: ped ?? undefined },
    address: [number, index],
    coords: [x, y, z],
    reach: promptReach({ within: within ?? undefined }),
  }));
}

export const measured = (places: StartPlace[], from: Point): NearPlace[] =>
  places.map((start) => ({ start, metres: metresBetween(from, start.coords) })).sort(nearestFirst);

/** The places at which this player can start a mission, with their blips and peds. */
export class StartPlaces {
  /** As of the last `look`, nearest first. */
  near: NearPlace[] = [];
  private readonly byNumber = new Map<number, StartPlace[]>();
  private readonly blips: Blips;
  private readonly peds = new Map<StartPlace, () => void>();
  private sorted: { at: Point; around: StartPlace[] } | undefined;

  constructor(private readonly game: Pick<Game, 'addBlip' | 'addPed'>) {
    this.blips = new Blips(game);
  }

  get any(): boolean {
    return this.byNumber.size > 0;
  }

  all(): StartPlace[] {
    return [...this.byNumber.values()].flat();
  }

  /** Without `removed`, all that were here go. Gives the sum of the numbers, by which a missed change shows. */
  change(added: WireStart[], removed?: number[] | null): number {
    const { byNumber } = this;
    const gone = removed ?? [...byNumber.keys()];
    for (const number of gone) byNumber.delete(number);
    for (const start of added) byNumber.set(start[0], placesOf(start));
    if (added.length + gone.length > 0) this.sorted = undefined;
    return [...byNumber.keys()].reduce((sum, number) => sum + number, 0);
  }

  look(position: () => Point): void {
    const at: Point = this.any ? position() : [0, 0, 0];
    if (!this.sorted || (this.any && metresBetween(at, this.sorted.at) > SORT_METRES)) this.sort(at);
    this.near = measured(this.sorted?.around ?? [], at).filter(
      ({ start, metres }) => metres <= start.reach + NEAR_METRES,
    );
    this.placePeds();
  }

  private sort(at: Point): void {
    const all = measured(this.all(), at);
    const around = all.filter(({ start, metres }) => metres <= start.reach + NEAR_METRES + SORT_METRES);
    const shown = all.filter(({ start }) => start.blip !== false).slice(0, MOST_BLIPS);
    const wanted = shown.map(({ start: { address, coords, title, blip } }): [string, Wanted] => [
      `${address}`,
      { at: coords, texts: [title], style: blip, isShortRange: true },
    ]);
    this.blips.update(new Map(wanted));
    this.sorted = { at, around: around.map(({ start }) => start) };
  }

  private placePeds(): void {
    const { peds } = this;
    const wanted = this.near
      .filter(({ start, metres }) => start.ped && metres <= PED_METRES + (peds.has(start) ? PED_SLACK_METRES : 0))
      .slice(0, MOST_PEDS)
      .map(({ start }) => start);
    forEachSurely(peds, ([start, remove]) => wanted.includes(start) || (peds.delete(start) && remove()));
    for (const start of wanted) {
      if (start.ped && !peds.has(start)) peds.set(start, this.game.addPed(start.ped, start.coords, start.heading));
    }
  }
}
