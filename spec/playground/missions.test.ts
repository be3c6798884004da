import { join } from 'node:path';
import { expect, test } from 'vitest';
import { heistAt, WITH_INCLUDE } from '../../js/playground/heist';
import { draw } from '../../js/playground/page/map';
import { SAMPLES } from '../../js/playground/page/samples';
import { folderWith } from '../cli/folders';
import { openSession } from './session';

const script = (serverLua: string) => ({ manifest: WITH_INCLUDE, serverLua });
const mission = (fields: string) => script(`TaskUI.Define('job', { title = 'Job', ${fields} })`);

async function started(fields: string) {
  const stage = await openSession(mission(fields), 'qbcore');
  stage.session.runCommand('taskui start job 1');
  stage.wait(2000);
  return stage;
}

test('a journey takes as long as a drive would, and is fast-forwarded, so a first play is paid', async () => {
  const { session, next, wait, lines } = await started(`reward = { cash = 100, minTime = 120 },
    objectives = { { id = 'go', text = 'Go', coords = vec3(3000, 0, 0), arriveWithin = 5 } }`);
  const { now } = session.sim;
  next('Follow the route');
  expect(session.state.rate).toBe(32);
  wait(5500);
  expect([session.state.rate, lines.at(-1)]).toEqual([1, '[player 1, money] cash +100']);
  expect(session.sim.now - now).toBeGreaterThan(160_000);
  expect(session.seats[0].player.sees()[0].outcome).toEqual({ kind: 'complete' });
});

test('a circle is searched once the route has led into it', async () => {
  const { next, wait, first, session } = await started(
    "objectives = { { id = 'find', text = 'Find', coords = vec3(500, 0, 0), radius = 200, arriveWithin = 1 } }",
  );
  for (const label of ['Follow the route', 'Search the circle']) {
    next(label);
    wait(7000);
  }
  expect([session.seats[0].player.sees()[0].outcome, first().next]).toEqual([{ kind: 'complete' }, []]);
});

test("an objective's event has a button while the objective is in play", async () => {
  const { next, first, session } = await started(`objectives = {
    { id = 'fare', text = 'Fare', netEvent = 'taxi:fare' }, { id = 'sale', text = 'Sale', event = 'shop:sold' } }`);
  expect(first().next.map(({ label }) => label)).toEqual(['Send taxi:fare']);
  for (const label of ['Send taxi:fare', 'Raise shop:sold']) next(label);
  expect(session.seats[0].player.sees()[0].outcome).toEqual({ kind: 'complete' });
});

test('a skip stops where a list ends', async () => {
  const { session, lines } = await started("maxTime = 22, objectives = { { id = 'a', text = 'A', event = 'a' } }");
  session.skip(60);
  expect(session.seats[0].player.sees()[0].outcome?.kind).toBe('failed');
  expect(lines.at(-1)).toBe('The skip stopped after 20 s, because a list ended.');
});

test('work needs its tool, room and free hands, and plays its animation', async () => {
  const { session, act, next, first, wait, lines, messages } = await openSession({}, 'qbox');
  const { player } = session.seats[0];
  const press = () => act({ type: 'press', key: 'E' });
  session.runLua(SAMPLES['Work with a tool'].code);
  wait(2000);
  press();
  next('Give: Phone');
  act({ type: 'pockets' });
  press();
  expect([player.hud?.prompt?.isRefusal, player.work]).toEqual([true, undefined]);
  for (const type of ['pockets', 'cuffs'] as const) act({ type });
  wait(5000);
  expect(player.prompt).toBeUndefined();
  act({ type: 'cuffs' });
  wait(1000);
  press();
  expect([first().doing, player.work?.ms]).toEqual(['drill_straight_idle, with prop_tool_drill', 4000]);
  expect(
    Math.abs(messages.findLast(({ hud }) => hud.prompt?.progress)?.hud.prompt?.progress?.startedAt ?? 1e9),
  ).toBeLessThan(500);
  wait(4000);
  expect([lines.at(-1), first().doing, session.sim.unknownNatives]).toEqual([
    '[player 1, items] radio +1',
    undefined,
    [],
  ]);
});

test('a minigame of ox_lib is lost and won', async () => {
  const { session, act, first, wait } =
    await started(`objectives = { { id = 'till', text = 'Till', coords = vec3(0, 0, 0),
    interact = { minigame = { export = 'ox_lib:skillCheck', args = { 'easy' } } } } }`);
  const outcomes = [true, false].map((loses) => {
    act({ type: 'press', key: 'E' });
    act({ type: 'minigames' });
    expect([first().progress?.isMinigame, first().failsMinigames]).toEqual([true, loses]);
    wait(6000);
    return session.seats[0].player.sees()[0].outcome?.kind;
  });
  expect(outcomes).toEqual([undefined, 'complete']);
});

test('a party lasts through a reconnection, until a player leaves it', async () => {
  const { session, act, wait } = await openSession({});
  const party = () => session.sim.lua('lua_box', 'return TaskUI.GetParty(2)');
  for (const seat of [0, 1]) session.perform({ type: 'party', seat });
  wait(100);
  expect(party()).toEqual([1, 2]);
  act({ type: 'reconnect' });
  expect(party()).toEqual([2, 3]);
  act({ type: 'party' });
  expect(party()).toEqual([2]);
});

