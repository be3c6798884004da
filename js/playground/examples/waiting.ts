// What the steps of a play-through wait for. Each `yield` lets a tick pass.
import type { Player, Sim } from '../../sim/index';
import type { Point } from '../protocol';
import { setOff } from '../travel';

/** Added to each tick, which makes time pass about ten times as fast. */
const FAST_FORWARD_MS = 450;

/** Gives a viewer the time to read. */
export function* pause(sim: Sim, seconds: number): Generator<void, void> {
  const end = sim.now + seconds * 1000;
  while (sim.now < end) yield;
}

export function* fastForward(sim: Sim, isOver: () => boolean): Generator<void, void> {
  while (!isOver()) {
    sim.advance(FAST_FORWARD_MS);
    yield;
  }
}

/** They all set off at once, each to their own point, and arrive within `seconds`. */
export function* allGoTo(players: Player[], to: (index: number) => Point, seconds = 2): Generator<void, void> {
  for (const [index, player] of players.entries()) setOff(player, to(index), seconds);
  while (players.some(({ speed }) => speed > 0)) yield;
}

export const goTo = (player: Player, to: Point, seconds?: number): Generator<void, void> =>
  allGoTo([player], () => to, seconds);

/** Waits for taskui's prompt, lets it be read, and presses its key. */
export function* takePrompt(sim: Sim, player: Player): Generator<void, void> {
  yield* pause(sim, 1.5);
  const key = player.hud?.prompt?.key;
  if (!key) throw new Error('The player has no prompt.');
  player.press(key);
}

export function routeOf(player: Player): Point {
  const { route } = player.map;
  if (!route) throw new Error('The player has no route.');
  return { x: route.x, y: route.y, z: route.z };
}

/** Takes as long as it would in the game, or at most `seconds`, with time passing faster. */
export function* travelTo(sim: Sim, player: Player, to: Point, seconds?: number): Generator<void, void> {
  setOff(player, to, seconds);
  yield* fastForward(sim, () => player.speed === 0);
}

/** Where a mission with this title starts. */
export function startOf(player: Player, title: string): Point {
  const blip = player.map.blips.find(({ name }) => name === title);
  if (!blip) throw new Error(`The player's map does not have ${title}.`);
  return { x: blip.x, y: blip.y, z: blip.z };
}
