// What a second store costs: on a busy evening on which every list persists, and when it has the most to catch up.
import assert from 'node:assert/strict';
import type { Sim } from '../../js/sim/index';
import { startJobs } from './evening';
import { jsHeap, median, sum, timed } from './measure';
import { ownTime } from './probes';
import { figure, type Table, type Target, targetTable } from './report';
import { FULL_SERVER, finish, MINUTE, stage, TICK } from './stage';
import { bestOfTries, slowestOf, type Tick, tickOf } from './ticks';

const EVENING_LISTS = (FULL_SERVER / 4) * 10;
const MOST_LISTS = 20_000;

type Rows = Record<string, string>;

/** Answers on the next tick. It holds on to texts only if asked to, so that they do not count as taskui's memory. */
const VAULT = `
Object.assign(globalThis, { rows: {}, requests: 0, keepsTexts: false });
const later = (done, work) => void setTimeout(() => done(null, work(requests++)));
exports('LoadTaskLists', (key, done) => later(done, () => rows));
exports('SaveTaskList', (key, name, text, done) => later(done, () => void (keepsTexts && (rows[name] = text))));
exports('DeleteTaskList', (key, name, done) => later(done, () => void delete rows[name]));`;

/** oxmysql's exports in front of `rows`, which it reads and does not write. It also answers on the next tick. */
const OXMYSQL = `
exports('isReady', () => true);
exports('query_async', (sql, [, after]) => new Promise((resolve) => setTimeout(() => {
  if (!sql.startsWith('SELECT name')) return resolve([]);
  const last = Buffer.from(after, 'base64').toString();
  const from = rows.findIndex((row) => row.name > last);
  resolve(from < 0 ? [] : rows.slice(from, from + Number(/LIMIT (\\d+)/.exec(sql)[1])));
})));`;

/** Every objective that a list may have, with every text as long as it may be. */
const LARGEST_LIST = `local letter = ...
  local text, objectives = letter:rep(1000), {}
  for index = 1, 256 do objectives[index] = { id = letter:rep(125) .. index, text = text, description = text } end
  T.Create { id = 1, persist = true, title = text, description = text, objectives = objectives }`;

const ALL_PERSIST = `local plain, made = NewList, 0
  function NewList()
    made += 1
    return plain({ id = made, persist = true })
  end`;

/** taskui finds the store missing until `startVault`, and says so. */
async function server(storage: 'kvp' | 'vault' | 'oxmysql', crowd: number): Promise<Sim> {
  const sim = await stage({ include: 'init', crowd, convars: { 'taskui:storage': storage } });
  sim.lua('heist', ALL_PERSIST);
  return sim;
}

function startVault(sim: Sim, rows?: Rows): void {
  sim.start('vault', { serverJs: VAULT });
  if (rows) sim.js('vault', 'rows = args[0]; keepsTexts = true', rows);
  sim.takeConsole();
}

function statusOf(sim: Sim): string {
  const before = sim.console.length;
  sim.command('taskui status');
  return sim.console.splice(before).find((line) => line.includes('store: ')) ?? '';
}

/** The time of each tick until the store has been read and nothing waits. */
function catchUp(sim: Sim, stopwatch = timed): Tick[] {
  const ticks: Tick[] = [];
  do {
    for (let tick = 0; tick < 1000 / TICK; tick++) ticks.push(tickOf(stopwatch, () => sim.advance(TICK)));
    assert.ok(ticks.length < (10 * MINUTE) / TICK, statusOf(sim));
  } while (!statusOf(sim).endsWith(', read, 0 changes waiting'));
  return ticks;
}

type EveningCosts = Record<'median' | 'mean' | 'worst' | 'requests' | 'megabytes', number>;

async function eveningCosts(storage: 'kvp' | 'vault'): Promise<EveningCosts> {
  const sim = await server(storage, FULL_SERVER);
  startVault(sim);
  const empty = await jsHeap();
  startJobs(sim, EVENING_LISTS, FULL_SERVER);
  if (storage === 'vault') catchUp(sim);
  sim.lua('heist', 'Play()');
  sim.advance(5000);
  sim.js('vault', 'requests = 0');
  const ticks = Array.from({ length: MINUTE / TICK }, () => timed(() => sim.advance(TICK)));
  const costs = {
    median: median(ticks),
    mean: sum(ticks) / ticks.length,
    worst: Math.max(...ticks),
    requests: sim.js<number>('vault', 'return requests'),
    megabytes: ((await jsHeap()) - empty) / 1e6,
  };
  if (storage === 'vault') assertKeepsUp(sim);
  finish(sim);
  return costs;
}