test('under a key script, a vehicle that a script gives no keys to must be hotwired', async () => {
  const { session, act, first } = await openSession({ serverLua: "CreateVehicle('sultan', 0, 0, 0)" }, 'qbcore');
  const [{ handle, label, lockedTo }] = session.state.entities;
  expect([label, lockedTo]).toEqual(['vehicle sultan', [0, 1]]);
  expect(() => act({ type: 'enterVehicle', handle })).toThrow('has no keys');
  act({ type: 'hotwire', handle });
  expect(first().vehicle).toBe(handle);
});

test.each([
  ["TaskUI.Define('a', { reward = 500 })", 'qbcore'],
  ["TaskUI.ShowToGroup(list, { job = 'police' })", 'qbcore'],
  ['TaskUI.SetReward(list, { cash = 1 }) exports.es_extended:getSharedObject()', 'esx'],
  ["TaskUI.Create({ title = 'Free' })", 'none'],
])('a folder with %s opens on %s', async (code, framework) => {
  const folder = folderWith({ 'fxmanifest.lua': "server_script 's.lua'", 's.lua': code });
  expect(await heistAt(folder, []).readFramework()).toBe(framework);
});

test('a folder with a space in its name has its missions listed', async () => {
  const root = folderWith({
    'my heist/fxmanifest.lua': `${WITH_INCLUDE} server_script 's.lua'`,
    'my heist/s.lua': mission("objectives = { { id = 'a', text = 'A' } }").serverLua,
  });
  const { session, lines } = await openSession(heistAt(join(root, 'my heist'), []));
  expect(session.state.missions).toMatchObject([{ name: 'job', title: 'Job' }]);
  expect(lines).toEqual([]);
});

test('an empty screen shows the first error, and none that has passed', async () => {
  const { first, act, wait } = await openSession(
    script(`RegisterCommand('bad', function() TaskUI.Create(5) error('second') end)
      RegisterCommand('show', function() TaskUI.Show(TaskUI.Create({ id = 'a' }), 1) error('third') end)
      RegisterCommand('hide', function() SetTimeout(1000, function() TaskUI.Destroy('a') end) end)`),
  );
  const run = (name: string) => act({ type: 'command', name, args: '' });
  run('bad');
  expect(first().whyEmpty).toContain('Create');
  run('hide');
  expect(first().whyEmpty).not.toContain('error');
  run('show');
  expect(first().whyEmpty).toBeUndefined();
  wait(1000);
  expect(first().whyEmpty).not.toContain('error');
});

test("a name at the map's edge moves inwards", async () => {
  const { session, first } = await openSession({
    clientLua: `for _, at in ipairs({ vec3(-5000, 0, 0), vec3(5000, 0, 0), vec3(0, -5000, 0) }) do
      BeginTextCommandSetBlipName('STRING') AddTextComponentString('Far') EndTextCommandSetBlipName(AddBlipForCoord(at))
    end`,
  });
  const marks = draw({ ...session.state, heists: [] }, first(), 300).marks.filter(({ label }) => label);
  expect(marks.map(({ style }) => Math.round(Number.parseFloat(style['--label-x'])))).toEqual([-10, -90, -50]);
  expect(marks[2].style['--label-y']).toContain('-100%');
});

test('what a refusal lacks is one button each', async () => {
  const { session, act, first, next, lines } =
    await started(`objectives = { { id = 'pay', text = 'Pay', interact = true,
    coords = vec3(0, 0, 0), takes = { bank = 2500, items = { bandage = 2 } } } }`);
  act({ type: 'press', key: 'E' });
  for (const label of ['Give: $2500 (Bank)', 'Give: 2× Bandage']) next(label);
  act({ type: 'press', key: 'E' });
  expect([session.seats[0].player.sees()[0].outcome?.kind, first().items]).toEqual(['complete', {}]);
  expect(lines).toContain('[player 1, money] bank -2,500');
});

test('a crew gets its police, gathers and travels together', async () => {
  const { session, settings, act, next, wait, first } = await openSession(
    mission(`crew = { min = 2, max = 2 }, online = { job = 'police', count = 1 }, startOn = vec3(3000, 0, 0),
      objectives = { { id = 'go', text = 'Go', coords = vec3(0, 0, 0), arriveWithin = 5, who = 'all' } }`),
    'qbcore',
  );
  act({ type: 'move', coords: '3000, 0, 0' });
  wait(4000);
  expect(first().next).toEqual([{ label: 'Add an officer', action: { type: 'police', count: 1 } }]);
  settings.police = 1;
  session.followSettings();
  wait(6000);
  act({ type: 'press', key: 'E' });
  next('Jump to the crew', 1);
  wait(4000);
  session.perform({ type: 'press', seat: 1, key: 'E' });
  wait(1000);
  next('Follow the route');
  wait(7000);
  expect(session.seats[1].player.sees()[0].outcome).toEqual({ kind: 'complete' });
});

test('a mission that is started anyway says that it will not pay', async () => {
  const { session, next, wait, lines } = await started(
    "oncePer = 'day', reward = 100, objectives = { { id = 'a', text = 'A', event = 'done' } }",
  );
  next('Raise done');
  session.runCommand('taskui start job 1');
  wait(100);
  expect(lines.at(-1)).toMatch(/started job.*taskui reset/);
});

test('a hitch leaves the journal open', async () => {
  const { session, act, first, wait } = await started("objectives = { { id = 'a', text = 'A', event = 'a' } }");
  act({ type: 'command', name: 'taskhud', args: 'missions' });
  session.tick(1000);
  wait(500);
  expect(first()).toMatchObject({ hasJournal: true, hasCursor: true });
});
