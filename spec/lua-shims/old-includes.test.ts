// A running heist keeps the include that it loaded before an upgrade. The fixtures are the built files of each release.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { startServer } from '../support/server';

const fixture = (path: string) => readFileSync(`spec/fixtures/${path}`, 'utf8');

/** From 1.1.0 on, the includes read library.lua once, as they load: here, the one that was on the disk then. */
const withLibrary = (path: string) => `do
  local function LoadResourceFile() return [=====[${fixture(path.replace(/[^/]+$/, 'library.lua'))}]=====] end
  ${fixture(path)}
end`;

const INCLUDES = {
  'init.lua of 1.0.0': fixture('1.0.0/init.lua'),
  'init.lua of 1.1.0': withLibrary('1.1.0/init.lua'),
  'cc_lib.lua of 1.1.0': `${withLibrary('1.1.0/cc_lib.lua')} TaskUI = exports.cc_lib:GetLib().TaskUI`,
  'init.lua of 1.2.0': withLibrary('1.2.0/init.lua'),
  'cc_lib.lua of 1.2.0': `${withLibrary('1.2.0/cc_lib.lua')} TaskUI = exports.cc_lib:GetLib().TaskUI`,
};

const CREATE = String.raw`TaskUI.Create { id = 'job', title = 'Caf\xE9', accent = '#00ff00', maxTime = 60,
  onComplete = function() paid = true end, objectives = { [0] = { id = 1, coords = vector3(1, 2, 3), counter = {} } } }`;
const FINISH = "TaskUI.SetStatus('job', 1, 'complete') return { paid, TaskUI.Get('job') }";
const FINISHED = [true, { title: 'Café', outcome: 'complete', objectives: [{ coords: { x: 1, y: 2, z: 3 } }] }];

const MISTAKES = `return { TaskUI.Create { objectives = { {} } } == nil, TaskUI.Destroy({}), TaskUI.AddTime('job', {}),
  TaskUI.GetViewers({}), TaskUI.Create { id = 'warned', titel = 'Depot' } }`;

describe.each(Object.entries(INCLUDES))('%s', (_, include) => {
  test('has all that it sends accepted, across a further restart', async () => {
    const { sim, join } = await startServer();
    for (let count = 0; count < 3; count++) join();
    sim.start('heist', { serverLua: `${include} ${CREATE}` });
    const shown = `return { TaskUI.Show('job', { { source = 1 }, { PlayerData = { source = 3 } } }),
      TaskUI.ShowToGroup('job', { job = { 'police' } }), TaskUI.AddTask('job', { id = 2, optional = true }),
      TaskUI.AddTime('job', 0) }`;
    expect(sim.lua('heist', shown)).toEqual([true, true, true, 60]);
    sim.restart('taskui');
    expect(sim.lua('heist', FINISH)).toMatchObject([
      true,
      { ...(FINISHED[1] as object), viewers: [1, 3], objectives: [{ coords: { x: 1, y: 2, z: 3 } }, { id: 2 }] },
    ]);
    expect(sim.console.filter((line) => !line.includes('its text is not UTF-8'))).toEqual([]);
  });

  test('gets plain results for its mistakes, which taskui prints', async () => {
    const { sim } = await startServer();
    sim.start('heist', { serverLua: include });
    expect(sim.lua('heist', MISTAKES)).toEqual([true, false, 0, [], 'warned']);
    expect(sim.console).toHaveLength(5);
    expect(sim.console[0]).toMatch(/^\^1\[taskui\] heist: Create: objectives\[1\]\.id is required( \(@.*\))?\^7$/);
  });

  test('keeps fields of its own that 1.3 gave a meaning', async () => {
    const { sim } = await startServer();
    sim.start('heist', { serverLua: include });
    const own = "{ id = 1, requires = { level = 3 }, gives = 'cake', interact = { label = 'Open' } }";
    const [task] = sim.lua<object[]>(
      'heist',
      `return TaskUI.Get(TaskUI.Create { objectives = { ${own} } }).objectives`,
    );
    expect(task).toEqual({ id: 1, text: '', status: 'pending' });
    expect(sim.console).toEqual(
      Array(3).fill(expect.stringContaining('needs a restart of this resource on taskui 1.3')),
    );
  });
});

test.each(Object.entries(INCLUDES).slice(1))('%s works on a client, after a restart too', async (_, clientLua) => {
  const { sim, join } = await startServer();
  sim.start('heist', { clientLua });
  const player = join();
  player.lua('heist', CREATE);
  sim.restart('taskui');
  sim.advance(100);
  expect(player.lua('heist', `${CREATE} ${FINISH}`)).toMatchObject(FINISHED);
  expect(player.lua<unknown[]>('heist', MISTAKES).slice(0, 3)).toEqual([true, false, 0]);
});

test("a mission of 1.2.0's include is defined, and paid for", async () => {
  const { sim, join } = await startServer();
  join();
  sim.start('heist', { serverLua: INCLUDES['init.lua of 1.2.0'] });
  const paid = sim.lua(
    'heist',
    `AddEventHandler('taskui:onReward', function(_, _, payment) paid = payment end)
    TaskUI.Define('round', { reward = { cash = { 70, 70 } }, objectives = { { id = 'a', places = { vector3(1, 2, 3) } } } })
    TaskUI.SetStatus(TaskUI.Start('round', 1), 'a', 'complete')
    return paid`,
  );
  expect(paid).toEqual({ cash: 70, bank: 0 });
});

test('an old cc_lib.lua is known by the manifest, so its script is never refused a field of its own', async () => {
  const { sim } = await startServer();
  sim.start('heist', {
    files: {
      'fxmanifest.lua': "server_script 'old/lua-shims/cc_lib.lua'",
      'old/lua-shims/cc_lib.lua': INCLUDES['cc_lib.lua of 1.2.0'],
    },
  });
  expect(sim.lua('heist', "return TaskUI.Create { id = 'job', objectives = { { id = 1, need = 5000 } } }")).toBe('job');
});
