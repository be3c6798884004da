import { closestApproach, isWithin, metresBetween, type Point } from '../../shared/distance';
import { isDelivery } from '../../shared/rules';
import type { Spot } from './spots';

/** The server's idea of a player's position trails the game's, so an arrival is told again: soon at first, then less often. */
const QUICK_TRIES = 4;
const QUICK_MS = 400;
const SLOW_MS = 1200;
/** The server watches a player who waits for the others, or stays, by itself. */
const WAITING_MS = 2400;
/** Of the distance that the speed explains. A move beyond that was a teleport. */
const SPEED_MARGIN = 1.5;
/** The game moves things once a frame, and the clock runs on. */
const FRAME_MS = 50;

export interface ArrivalPorts {
  now(): number;
  /** Of that entity, or of the player. */
  speedOf(entity: number | undefined): number;
  report(spots: Spot[]): void;
}

interface Approach {
  at: Point;
  seenAt: number;
  tries: number;
  toldAt: number;
}

const deliveredBy = ({ task, entity }: Spot): Spot['entity'] => (isDelivery(task) && !task.who ? entity : undefined);

function isWatched(spot: Spot): boolean {
  const { task, entity } = spot;
  const delivered = deliveredBy(spot);
  return Boolean(task.arriveWithin && spot.isMine && (!task.target || entity) && (!delivered || delivered.handle));
}

function waitAfter(tries: number, { task }: Spot): number {
  if (tries < QUICK_TRIES) return QUICK_MS;
  return task.who || task.stayFor ? WAITING_MS : SLOW_MS;
}

const untold = (at: Point, seenAt: number): Approach => ({ at, seenAt, tries: 0, toldAt: Number.NEGATIVE_INFINITY });

/** Notices that the player, or what they deliver, has come to an objective with `arriveWithin` or has driven through it. */
export class Arrivals {
  private approaches = new Map<string, Approach>();

  constructor(private readonly ports: ArrivalPorts) {}

  /** Without this, a place that is passed before the first poll would be missed. */
  begin(spots: readonly Spot[]): void {
    const { ports, approaches } = this;
    for (const spot of spots) {
      if (approaches.has(spot.name) || !isWatched(spot)) continue;
      approaches.set(spot.name, untold(deliveredBy(spot)?.at ?? spot.player, ports.now()));
    }
  }

  check(spots: readonly Spot[]): void {
    const { ports } = this;
    const [now, earlier] = [ports.now(), this.approaches];
    const arrived: [Spot, Approach][] = [];
    this.approaches = new Map();
    for (const spot of spots.filter(isWatched)) {
      const at = deliveredBy(spot)?.at ?? spot.player;
      const before = earlier.get(spot.name);
      const isThere = isWithin(at, spot.place, spot.task.arriveWithin ?? 0);
      const approach = isThere && before ? { ...before, at, seenAt: now } : untold(at, now);
      this.approaches.set(spot.name, approach);
      if (isThere || (before && this.hasPassed(spot, before, approach))) arrived.push([spot, approach]);
    }
    if (!arrived.some(([spot, { tries, toldAt }]) => now - toldAt >= waitAfter(tries, spot))) return;
    for (const [, approach] of arrived) Object.assign(approach, { tries: approach.tries + 1, toldAt: now });
    ports.report(arrived.map(([spot]) => spot));
  }

  private hasPassed(spot: Spot, from: Approach, to: Approach): boolean {
    const { who, stayFor, arriveWithin = 0 } = spot.task;
    if (who || stayFor || closestApproach(from.at, to.at, spot.place) > arriveWithin) return false;
    const seconds = (to.seenAt - from.seenAt + FRAME_MS) / 1000;
    return metresBetween(from.at, to.at) <= SPEED_MARGIN * this.ports.speedOf(deliveredBy(spot)?.handle) * seconds;
  }
}
