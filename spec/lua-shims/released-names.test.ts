// Scripts for 1.1 may pass fields and arguments to which 1.2 gives a meaning.
import { expect, test } from 'vitest';
import { ALL_WAYS, startServer, statuses } from '../support/server';

const TASK_FIELDS = [
  "blip = 12, need = 'lockpick', event = function() end, entity = 0, marker = { type = 1 }, who = 'police'",
  "blip = { id = 1, label = 'x' }, need = { 'drill', 'bag' }, netId = '0', timeLimit = 0, hidden = 'no', role = {}",
  "blip = { sprite = 1, scale = 0 }, critical = {}, interact = 'Press E', radius = vector3(1, 1, 1), kill = 5",
];
const LIST_FIELDS = [
  "data = { crew = { 1, 2 }, at = vector3(1, 2, 3) }, summary = 'text', onTaskStart = 'heist:start', bucket = 'bank'",
  "data = { 'a', 'b' }, summary = { title = 'x' }, autoComplete = 'never', onStatusChange = {}, showCrew = { 1 }",
];

/** Gives whether every call was accepted. `me` is the player. */
const HEIST = `local accepted = true
  local function keep(result) accepted = accepted and result and true or false end
  keep(api.Create { id = 'run', ${LIST_FIELDS[0]}, onComplete = function() paid = true end,
    objectives = { { id = 'a', text = 'A', timer = { timeLeft = 30 }, ${TASK_FIELDS[0]} } } })
  keep(api.Update('run', { title = 'Bank', ${LIST_FIELDS[1]} }))
  local more = { { id = 'b', text = 'B', ${TASK_FIELDS[1]} } }
  keep(api.AddTask('run', more[1], 0, more))
  keep(api.UpdateTask('run', 'a', { text = 'Door', timeLimit = false, ${TASK_FIELDS[2]} }))
  for _, extra in ipairs { 0, 1, true, 'leader', { 1, 2 } } do keep(api.Show('run', 1, extra, { 1 })) end
  keep(api.GetTaskTime('run', 'a'))
  for index, id in ipairs { 'a', 'b' } do keep(api.SetStatus('run', id, 'complete', index)) end
  return { accepted, paid }`;

const isWarning = (line: string) => /^\^3.* (ignored|takes effect)/.test(line);

test.each(ALL_WAYS)('through %s, they are warned about and the heist is played to its end', async (way) => {
  const { sim, run, join } = await startServer({ way });
  const player = join();
  expect([run(HEIST), statuses(player)]).toEqual([
    [true, true],
    ['complete', 'complete'],
  ]);
  expect(run("return api.ShowToGroup('run', { job = 'police', type = true }, 2, {})")).toBe(true);
  expect(sim.console.filter((line) => !isWarning(line))).toEqual([]);
  expect(sim.console.join()).toContain('depot: Create: objectives[1].blip is ignored: it must be a table (got 12)');
});

test.each(['TaskUI', 'exports.cc_lib:GetLib().TaskUI'])('on a client, through %s, the same holds', async (api) => {
  const { sim, join } = await startServer();
  const manifest = "client_script '@taskui/lua-shims/init.lua'";
  sim.start('errand', { manifest, clientLua: `function play() local api = ${api} ${HEIST} end` });
  const player = join();
  expect(player.lua('errand', 'return play()')).toEqual([true, true]);
  sim.advance(100);
  expect([statuses(player), player.console.filter((line) => !isWarning(line))]).toEqual([['complete', 'complete'], []]);
});

test("JavaScript may hand its functions to forEach, and an alias's callback is not its options", async () => {
  const { sim, run, join } = await startServer();
  const players = [join(), join()];
  run('open { objectives = {} }');
  sim.start('script', {
    serverJs: `[{ id: 'a' }, { id: 'b' }].forEach((...args) => exports.taskui.AddTask('run', ...args));
      [1, 2].forEach((...args) => exports.taskui.Show('run', ...args));`,
  });
  expect(sim.console.splice(0).map(isWarning)).toEqual([true, true]);
  const results = run(`local results = {}
    local function keep(result) table.insert(results, result) end
    TriggerEvent('esx_taskui:addTask', 'run', { id = 'c' }, keep)
    TriggerEvent('qb-taskui:server:Show', 'run', 1, keep)
    TriggerEvent('esx_taskui:showToGroup', 'run', { job = 'police' }, keep)
    return results`);
  expect([results, sim.console]).toEqual([[true, true, true], []]);
  for (const player of players) expect(statuses(player)).toEqual(['active', 'pending', 'pending']);
});
