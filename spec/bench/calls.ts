// The cost of one call from Lua.
import assert from 'node:assert/strict';
import type { Sim } from '../../js/sim/index';
import { bestTimes } from './measure';
import { comparison, figure, type Table, type Target, targetTable } from './report';
import { finish, type StageOptions, stage, TICK } from './stage';

const CALLS = 500;

async function withList(options: StageOptions): Promise<Sim> {
  const sim = await stage({ crowd: 4, ...options });
  sim.lua('heist', 'id = NewList() ShowToCrew(id, 1, 4)');
  return sim;
}

/** The tick is included, because that is when taskui sends. */
function loop(sim: Sim, statement: string, times = CALLS): () => void {
  return () => {
    sim.lua('heist', `for _ = 1, ${times} do ${statement} end`);
    sim.advance(TICK);
  };
}

export async function calls(): Promise<Table[]> {
  const [lib, include] = [await withList({}), await withList({ include: true })];
  const baseline = await withList({ design: 'baseline' });
  lib.start('empty', { serverJs: "exports('Nothing', () => true);" });
  lib.start('relay', {
    serverLua: `local nothing
      TriggerEvent('__cfx_export_empty_Nothing', function(fn) nothing = fn end)
      exports('Nothing', function(...) return nothing(...) end)`,
  });
  const change = (callee: string): string => `assert(${callee}(id, 'loop_cameras', 1))`;
  const best = bestTimes({
    empty: loop(lib, change('exports.empty:Nothing')),
    relayed: loop(lib, change('exports.relay:Nothing')),
    lib: loop(lib, change('T.IncrementCounter')),
    exported: loop(lib, change('exports.taskui:IncrementCounter')),
    include: loop(include, change('T.IncrementCounter')),
  });
  const micros = (ms: number, times = CALLS): number => (ms * 1000) / times;
  const hops = `; two bare hops cost ${figure(best.relayed / best.empty, 'x')}`;
  const target = (way: string, ms: number, limit: number, note = ''): Target => ({
    measure: `A call ${way}, against an empty Lua-to-JS export`,
    value: ms / best.empty,
    limit,
    unit: 'x',
    detail: `${figure(micros(ms))} against ${figure(micros(best.empty), 'µs')}${note}`,
  });

  const rival = (statement: string, times: number, ticks = 1): Record<'taskui' | 'baseline', number> => {
    const repeated = (sim: Sim) => (): void => {
      for (let tick = 0; tick < ticks; tick++) loop(sim, statement, times)();
    };
    const ms = bestTimes({ taskui: repeated(lib), baseline: repeated(baseline) }, 20);
    return { taskui: micros(ms.taskui, times * ticks), baseline: micros(ms.baseline, times * ticks) };
  };
  const read = rival('assert(T.Exists(id))', CALLS);
  const lone = rival(change('T.IncrementCounter'), 1, 100);
  const burst = rival(change('T.IncrementCounter'), CALLS);
  const life = rival('local new = NewList() ShowToCrew(new, 1, 4) T.Destroy(new)', 1, 50);
  const of = (design: 'taskui' | 'baseline'): Record<'read' | 'lone' | 'burst' | 'life', number> => ({
    read: read[design],
    lone: lone[design],
    burst: burst[design],
    life: life[design],
  });
  assert.ok(lib.players.every(({ bytes }) => bytes > 0));
  finish(lib, include, baseline);
  return [
    targetTable('One call', [
      target('through `GetLib()`', best.lib, 3, hops),
      target('by export', best.exported, 3),
      target('through the include', best.include, 1.5),
    ]),
    comparison('One call through `GetLib()`, beside the baseline', { taskui: of('taskui'), baseline: of('baseline') }, [
      ['read', 'A read (`Exists`)', 'µs'],
      ['lone', 'A change seen by four, alone in its tick', 'µs'],
      ['burst', 'The same, as one of 500 in a tick', 'µs'],
      ['life', '`Create`, four of `Show`, and `Destroy`', 'µs'],
    ]),
  ];
}
