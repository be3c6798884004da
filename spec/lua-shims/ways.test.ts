import { describe, expect, test } from 'vitest';
import { API } from '../../js/shared/api/table';
import { ALL_WAYS, callerOf, startServer } from '../support/server';

const TOUR: [call: string, result: unknown][] = [
  ['Create({ id = 4 })', 4],
  ['Destroy("4")', true],
  ['Exists(4)', false],
  ['Show("run", { source = 1 })', true],
  ['ShowToGroup("run", { job = { "mechanic" } })', true],
  ['HideFromGroup("run", { job = "mechanic" })', true],
  ['GetViewers("run")', [1]],
  ['GetLists(1)', ['run']],
  ['Hide("run", { { PlayerData = { source = 1 } }, { src = 7 } })', true],
  ['GetLists(1)', []],
  ['Update("run", { title = "Detour" })', true],
  ['AddTask("run", { id = "park", coords = vector3(1, 2, 3) })', true],
  ['UpdateTask("run", "park", { text = "Park" })', true],
  ['SetStatus("run", "load", "complete")', true],
  ['SetCounter("run", "drive", 2, 9)', true],
  ['IncrementCounter("run", "drive", nil)', true],
  ['Pause("run")', true],
  ['SetTime("run", 40)', 40],
  ['AddTime("run", 2.5)', 43],
  ['DeductTime("run", 3)', 40],
  ['GetTime("run")', 40],
  ['Resume("run")', true],
  ['SetTaskTimer("run", "park", 8)', true],
  ['AddTaskTime("run", "park", 4)', 12],
  ['DeductTaskTime("run", "park", 1)', 11],
  ['GetTaskTime("run", "park")', 11],
  ['ClearTaskTimer("run", "park")', true],
  ['GetTaskTime("run", "park")', null],
  ['Get("run").objectives[2].counter', { current: 3, total: 9 }],
  ['Get("run").objectives[4]', { id: 'park', text: 'Park', status: 'pending', coords: { x: 1, y: 2, z: 3 } }],
  ['Get("run").owner', 'depot'],
  ['Update("run", { accent = { r = 255, g = 0, b = 0 } })', true],
  ['AddTask("run", { id = "fuel", need = 1 }, { before = "park" })', true],
  ['RemoveTask("run", "fuel")', true],
  ['Show("run", 1, { role = "driver" })', true],
  ['GetMembers("run")[1].role', 'driver'],
  ['GetParty(1)', [1]],
  ['GetGroup({ job = "mechanic" })', []],
  ['SetTasks("run", { { id = "a", counter = { goal = 2 }, blip = { sprite = 67 } } })', true],
  ['TakeStep("run", "a", 1)', true],
  ['Get("run").objectives[1].counter', { current: 1, total: 2, style: 'fraction', goal: 2 }],
  ['Get("run").objectives[1].blip', { sprite: 67 }],
  ['UpdateTask("run", "a", { interact = { seconds = 2, anim = "mine" }, requires = { cash = 5 } })', true],
  ['GetTask("run", "a").interact', { seconds: 2, anim: 'mine' }],
  ['GetTask("run", "a").requires', { cash: 5 }],
  ['OwnEntity("run", 77)', true],
  ['SetReward("run", { cash = { min = 1, max = 5 } })', true],
  ['Get("run").reward', { cash: { min: 1, max: 5 } }],
  ['Define("round", { cooldown = 60, objectives = { { id = "a", places = { vector3(1, 2, 3) } } } })', true],
  ['CheckStart("round", 1)', { ok: true }],
  ['Start("round", { 1 }, { key = "north", data = { till = 4 } }) ~= nil', true],
  ['GetRun("round", 1) ~= nil', true],
  ['CheckStart("round", 1).reason', 'running'],
  ['Create({ id = "done" })', 'done'],
  ['Complete("done", { { "Take", 5 } })', true],
  ['Get("done").summary', [{ label: 'Take', value: '5' }]],
  ['Fail("run", "Too slow")', true],
  ['Get("run").outcome', 'failed'],
];

test('the tour calls every function', () => {
  expect(new Set(TOUR.map(([call]) => call.split('(')[0]))).toEqual(new Set(Object.keys(API)));
});

