import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { REQUEST_EVENT } from '../../js/shared/wire';
import { createSim, type Player, type Sim, type SimOptions } from '../../js/sim/index';
import { sum } from './measure';

export const FULL_SERVER = 2048;
export const TICK = 50;
export const MINUTE = 60_000;
/** A game at 100 frames a second. */
export const FRAME = 10;

export type Design = 'taskui' | 'baseline';

export const HEIST = readFileSync(new URL('heist.lua', import.meta.url), 'utf8');
const BASELINE = fileURLToPath(new URL('baseline', import.meta.url));

/** What each design's client sends to ask for its lists. */
export const SYNC: Record<Design, [string, ...string[]]> = { taskui: [REQUEST_EVENT, 'sync'], baseline: ['tl:sync'] };

export interface StageOptions extends SimOptions {
  design?: Design;
  /** Without one, the heist calls through a plain `GetLib()`. */
  include?: 'init' | 'cc_lib';
  /** Players whose traffic is counted, and whose games are not run. */
  crowd?: number;
}

export function joinCrowd(sim: Sim, size: number): Player[] {
  return Array.from({ length: size }, (_, seat) =>
    sim.join({ license: `license:${seat}`, client: false, record: false }),
  );
}

/** A server with one design, under that design's name, and the resource `heist`, which calls it. */
export async function stage({ design = 'taskui', include, crowd = 0, ...options }: StageOptions = {}): Promise<Sim> {
  const sim = await createSim({ stallMs: 0, ...(design === 'baseline' && { taskui: false }), ...options });
  if (design === 'baseline') sim.start(design, BASELINE);
  sim.start('heist', {
    manifest: include ? `taskui_version '1.3' server_script '@taskui/lua-shims/${include}.lua'` : '',
    serverLua: `${HEIST}\nT = TaskUI or exports.${include ? 'cc_lib' : design}:GetLib().TaskUI`,
  });
  joinCrowd(sim, crowd);
  sim.advance(1000);
  sim.takeConsole();
  return sim;
}

/** A refused call is cheap, so a figure counts only if nothing failed and nothing was refused. */
export function finish(...sims: Sim[]): void {
  for (const sim of sims) {
    assert.deepEqual([...sim.errors, ...sim.takeConsole()].slice(0, 5), []);
    sim.close();
  }
}

/** Lets time pass until a second has gone by in which nothing was sent. */
export function untilQuiet(sim: Sim): void {
  const { players } = sim;
  for (let sent = -1; sent !== bytesSent(players); ) {
    sent = bytesSent(players);
    sim.advance(1000);
  }
}

/** Every game asks for its lists. The baseline answers all in one tick, and taskui over several. */
export function resyncAll(sim: Sim, design: Design): void {
  for (const player of sim.players) player.emitNet(...SYNC[design]);
  if (design === 'taskui') untilQuiet(sim);
  else sim.advance(2 * TICK);
}

export function bytesSent(players: Player[]): number {
  return sum(players.map(({ bytes }) => bytes));
}

export async function onBoth<Result>(run: (design: Design) => Promise<Result>): Promise<Record<Design, Result>> {
  return { taskui: await run('taskui'), baseline: await run('baseline') };
}
