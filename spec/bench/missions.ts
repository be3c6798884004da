// Whether stored completions slow anything down.
import assert from 'node:assert/strict';
import type { Kvp, Sim } from '../../js/sim/index';
import { bestTimes } from './measure';
import { figure, type Table, type Target, targetTable } from './report';
import { finish, stage, TICK } from './stage';

const COMPLETIONS = 100_000;
const PLAYERS = 50;

const DEFINE = `local objectives = { { id = 'only', text = 'Do it', event = 'done' } }
  assert(T.Define('daily', { oncePer = 'day', objectives = objectives }))
  assert(T.Define('welcome', { oncePer = 'character', startOn = 'login', objectives = objectives }))`;

async function server(kvp: Kvp): Promise<Sim> {
  const sim = await stage({ include: 'init', framework: 'qbox', crowd: PLAYERS, kvp });
  sim.lua('heist', DEFINE);
  return sim;
}

/** What taskui stores for one character who has completed the mission, copied for as many others. */
async function storedCompletions(): Promise<Kvp> {
  const sim = await server(new Map());
  sim.framework?.login(sim.players[0] ?? assert.fail(), 'veteran');
  sim.advance(TICK);
  sim.lua('heist', "assert(T.Complete(T.GetRun('welcome', 1)))");
  sim.advance(10_000);
  const [key, record] = [...sim.kvp].find(([key]) => key.includes('veteran')) ?? assert.fail('Nothing was stored');
  finish(sim);
  return new Map(
    Array.from({ length: COMPLETIONS }, (_, index) => [key.replace('veteran', `veteran${index}`), record]),
  );
}

const endRuns = (sim: Sim, mission: string): void =>
  sim.lua('heist', `for player = 1, ${PLAYERS} do assert(T.Destroy(T.GetRun('${mission}', player))) end`);

function logins(sim: Sim): void {
  for (const player of sim.players) sim.framework?.login(player, `new${player.id}at${sim.now}`);
  sim.advance(10 * TICK);
  endRuns(sim, 'welcome');
}

function starts(sim: Sim): void {
  sim.lua('heist', `for player = 1, ${PLAYERS} do assert(T.Start('daily', player)) end`);
  sim.advance(TICK);
  endRuns(sim, 'daily');
}

export async function missions(): Promise<Table[]> {
  const [full, empty] = [await server(await storedCompletions()), await server(new Map())];
  const against = (measure: string, action: (sim: Sim) => void, repeats: number): Target => {
    const best = bestTimes({ full: () => action(full), empty: () => action(empty) }, 20);
    const detail = `${figure(best.full / repeats)} against ${figure(best.empty / repeats, 'ms')}`;
    return { measure, value: best.full / best.empty, limit: 1.3, unit: 'x', detail };
  };
  const targets = [
    against("A login that starts a mission, with the framework's own work", logins, PLAYERS),
    against('A `Start`, and the `Destroy` of its run', starts, PLAYERS),
  ];
  full.framework?.login(full.players[0] ?? assert.fail(), `veteran${COMPLETIONS - 1}`);
  assert.equal(full.lua('heist', "return T.CheckStart('welcome', 1).reason"), 'done');
  finish(full, empty);
  return [targetTable('Missions with 100,000 stored completions, against none', targets)];
}
