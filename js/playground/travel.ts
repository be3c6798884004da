import type { Player, Sim } from '../sim/index';
import { metresBetween, type Point } from './protocol';

/** Metres a second, as the crow flies: a car is faster, but roads are longer. */
const SPEEDS = { running: 7, driving: 20 };
const TO_FETCH_A_CAR_SECONDS = 10;
const COARSE_TICK_MS = 250;

/** One who is on foot runs, or takes a car of their own where that is quicker. */
export function secondsTo(player: Player, to: Point): number {
  const metres = metresBetween(player.coords, to);
  const driving = metres / SPEEDS.driving;
  return player.ped.vehicle ? driving : Math.min(metres / SPEEDS.running, driving + TO_FETCH_A_CAR_SECONDS);
}

/** Sets off on foot or with the vehicle. It takes as long as it would in the game, or at most `seconds`. */
export function setOff(player: Player, to: Point, seconds = Number.POSITIVE_INFINITY): void {
  if (player.ped.isDead) throw new Error('This player is down. Revive them first.');
  if (player.ped.vehicle?.isDead) throw new Error('This vehicle is a wreck. Get out first.');
  const speed = metresBetween(player.coords, to) / Math.min(secondsTo(player, to), seconds);
  player.moveTo(to, speed || SPEEDS.running);
}

/** Lets the whole journey's time pass now. */
export function travel(sim: Sim, player: Player, to: Point): void {
  const ms = Math.ceil(secondsTo(player, to) * 1000);
  setOff(player, to);
  sim.advance(ms, COARSE_TICK_MS);
}
