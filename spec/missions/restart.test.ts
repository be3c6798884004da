// Missions in the built resource: `restart taskui`, real events, and the frameworks' metadata.
import { expect, onTestFinished, test } from 'vitest';
import { createSim, type SimOptions } from '../../js/sim';

async function serverWith(serverLua: string, options: SimOptions = {}) {
  const sim = await createSim(options);
  onTestFinished(() => {
    sim.close();
    expect(sim.errors).toEqual([]);
  });
  sim.start('job', { manifest: "server_script '@taskui/lua-shims/init.lua'", serverLua });
  const lua = (code: string) => sim.lua('job', code);
  const gate = (player: { id: number }) => lua(`return TaskUI.CheckStart('shop', ${player.id}).reason or 'open'`);
  const missions = () => {
    sim.takeConsole();
    sim.command('taskui missions');
    return sim.takeConsole().join();
  };
  return { sim, lua, gate, missions };
}

const shop = (fields = '') => `TaskUI.Define('shop', { title = 'Shop', objectives = { { id = 'a' } }, ${fields} })`;

test('a mission outlasts two restarts of taskui, with its callback, its place and its run', async () => {
  const { sim, lua, gate } = await serverWith(
    shop('cooldown = 60, startOn = { coords = vector3(0, 0, 0) }, onComplete = function() Done = (Done or 0) + 1 end'),
  );
  const [ann, bob] = [sim.join(), sim.join()];
  const restart = () => {
    sim.restart('taskui');
    sim.advance(2000);
  };
  restart();
  expect(ann.map.blips).toMatchObject([{ name: 'Shop' }]);
  ann.press('E');
  sim.advance(300);
  restart();
  expect([gate(ann), gate(bob)]).toEqual(['running', 'busy']);
  lua("TaskUI.Complete(TaskUI.GetRun('shop', 1))");
  restart();
  expect([lua('return Done'), lua("return TaskUI.CheckStart('shop', 2).seconds")]).toEqual([1, 58]);
});

test('a restart of taskui does not start again what a player has quit', async () => {
  const { sim } = await serverWith(shop("startOn = 'login'"));
  const ann = sim.join();
  sim.advance(500);
  expect(ann.sees()).toHaveLength(1);
  ann.command('taskhud quit shop');
  sim.advance(500);
  sim.restart('taskui');
  const bob = sim.join();
  sim.advance(1000);
  expect([ann.sees().length, bob.sees().length]).toEqual([0, 1]);
});

test('a login mission starts for one who came just before taskui stopped, or while it was stopped', async () => {
  const { sim, lua } = await serverWith(shop("startOn = 'login'"));
  sim.join();
  sim.stop('taskui');
  sim.join();
  sim.start('taskui');
  sim.advance(100);
  expect(lua('return { #TaskUI.GetLists(1), #TaskUI.GetLists(2) }')).toEqual([1, 1]);
});

test('a start place does not hide a step of its own run', async () => {
  const { sim, lua } = await serverWith(`TaskUI.Define('shop', { title = 'Shop', startOn = { coords = { 0, 0, 0 } },
    objectives = { { id = 'a', coords = { 1, 0, 0 }, interact = true } } })`);
  const ann = sim.join();
  for (const _ of ['start', 'step']) {
    sim.advance(2000);
    ann.press('E');
  }
  sim.advance(300);
  expect(lua('return TaskUI.Get(TaskUI.GetLists()[1]).outcome')).toBe('complete');
});

test('onMemberChange hears of those who went or returned while taskui was stopped', async () => {
  const { sim, lua } = await serverWith(shop('onMemberChange = function(_, m) Heard[m.character] = m.state end'));
  const [ann, bob] = ['ann', 'bob', 'cat'].map((name) => sim.join({ license: `license:${name}` }));
  lua("Heard = {} TaskUI.Start('shop', { 1, 2, 3 })");
  ann.drop();
  sim.advance(100);
  lua('Heard = {}');
  sim.stop('taskui');
  bob.drop();
  sim.join({ license: 'license:ann' });
  sim.start('taskui');
  sim.advance(100);
  expect(lua('return Heard')).toEqual({ 'license:ann': 'up', 'license:bob': 'away' });
});

test('onMemberChange hears of one who left for good while taskui was stopped', async () => {
  const mission = shop('onMemberChange = function(_, member) Heard = member.state end');
  const { sim, lua } = await serverWith(mission, { convars: { 'taskui:rejoinSeconds': '0' } });
  const ann = sim.join();
  lua("TaskUI.Start('shop', 1)");
  sim.stop('taskui');
  ann.drop();
  sim.start('taskui');
  sim.advance(100);
  expect(lua('return Heard')).toBe('left');
});

