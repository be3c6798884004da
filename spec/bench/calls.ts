// The cost of one call from Lua.
import assert from 'node:assert/strict';
import type { Sim } from '../../js/sim/index';
import { bestTimes } from './measure';
import { figure, type Table, type Target, targetTable, verdict } from './report';
import { finish, type StageOptions, stage, TICK } from './stage';

const CALLS = 500;
const LIVES = 100;

const EMPTY = { serverJs: "exports('Nothing', () => true);" };
const RELAY = {
  serverLua: `local nothing
    TriggerEvent('__cfx_export_empty_Nothing', function(fn) nothing = fn end)
    exports('Nothing', function(...) return nothing(...) end)`,
};

async function withList(options: StageOptions): Promise<Sim> {
  const sim = await stage({ crowd: 4, ...options });
  sim.start('empty', EMPTY);
  sim.lua('heist', 'id = NewList() ShowToCrew(id, 1, 4)');
  return sim;
}

/** The tick is included, because that is when taskui sends. */
function loop(sim: Sim, statement: string, times = CALLS, ticks = 1): () => void {
  return () => {
    for (let tick = 0; tick < ticks; tick++) {
      sim.lua('heist', `for _ = 1, ${times} do ${statement} end`);
      sim.advance(TICK);
    }
  };
}

const change = (callee: string): string => `assert(${callee}(id, 'loop_cameras', 1))`;
const LIFE = 'local new = NewList() ShowToCrew(new, 1, 4) T.Destroy(new)';
const EMPTY_LIFE = `local real = T
  local function nothing(...) return exports.empty:Nothing(...) end
  T = { Create = nothing, Show = nothing, Destroy = nothing } ${LIFE} T = real`;

function againstEmpty(lib: Sim, include: Sim, legacy: Sim): Table {
  lib.start('relay', RELAY);
  const best = bestTimes({
    empty: loop(lib, change('exports.empty:Nothing')),
    relayed: loop(lib, change('exports.relay:Nothing')),
    lib: loop(lib, change('T.IncrementCounter')),
    exported: loop(lib, change('exports.taskui:IncrementCounter')),
    include: loop(include, change('T.IncrementCounter')),
    legacy: loop(legacy, change('T.IncrementCounter')),
  });
  const lives = bestTimes({ real: loop(include, LIFE, LIVES), empty: loop(include, EMPTY_LIFE, LIVES) }, 40);
  const target = (measure: string, ms: number, limit: number, emptyMs = best.empty, times = CALLS): Target => ({
    measure,
    value: ms / emptyMs,
    limit,
    unit: 'x',
    detail: `${figure((ms * 1000) / times)} against ${figure((emptyMs * 1000) / times, 'µs')}`,
  });
  const hops = best.relayed / best.empty;
  const twoHops = { why: `two bare hops cost ${figure(hops, 'x')}`, limit: hops * 1.3 };
  return targetTable('Calls, against the same calls to an empty Lua-to-JS export', [
    target('One through the include', best.include, 1.2),
    target('One through `GetLib()`, with the cc_lib include', best.legacy, 1.2),
    { ...target('One through `GetLib()` without it', best.lib, 3), knownMiss: twoHops },
    { ...target('One by export', best.exported, 3), knownMiss: twoHops },
    {
      ...target('`Create`, four of `Show` and `Destroy`, through the include', lives.real, 1.8, lives.empty, LIVES),
      knownMiss: { why: 'it also holds and releases three callbacks', limit: 2.3 },
    },
  ]);
}

function besideBaseline(lib: Sim, legacy: Sim, baseline: Sim): Table {
  const row = (label: string, statement: string, times: number, ticks: number): string[] => {
    const run = (sim: Sim): (() => void) => loop(sim, statement, times, ticks);
    const best = bestTimes({ lib: run(lib), legacy: run(legacy), baseline: run(baseline) }, 20);
    const cells = [best.lib, best.legacy, best.baseline].map((ms) => figure((ms * 1000) / (times * ticks), 'µs'));
    return [label, ...cells, verdict(best.legacy, best.baseline)];
  };
  return {
    title: 'A legacy call, beside the baseline',
    head: ['Measure', 'Plain `GetLib()`', 'With the cc_lib include', 'Baseline', 'Lower, with the include'],
    rows: [
      row('A read (`Exists`)', 'assert(T.Exists(id))', CALLS, 1),
      row('A change seen by four, alone in its tick', change('T.IncrementCounter'), 1, 100),
      row('The same, as one of 500 in a tick', change('T.IncrementCounter'), CALLS, 1),
      row('`Create`, four of `Show`, and `Destroy`', LIFE, 1, 50),
    ],
    missed: [],
  };
}

export async function calls(): Promise<Table[]> {
  const [lib, baseline] = [await withList({}), await withList({ design: 'baseline' })];
  const [include, legacy] = [await withList({ include: 'init' }), await withList({ include: 'cc_lib' })];
  const tables = [againstEmpty(lib, include, legacy), besideBaseline(lib, legacy, baseline)];
  assert.ok([...lib.players, ...legacy.players].every(({ bytes }) => bytes > 0));
  finish(lib, include, legacy, baseline);
  return tables;
}
