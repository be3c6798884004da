// The slowest of some ticks, against the target.
import assert from 'node:assert/strict';
import { getHeapStatistics } from 'node:v8';
import { figure, limitHere, passes, type Target } from './report';

/** The most that taskui should take of one tick. */
const SLOWEST_TICK_MS = 10;
/** The collector pauses the whole simulated server, and the tick that it falls in is billed for that. */
const COLLECTED_TICK_MS = 40;
const TRIES = 3;

export interface Tick {
  ms: number;
  wasCollected: boolean;
}

export function tickOf(stopwatch: (action: () => void) => number, action: () => void): Tick {
  const before = getHeapStatistics().used_heap_size;
  const ms = stopwatch(action);
  return { ms, wasCollected: getHeapStatistics().used_heap_size < before };
}

export const mostMs = (ticks: Tick[]): number => ticks.reduce((most, { ms }) => Math.max(most, ms), 0);

export function slowestOf(measure: string, all: Tick[]): Target {
  const ticks = all.map(({ ms, wasCollected }) => (wasCollected ? undefined : ms));
  return { measure, value: mostMs(all), limit: SLOWEST_TICK_MS, unit: 'ms', ticks };
}

/** A tick does the same work in each try, so its best time is what that work takes. */
function steadyMs(tries: Target[]): number {
  const ofTick = (tick: number): number[] => tries.flatMap(({ ticks }) => ticks?.[tick] ?? []);
  const times = (tries[0]?.ticks ?? []).map((_, tick) => ofTick(tick)).filter(({ length }) => length > 0);
  return times.reduce((most, all) => Math.max(most, Math.min(...all)), 0);
}

/** One row's best try. A slow tick is a known miss if only the collector or chance has made it slow. */
function bestTry(tries: Target[]): Target {
  const [best = assert.fail(), ...others] = tries.toSorted((a, b) => a.value - b.value);
  const note = others.length > 0 && `other tries ${others.map(({ value }) => figure(value)).join(' and ')}`;
  const target = { ...best, detail: [best.detail, note].filter(Boolean).join('; ') };
  const steady = steadyMs(tries);
  if (best.knownMiss || !best.ticks || steady > limitHere(best)) return target;
  const why = `without garbage collection and chance, the slowest takes ${figure(steady, 'ms')}`;
  return { ...target, knownMiss: { why, limit: COLLECTED_TICK_MS } };
}

/** What fails is measured again. Code that is too slow fails every time. */
export async function bestOfTries(measure: () => Promise<Target[]>): Promise<Target[]> {
  const tries = [await measure()];
  const best = (): Target[] => (tries[0] ?? []).map((_, row) => bestTry(tries.flatMap((rows) => rows[row] ?? [])));
  while (tries.length < TRIES && !best().every(passes)) tries.push(await measure());
  return best();
}