test('a mission whose resource stops while taskui is stopped is gone, and its run starts the cooldown', async () => {
  const { sim, lua, gate, missions } = await serverWith(shop('cooldown = 60'));
  const ann = sim.join();
  lua("TaskUI.Start('shop', 1)");
  sim.stop('taskui');
  sim.stop('job');
  sim.start('taskui');
  expect(missions()).toContain('no missions');
  sim.start('job');
  expect(gate(ann)).toBe('cooldown');
});

test.each(['oldest', 'newest'] as const)(
  'a mission defined as taskui stops is kept (%s first)',
  async (listenerOrder) => {
    const { sim, missions } = await serverWith(
      `AddEventHandler('onResourceStop', function(name) if name == 'taskui' then ${shop()} end end)`,
      { listenerOrder },
    );
    sim.restart('taskui');
    expect(missions()).toContain('shop (job)');
  },
);

test('missions that cannot be taken over are reported, and lists are kept', async () => {
  const { sim, lua } = await serverWith(`${shop()} TaskUI.Create({ id = 'kept' })`);
  sim.stop('taskui');
  sim.setConvar('taskui:internal:missions', '{"format":2}');
  sim.start('taskui');
  sim.advance(100);
  expect(sim.console).toContainEqual(expect.stringContaining('restart their resources: it has format 2'));
  expect(lua('return TaskUI.GetLists()')).toEqual(['kept']);
});

test('event takes a server id, its text or a player object, and no client can raise it', async () => {
  const { sim, lua } = await serverWith('', { framework: 'qbcore' });
  const ann = sim.join();
  sim.framework?.login(ann, 'ann');
  lua(
    "TaskUI.Show(TaskUI.Create({ id = 1, objectives = { { id = 'a', event = 'did', counter = { goal = 9 } } } }), 1)",
  );
  for (const player of ['1', "'1'", sim.framework?.playerObject(ann), 'nil', '{}', 'print'])
    lua(`TriggerEvent('did', ${player})`);
  ann.emitNet('did', 1);
  sim.advance(200);
  expect(lua('return TaskUI.Get(1).objectives[1].counter.current')).toBe(3);
});

test.each([
  ['esx_taskui:destroy', ['kept']],
  ['qb-taskui:server:Destroy', ['kept']],
  ['onResourceStop', ['job']],
  ['playerDropped', []],
  ['QBCore:Server:OnPlayerUnload', [1]],
])("netEvent = '%s' lets no client reach taskui's handler of that name", async (event, args) => {
  const { sim, lua } = await serverWith('', { framework: 'qbcore' });
  const ann = sim.join();
  sim.framework?.login(ann, 'ann');
  lua(`TaskUI.Show(TaskUI.Create({ id = 'kept', objectives = { { id = 'a', netEvent = '${event}' } } }), 1)`);
  ann.emitNet(event, ...args);
  sim.advance(200);
  expect(lua("return TaskUI.GetViewers('kept')")).toEqual([1]);
});

test.each(['esx', 'qbcore', 'qbox'] as const)(
  "on %s the character's metadata alone closes the gate",
  async (framework) => {
    const { sim, lua, gate } = await serverWith(shop("oncePer = 'character'"), { framework });
    const ann = sim.join();
    sim.framework?.login(ann, 'ann');
    lua("TaskUI.Complete(TaskUI.Start('shop', 1))");
    sim.advance(100);
    sim.kvp.clear();
    expect(gate(ann)).toBe('done');
  },
);

test("a new ESX character in a deleted one's slot gets the tutorial again", async () => {
  const { sim, lua, gate } = await serverWith(shop("oncePer = 'character', startOn = 'login'"), { framework: 'esx' });
  const ann = sim.join();
  sim.framework?.login(ann, 'char1:ann');
  sim.advance(200);
  lua("TaskUI.Complete(TaskUI.GetRun('shop', 1))");
  expect(gate(ann)).toBe('done');
  sim.framework?.logout(ann);
  sim.advance(10_000);
  sim.framework?.login(ann, 'char1:ann', { isNew: true });
  sim.advance(200);
  expect(gate(ann)).toBe('running');
});

test("a gate's text is in the server's language", async () => {
  const { sim, lua } = await serverWith(shop('cooldown = 120'), { convars: { 'taskui:locale': 'de' } });
  const ann = sim.join();
  sim.advance(300);
  lua("TaskUI.Destroy(TaskUI.Start('shop', 1)) TaskUI.Start('shop', 1, { notify = true })");
  sim.advance(300);
  expect(ann.prompt).toMatch(/^Wieder .* 2 Min/);
  sim.advance(5000);
  expect(ann.prompt).toBeUndefined();
});
