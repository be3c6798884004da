// What 1,000 start places cost a full server, as missions are defined and players change.
import assert from 'node:assert/strict';
import { REQUEST_EVENT, STEP_EVENT } from '../../js/shared/wire';
import type { Player, Sim } from '../../js/sim/index';
import { jsHeap } from './measure';
import { ownTime } from './probes';
import { type Table, type Target, targetTable } from './report';
import { bytesSent, FULL_SERVER, finish, SLOWEST_TICK_MS, stage, TICK, untilQuiet } from './stage';

const MISSIONS = 1000;
/** These are only for the job `taxi`. */
const FOR_TAXIS = 10;
const QUIET_TICKS = 20;

const SHOP = `function Shop(index, x)
  assert(T.Define('shop' .. index, { title = 'Shop ' .. index, only = index <= ${FOR_TAXIS} and 'taxi' or nil,
    startOn = { coords = vector3(x + 0.1, index * 10.1, 30.1) }, reward = { cash = 100 },
    objectives = { { id = 'till', coords = vector3(0, 0, 0), interact = true } } }))
end`;

interface Cost {
  slowestMs: number;
  mostBytes: number;
  bytes: number;
}

/** Of the ticks after `cause`, until a second has gone by in which nothing was sent. */
async function costOf(sim: Sim, cause: () => void): Promise<Cost> {
  await jsHeap();
  const { players } = sim;
  const stopwatch = ownTime(sim, 'taskui');
  const cost = { slowestMs: 0, mostBytes: 0, bytes: 0 };
  let before = bytesSent(players);
  cause();
  for (let quiet = 0; quiet < QUIET_TICKS; ) {
    const ms = stopwatch(() => sim.advance(TICK));
    const bytes = bytesSent(players) - before;
    before += bytes;
    quiet = bytes > 0 ? 0 : quiet + 1;
    cost.slowestMs = Math.max(cost.slowestMs, ms);
    cost.mostBytes = Math.max(cost.mostBytes, bytes);
    cost.bytes += bytes;
  }
  assert.ok(cost.bytes > 0);
  return cost;
}

const slowest = (what: string, { slowestMs }: Cost): Target => ({
  ...{ measure: `${what}: the slowest tick after it`, unit: 'ms' },
  ...{ value: slowestMs, limit: SLOWEST_TICK_MS },
});

const busiest = (what: string, { mostBytes }: Cost): Target => ({
  ...{ measure: `${what}: the most sent in one tick`, unit: 'KB' },
  ...{ value: mostBytes / 1000, limit: 1000 },
});

const sent = (measure: string, value: number, limit: number): Target => ({ measure, value, limit, unit: 'bytes' });

export async function startPlaces(): Promise<Table[]> {
  const sim = await stage({ include: 'init', framework: 'qbox', crowd: FULL_SERVER });
  const { players, framework = assert.fail() } = sim;
  const ann: Player = players[0] ?? assert.fail();
  for (const player of players) framework.login(player, player.id);
  for (const player of players.filter(({ id }) => id % 8 === 0)) framework.setJob(player, 'taxi');
  sim.lua('heist', SHOP);
  untilQuiet(sim);

  const all = await costOf(sim, () => sim.lua('heist', `for index = 1, ${MISSIONS} do Shop(index, 500) end`));
  const one = await costOf(sim, () => sim.lua('heist', `Shop(${MISSIONS}, 900)`));
  const respawn = await costOf(sim, () => ann.emitNet(REQUEST_EVENT, 'sync'));
  // What the framework itself sends at any job change.
  const plainJob = await costOf(sim, () => framework.setJob(ann, 'tow'));
  const job = await costOf(sim, () => framework.setJob(ann, 'taxi'));
  const journals = await costOf(sim, () => {
    for (const player of players.slice(0, 64)) player.emitNet(STEP_EVENT, 'journal', true);
  });
  const restart = await costOf(sim, () => sim.restart('taskui'));
  sim.takeConsole();
  finish(sim);
  return [
    targetTable('1,000 start places and 2,048 players', [
      slowest('All are defined', all),
      busiest('All are defined', all),
      slowest('taskui restarts', restart),
      busiest('taskui restarts', restart),
      slowest('One is defined again', one),
      sent('One is defined again: for each player', one.bytes / FULL_SERVER, 300),
      sent('A respawn', respawn.bytes, 1000),
      sent(`A job change that shows ${FOR_TAXIS} places`, job.bytes - plainJob.bytes, 1000),
      slowest('64 players open the journal', journals),
      busiest('64 players open the journal', journals),
    ]),
  ];
}
