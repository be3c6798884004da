// Whether costs stay flat as lists and players grow.
import assert from 'node:assert/strict';
import { LIMITS } from '../../js/shared/limits';
import type { Sim } from '../../js/sim/index';
import { bestTimes, jsHeap, timed } from './measure';
import { figure, type Table, type Target, targetTable } from './report';
import { FULL_SERVER, finish, stage, TICK, untilQuiet } from './stage';

const MANY = 5120;

/** Four viewers, a clock and a task timer, which outlast the measuring. Whole thousands would get a hint. */
function fill(sim: Sim, lists: number): void {
  sim.lua(
    'heist',
    `for index = 1, ${lists} do
      NewList({ id = index, maxTime = 100000.5 + index })
      T.SetTaskTimer(index, 'drill_cage', 50000.5 + index)
      ShowToCrew(index, index, ${FULL_SERVER})
    end`,
  );
  sim.advance(1000);
}

async function filled(lists: number): Promise<Sim> {
  const sim = await stage({ include: 'init', crowd: FULL_SERVER });
  fill(sim, lists);
  return sim;
}

function ratio(measure: string, limit: number, repeats: number, measured: () => void, against: () => void): Target {
  // With fewer rounds, a change that runs once in each is still being compiled.
  const best = bestTimes({ measured, against }, 300);
  const micros = (ms: number): number => (ms * 1000) / repeats;
  const detail = `${figure(micros(best.measured))} against ${figure(micros(best.against), 'µs')}`;
  return { measure, value: best.measured / best.against, limit, unit: 'x', detail };
}

function step(sim: Sim, lua: string): () => void {
  return () => {
    sim.lua('heist', lua);
    sim.advance(TICK);
  };
}

function broadcast(sim: Sim): Target {
  sim.start('loop', {
    serverJs: `exports('Send', () => { for (let id = 1; id <= ${FULL_SERVER}; id++) emitNet('change', id, 1, 'loop_cameras', 3); });`,
  });
  sim.lua('heist', `id = NewList() for player = 1, ${FULL_SERVER} do T.Show(id, player) end`);
  sim.advance(1000);
  const change = step(sim, "T.IncrementCounter(id, 'loop_cameras', 1)");
  const before = sim.players.map(({ events }) => events);
  change();
  assert.ok(sim.players.every(({ events }, index) => events - 1 === before[index]));
  const loop = step(sim, 'exports.loop:Send()');
  return {
    ...ratio('A change seen by 2,048 players, against a loop of `emitNet`', 0.35, 1, change, loop),
    knownMiss: { why: 'each player still costs one native', limit: 0.45 },
  };
}

/** Every player's screen is full, and more lists for everyone wait for the room that a `Destroy` makes. */
async function crowded(lists: number): Promise<() => number> {
  const sim = await stage({ include: 'init', crowd: FULL_SERVER });
  sim.lua('heist', `oldest = 0 for index = 1, ${lists} do T.Show(NewList({ id = index }), -1) end`);
  untilQuiet(sim);
  return () => {
    sim.lua('heist', `oldest += 1 T.Show(NewList({ id = oldest + ${lists} }), -1)`);
    sim.advance(TICK);
    const ms = timed(() => {
      sim.lua('heist', 'assert(T.Destroy(oldest))');
      sim.advance(2 * TICK);
    });
    assert.equal(sim.lua('heist', `return #T.GetLists(${FULL_SERVER})`), LIMITS.listsPerPlayer);
    assert.deepEqual([...sim.errors, ...sim.takeConsole()], []);
    return ms;
  };
}

async function destroyOnFullScreens(): Promise<Target> {
  const [few, many] = [await crowded(LIMITS.listsPerPlayer), await crowded(5000)];
  const rounds = Array.from({ length: 15 }, () => ({ few: few(), many: many() }));
  const [fewMs, manyMs] = [Math.min(...rounds.map(({ few }) => few)), Math.min(...rounds.map(({ many }) => many))];
  return {
    measure: 'One `Destroy` with 2,048 full screens and 5,000 lists for everyone, against 32',
    value: manyMs / fewMs,
    limit: 1.5,
    unit: 'x',
    detail: `${figure(manyMs)} against ${figure(fewMs, 'ms')}`,
  };
}

export async function scale(): Promise<Table[]> {
  const [one, some] = [await filled(1), await filled(512)];
  const many = await stage({ include: 'init', crowd: FULL_SERVER });
  const empty = await jsHeap();
  fill(many, MANY);
  const perList = ((await jsHeap()) - empty) / MANY;

  const quiet = (sim: Sim) => (): void => sim.advance(5000 * TICK);
  // Each round changes 500 lists, spread over all that there are.
  const changes = (sim: Sim, stride: number): (() => void) =>
    step(sim, `for n = 1, 500 do T.AddTime(n * ${stride}, 1) T.IncrementCounter(n * ${stride}, 'loop_cameras', 1) end`);
  const targets = [
    ratio('A quiet tick with 5,120 lists and 2,048 players, against one list', 1.3, 5000, quiet(many), quiet(one)),
    ratio('A change among 5,120 lists, against 512', 1.5, 1000, changes(many, 10), changes(some, 1)),
    broadcast(one),
    { measure: 'JS heap per list of four objectives and four viewers', value: perList / 1000, limit: 4, unit: 'KB' },
  ];
  finish(one, some, many);
  return [targetTable('Scale', [...targets, await destroyOnFullScreens()])];
}
