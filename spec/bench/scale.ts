// Whether costs stay flat as lists and players grow.
import assert from 'node:assert/strict';
import type { Sim } from '../../js/sim/index';
import { bestTimes, jsHeap } from './measure';
import { figure, type Table, type Target, targetTable } from './report';
import { FULL_SERVER, finish, stage, TICK } from './stage';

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
  const best = bestTimes({ measured, against });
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
  return ratio(
    'A change seen by 2,048 players, against a loop of `emitNet`',
    0.35,
    1,
    change,
    step(sim, 'exports.loop:Send()'),
  );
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
  return [targetTable('Scale', targets)];
}
