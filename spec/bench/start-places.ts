// What 1,000 start places cost a full server, as missions are defined and players change.
import assert from 'node:assert/strict';
import { REQUEST_EVENT, STEP_EVENT } from '../../js/shared/wire';
import type { Player, Sim } from '../../js/sim/index';
import { jsHeap, luaHeap } from './measure';
import { ownTime } from './probes';
import { figure, type Table, type Target, targetTable } from './report';
import { ALL_ASK } from './rush';
import { defineShops, FOR_TAXIS, fill, LISTS, logIn, PLACES } from './scene';
import { bytesSent, FULL_SERVER, finish, stage, TICK, untilQuiet } from './stage';
import { bestOfTries, slowestOf, type Tick, tickOf } from './ticks';

const QUIET_TICKS = 60;
const READERS = 64;

interface Cost {
  causeMs: number;
  ticks: Tick[];
  mostBytes: number;
  bytes: number;
}

/** Of `cause` and the ticks after it, until three seconds have gone by in which nothing was sent. */
async function costOf(sim: Sim, stopwatch: (action: () => void) => number, cause: () => void): Promise<Cost> {
  await jsHeap();
  luaHeap(sim, 'taskui');
  const { players } = sim;
  const [ticks, sizes]: [Tick[], number[]] = [[], []];
  const start = bytesSent(players);
  const causeMs = stopwatch(cause);
  let before = start;
  while (sizes.length < QUIET_TICKS || sizes.slice(-QUIET_TICKS).some((bytes) => bytes > 0)) {
    ticks.push(tickOf(stopwatch, () => sim.advance(TICK)));
    sizes.push(bytesSent(players) - before);
    before = bytesSent(players);
  }
  assert.ok(before > start);
  return { causeMs, ticks, mostBytes: Math.max(...sizes), bytes: before - start };
}

const slowest = (what: string, { causeMs, ticks }: Cost): Target =>
  slowestOf(
    `${what}: the slowest tick`,
    ticks.map((tick, index) => (index === 0 ? { ...tick, ms: tick.ms + causeMs } : tick)),
  );

const slowestAfter = (what: string, { causeMs, ticks }: Cost, from = 0): Target => ({
  ...slowestOf(`${what}: the slowest tick after ${from > 0 ? 'that' : 'its own'}`, ticks.slice(from)),
  detail: `its own ${figure(causeMs, 'ms')}`,
});

const busiest = (what: string, { mostBytes }: Cost): Target => ({
  ...{ measure: `${what}: the most sent in one tick`, unit: 'KB' },
  ...{ value: mostBytes / 1000, limit: 1000 },
});

const sent = (measure: string, value: number, limit: number): Target => ({ measure, value, limit, unit: 'bytes' });

async function measure(): Promise<Target[]> {
  const sim = await stage({ include: 'init', framework: 'qbox', crowd: FULL_SERVER });
  const { players, framework = assert.fail() } = sim;
  const ann: Player = players[0] ?? assert.fail();
  logIn(sim);
  fill(sim, LISTS);
  untilQuiet(sim);
  const stopwatch = ownTime(sim, 'taskui');
  const cost = (cause: () => void): Promise<Cost> => costOf(sim, stopwatch, cause);
  const setJournals = (isOpen: boolean): void => {
    for (const player of players.slice(0, READERS)) player.emitNet(STEP_EVENT, 'journal', isOpen);
  };

  // A respawn asks for the player's ten lists again, with or without start places.
  const lists = await cost(() => ann.emitNet(REQUEST_EVENT, 'sync'));
  const all = await cost(() => defineShops(sim, PLACES));
  const one = await cost(() => sim.lua('heist', `Shop(${PLACES}, 900)`));
  const respawn = await cost(() => ann.emitNet(REQUEST_EVENT, 'sync'));
  // What the framework itself sends at any job change.
  const plainJob = await cost(() => framework.setJob(ann, 'tow'));
  const job = await cost(() => framework.setJob(ann, 'taxi'));
  const journals = await cost(() => setJournals(true));
  const restart = await cost(() => {
    sim.restart('taskui');
    // Every game restarts with it.
    for (const player of players) player.emitNet(REQUEST_EVENT, 'sync');
  });
  sim.takeConsole();
  finish(sim);
  return [
    slowest('One is defined again', one),
    sent('One is defined again: for each player', one.bytes / FULL_SERVER, 300),
    slowestAfter('All are defined', all),
    busiest('All are defined', all),
    {
      ...slowestOf('taskui restarts: the tick in which every game asks', restart.ticks.slice(0, 1)),
      knownMiss: ALL_ASK,
    },
    slowestAfter('taskui restarts', restart, 1),
    busiest('taskui restarts', restart),
    {
      ...sent('A respawn, beside the lists that it asks for', respawn.bytes - lists.bytes, 1000),
      detail: `its ten lists ${figure(lists.bytes, 'bytes')}`,
    },
    sent(`A job change that shows ${FOR_TAXIS} places`, job.bytes - plainJob.bytes, 1000),
    slowest(`${READERS} players open the journal`, journals),
    busiest(`${READERS} players open the journal`, journals),
  ];
}

export async function startPlaces(): Promise<Table[]> {
  return [targetTable('1,000 start places, 5,120 lists and 2,048 players', await bestOfTries(measure))];
}