describe.each(ALL_WAYS)('through %s', (way) => {
  test('every function gives the same results', async () => {
    const { sim, ask, join } = await startServer({ way, invokerBug: true });
    join();
    ask('open()');
    expect(TOUR.map(([call]) => [call, ask(`api.${call}`)])).toEqual(TOUR);
    expect(sim.console).toEqual([]);
  });

  test('callbacks run before the call returns, and are let go with their list', async () => {
    const { sim, run, ask } = await startServer({ way });
    run(`alive = setmetatable({}, { __mode = 'k' })
      for _, id in ipairs { 'kept', 'gone', '' } do
        local callback = function() calls[#calls + 1] = id end
        alive[callback] = id
        api.Create { id = id, maxTime = 9, onTimerEnd = callback }
        api.Update('absent', { onFail = callback })
        api.Update(id, { onFail = callback, title = {} })
        api.Update(id, { onComplete = callback })
      end
      api.Destroy('gone')`);
    for (const resource of ['taskui', 'depot']) sim.lua(resource, 'collectgarbage() collectgarbage()');
    expect(run('local ids = {} for _, id in pairs(alive) do ids[#ids + 1] = id end return ids')).toEqual(['kept']);
    expect(ask('{ api.SetTime("kept", 0), calls[1] }')).toEqual([0, 'kept']);
  });

  test('whole numbers arrive as integers, however large', async () => {
    const { run } = await startServer({ way });
    const lua = `local id = open { id = 1 << 40, maxTime = 30.0 }
      api.SetCounter(id, 'load', 3e9, 0.5)
      local counter = api.Get(id).objectives[1].counter
      return table.concat({ id, api.GetTime(id), counter.current, counter.total, api.SetTime(id, 0), calls[1] }, ' ')`;
    expect(run(lua)).toBe('1099511627776 30 3000000000 0.5 0 onTimerEnd 1099511627776');
  });

  test('a refusal names the caller, and large or cyclic input is refused whole', async () => {
    const { sim, run } = await startServer({ way });
    run(`local long, loop = {}, {}
      for index = 1, 20000 do long[index] = false end
      long[20001], loop.objectives = { id = 1 }, { loop }
      api.Create { objectives = long } api.Create(loop) api.Create { title = ('\\xE9'):rep(200000) }
      api.Create { onComplete = { __is = 'function', ref = 'depot:1:1' } } api.Show('run', { name = 'nobody' })`);
    expect(sim.console.map((line) => line.replace(/^\^1|( \(@.*\))?\^7$/g, ''))).toEqual([
      '[taskui] depot: Create: objectives must have at most 256 entries (got a larger table)',
      '[taskui] depot: Create: objectives[1].id is required',
      `[taskui] depot: Create: title must be at most 1000 characters (got "${'é'.repeat(60)}...")`,
      expect.stringContaining('depot: its text is not UTF-8'),
      '[taskui] depot: Create: onComplete must be a function (got a table). Example: function() ... end',
      '[taskui] depot: Show: viewer must be a server id or a player object (got a table)',
    ]);
  });

  test('lists go when their creator stops', async () => {
    const { sim, ask } = await startServer({ way });
    sim.start('guest', callerOf(way));
    sim.lua('guest', 'open { id = "theirs" }');
    ask('open()');
    sim.stop('guest');
    expect(ask('api.GetLists()')).toEqual(['run']);
  });
});

test('a __proto__ key is an unknown field, and lends no fields', async () => {
  const { sim, ask } = await startServer();
  expect(ask('api.Get(api.Create { __proto__ = { title = "Borrowed" } }).title')).toBe('');
  expect(sim.console).toEqual([expect.stringContaining('[__proto__] is not a known field')]);
});

test.each(['taskui', 'cc_lib', 'taskui-1.0'])('in a folder called %s, it answers to every name', async (folder) => {
  const { sim, ask } = await startServer({ folder, way: 'include' });
  sim.start('old', { manifest: "dependency 'cc_lib'", serverLua: 'exports.cc_lib:GetLib().TaskUI.Create { id = 1 }' });
  const viaEach = `{ api.Exists(1), exports.taskui:Exists(1), exports['${folder}']:Exists(1), exports.cc_lib:TaskUI_Exists(1) }`;
  expect([ask(viaEach), sim.console]).toEqual([[true, true, true, true], []]);
});

test('a callback that throws or waits disturbs nobody', async () => {
  const { sim, run, ask } = await startServer();
  run(`open { id = 'thrower', maxTime = 1, onTimerEnd = function() error('flat tyre') end }
    open { id = 'waiter', maxTime = 5, onTimerEnd = function() Wait(2000) calls[#calls + 1] = 'waited' end }
    open { maxTime = 1 }`);
  expect(ask('{ api.SetTime("waiter", 0), #calls }')).toEqual([0, 0]);
  sim.advance(2100);
  expect(ask('calls')).toEqual(['onTimerEnd run', 'waited']);
  expect(sim.errors.splice(0)).toEqual([expect.stringContaining('flat tyre')]);
  expect(sim.console.at(-1)).toBe('[taskui] depot: onTimerEnd of list "thrower" threw an error');
});

test('a callback that calls itself without end is stopped before any stack gives out', async () => {
  const { sim, run } = await startServer({ way: 'GetLib' });
  run(
    `open { maxTime = 1, onTimerEnd = function(id) api.SetTime(id, 1) api.SetTime(id, 0) end } api.SetTime('run', 0)`,
  );
  expect(sim.console).toEqual([expect.stringContaining('nested more than')]);
});

test('an event is raised once in each spelling, with whole numbers as integers', async () => {
  const { run } = await startServer();
  const spellings = ['taskui:onDestroy', 'esx_taskui:onDestroy', 'qb-taskui:server:OnDestroy'];
  const ids = ['job', '7', '2147483647', '2147483648', '-2147483649', '0.5'];
  const lua = `for _, event in ipairs(...) do AddEventHandler(event, function(id) calls[#calls + 1] = event .. ' ' .. id end) end
    for _, id in ipairs { 'job', ${ids.slice(1)} } do api.Destroy(api.Create { id = id }) end
    return calls`;
  expect(run(lua, spellings)).toEqual(ids.flatMap((id) => spellings.map((event) => `${event} ${id}`)));
});
