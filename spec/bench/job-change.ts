// What following a framework costs: a job change, and the sweep of a core that raises no event for one.
import assert from 'node:assert/strict';
import type { FrameworkName, Sim } from '../../js/sim/index';
import { qbCore } from '../bridge/old-cores';
import { sum, timed } from './measure';
import { figure, type Table, type Target, targetTable } from './report';
import { FULL_SERVER, finish, type StageOptions, stage, TICK } from './stage';

const PLAYERS = 10;
const ROUNDS = 60;

/** Version 1.0.0 took a job from the event's payload, as taskui does with a framework that it cannot read. */
function reference(framework: FrameworkName): StageOptions {
  const release = process.env.BENCH_AGAINST;
  if (release) return { taskui: release };
  return { convars: { 'taskui:framework': framework, 'taskui:frameworkResource': 'nowhere' } };
}

async function withPatrol(framework: FrameworkName, options: StageOptions = {}): Promise<Sim> {
  const sim = await stage({ framework, crowd: PLAYERS, ...options });
  for (const player of sim.players) sim.framework?.login(player, player.id);
  sim.lua('heist', "id = NewList() exports.taskui:ShowToGroup(id, { job = 'police' })");
  return sim;
}

/** Microseconds for one change, with the framework's own work and the tick that sends the list. */
function hire(sim: Sim, pauseMs: number): number {
  const everyone = (job: string): void => {
    for (const player of sim.players) sim.framework?.setJob(player, job);
    sim.advance(TICK);
  };
  const viewers = (): unknown => sim.lua('heist', 'return #T.GetViewers(id)');
  everyone('taxi');
  assert.equal(viewers(), 0);
  sim.advance(pauseMs);
  const ms = timed(() => everyone('police'));
  assert.equal(viewers(), PLAYERS);
  return (ms * 1000) / PLAYERS;
}

async function change(framework: FrameworkName): Promise<Target> {
  const [ours, theirs] = [await withPatrol(framework), await withPatrol(framework, reference(framework))];
  const best = (pauseMs: number): [ours: number, theirs: number] => {
    const rounds = Array.from({ length: ROUNDS }, () => [hire(ours, pauseMs), hire(theirs, pauseMs)] as const);
    return [Math.min(...rounds.map(([time]) => time)), Math.min(...rounds.map(([, time]) => time))];
  };
  const [[lone, loneBefore], [again, againBefore]] = [best(1500), best(0)];
  finish(ours, theirs);
  return {
    measure: `On ${framework}, against ${process.env.BENCH_AGAINST ? 'the given release' : "taking the event's word"}`,
    value: lone / loneBefore,
    limit: 2,
    unit: 'x',
    detail: `${figure(lone)} against ${figure(loneBefore, 'µs')}; a second change within a second ${figure(again / againBefore, 'x')}`,
  };
}

async function sweep(): Promise<Table> {
  const { folder, serverLua } = qbCore(202112);
  const sim = await stage({ crowd: FULL_SERVER });
  sim.start(folder, { serverLua });
  sim.lua(folder, `for id = 1, ${FULL_SERVER} do Login(id, id) end`);
  const row = (label: string, lua: string): string[] => {
    sim.lua('heist', lua);
    sim.advance(5000);
    const ticks = Array.from({ length: 400 }, () => {
      sim.lua(folder, 'Reads = 0');
      return { ms: timed(() => sim.advance(TICK)), reads: sim.lua<number>(folder, 'return Reads') };
    });
    const reads = ticks.map((tick) => tick.reads);
    const meanMs = sum(ticks.map(({ ms }) => ms)) / ticks.length;
    return [label, figure(sum(reads) / ticks.length), figure(Math.max(...reads)), figure(meanMs, 'ms')];
  };
  const rows = [
    row('No list', ''),
    row('A list shown to four players', 'id = NewList() ShowToCrew(id, 1, 4)'),
    row('A list shown to a job', "exports.taskui:ShowToGroup(id, { job = 'police' })"),
  ];
  finish(sim);
  return {
    title: `A core that raises no events, with ${figure(FULL_SERVER)} players`,
    head: ['While there is', 'Players read in a tick', 'At most', 'Mean tick'],
    rows,
    missed: [],
  };
}

export async function jobChange(): Promise<Table[]> {
  const targets = [await change('esx'), await change('qbcore'), await change('qbox')];
  return [targetTable('A job change', targets), await sweep()];
}
