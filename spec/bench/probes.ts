// Counters that the test kit does not offer. They watch the simulator's insides, and change nothing that it does.
import { performance } from 'node:perf_hooks';
import type { Player, Sim } from '../../js/sim/index';
import { timed } from './measure';

export interface NativeCount {
  calls: number;
  /** The most in one tick or frame. */
  busiest: number;
  /** Ticks or frames with any. */
  frames: number;
}

function counter(sim: Sim): [NativeCount, () => void] {
  const count = { calls: 0, busiest: 0, frames: 0 };
  let [frameAt, inFrame] = [-1, 0];
  const note = (): void => {
    if (sim.now !== frameAt) [frameAt, inFrame, count.frames] = [sim.now, 0, count.frames + 1];
    count.calls++;
    count.busiest = Math.max(count.busiest, ++inFrame);
  };
  return [count, note];
}

/** From now on, by all scripts in this game. */
export function countGameNatives(sim: Sim, player: Player): NativeCount {
  const [count, note] = counter(sim);
  player.nativeFrames.note = note;
  return count;
}

/** From now on, by all scripts on the server and in every game. */
export function countAllNatives(sim: Sim): NativeCount {
  const [count, note] = counter(sim);
  // Once any native is set to fail, every call asks whether it is the one.
  sim.failNative('none');
  sim.world.failingNatives.has = () => {
    note();
    return false;
  };
  return count;
}

/** What the games send to the server from now on. */
export function countSent(players: Player[]): { events: number; bytes: number } {
  const count = { events: 0, bytes: 0 };
  for (const player of players) {
    const send = player.send.bind(player);
    player.send = (name, payload) => {
      count.events++;
      count.bytes += 9 + name.length + payload.length;
      send(name, payload);
    };
  }
  return count;
}

/**
 * Gives a stopwatch for the server time of these resources alone: their scripts and the natives that they call, without
 * other resources' handlers and callbacks. CPU time is too slow to read at each call, so the clock shares it out.
 */
export function ownTime(sim: Sim, ...resources: string[]): (action: () => void) => number {
  const { server } = sim.world;
  const enter = server.enter.bind(server);
  let [isOwn, since, ownMs] = [false, 0, 0];
  const turnTo = (next: boolean): void => {
    if (next === isOwn) return;
    const now = performance.now();
    if (isOwn) ownMs += now - since;
    isOwn = next;
    since = now;
  };
  server.enter = (resource, action) => {
    const before = isOwn;
    turnTo(resource !== undefined && resources.includes(resource.name));
    try {
      return enter(resource, action);
    } finally {
      turnTo(before);
    }
  };
  return (action) => {
    let share = 0;
    const ms = timed(() => {
      const start = performance.now();
      ownMs = 0;
      action();
      share = ownMs / (performance.now() - start);
    });
    return ms * share;
  };
}