/** A store that falls ever further behind would be cheap. */
function assertKeepsUp(sim: Sim): void {
  const waiting = Number(/, read, (\d+) changes? waiting$/.exec(statusOf(sim))?.[1]);
  assert.ok(waiting < EVENING_LISTS / 10, statusOf(sim));
}

async function busyEvening(): Promise<Table> {
  const [alone, both] = [await eveningCosts('kvp'), await eveningCosts('vault')];
  const rows: [keyof EveningCosts, string, string][] = [
    ['median', 'Server time a tick, median', 'ms'],
    ['mean', 'Server time a tick, mean', 'ms'],
    ['worst', 'Server time a tick, worst', 'ms'],
    ['requests', 'Requests to the store, a minute', ''],
    ['megabytes', 'JS memory for the lists and their KVP', 'MB'],
  ];
  return {
    title: `A busy evening with a second store: ${figure(EVENING_LISTS)} lists, all persistent`,
    head: ['Measure', 'KVP alone', 'With a second store'],
    rows: rows.map(([name, label, unit]) => [label, figure(alone[name], unit), figure(both[name], unit)]),
    missed: [],
  };
}

/** Each case starts without the garbage of the last. */
async function caughtUp(measure: string, sim: Sim, lists: number): Promise<Target> {
  await jsHeap();
  const ticks = catchUp(sim, ownTime(sim, 'taskui'));
  assert.equal(sim.lua('heist', 'return #T.GetLists()'), lists);
  const [, next = 0] = ticks.map(({ ms }) => ms).sort((a, b) => b - a);
  const detail = `next slowest ${figure(next, 'ms')}; done in ${figure((ticks.length * TICK) / 1000, 's')}`;
  return { ...slowestOf(measure, ticks), detail };
}

async function manyLists(): Promise<Target[]> {
  const label = `${figure(MOST_LISTS)} lists`;
  const old = await server('vault', 0);
  old.lua('heist', `for _ = 1, ${MOST_LISTS} do NewList() end`);
  old.advance(1000);
  startVault(old, {});
  const rows = [await caughtUp(`${label} go to a new store`, old, MOST_LISTS)];
  const stored = old.js<Rows>('vault', 'return rows');
  finish(old);

  const moved = await server('vault', 0);
  startVault(moved, stored);
  const { value, detail } = await caughtUp('', moved, MOST_LISTS);
  rows.push({
    ...{ measure: `${label} return from a resource: for each list`, value: (value * 1000) / MOST_LISTS },
    ...{ limit: 3, unit: 'µs', detail: `${figure(value, 'ms')} in one tick, since they are one answer; ${detail}` },
  });
  finish(moved);

  const paged = await server('oxmysql', 0);
  paged.start('oxmysql', { serverJs: OXMYSQL });
  const names = Object.keys(stored).sort();
  paged.js(
    'oxmysql',
    'globalThis.rows = args[0]',
    names.map((name) => ({ name, content: stored[name] })),
  );
  rows.push(await caughtUp(`${label} return from oxmysql`, paged, MOST_LISTS));
  finish(paged);
  return rows;
}

async function largestList(letters: string, letter: string): Promise<Target> {
  const sim = await server('vault', 0);
  startVault(sim);
  catchUp(sim);
  sim.lua('heist', LARGEST_LIST, letter);
  const row = await caughtUp(`The largest list is saved, in ${letters}`, sim, 1);
  finish(sim);
  return row;
}

async function catchingUp(): Promise<Table> {
  const largest = async (): Promise<Target[]> => [
    await largestList('Latin letters', 'a'),
    await largestList('Chinese', '強'),
  ];
  const targets = [...(await bestOfTries(manyLists)), ...(await bestOfTries(largest))];
  return targetTable("taskui's own time in the slowest tick, while a second store catches up", targets);
}

export async function store(): Promise<Table[]> {
  return [await busyEvening(), await catchingUp()];
}
