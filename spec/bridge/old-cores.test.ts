import { describe, expect, test } from 'vitest';
import { type ServerOptions, startServer } from '../support/server';
import { esx, type OldCore, qbCore, qbox117, renamed } from './old-cores';

const LISTS = `for id, group in pairs {
    police = { job = 'police' }, duty = { job = 'police', onDuty = true }, gang = { gang = 'ballas' },
  } do api.ShowToGroup(open { id = id }, group) end`;

async function withCore({ folder, serverLua, manifest }: OldCore, options?: ServerOptions) {
  const server = await startServer({ ...options, before: (sim) => sim.start(folder, { serverLua, manifest }) });
  const player = server.join({ client: false });
  const core = <Result>(lua: string) => server.sim.lua<Result>(folder, lua);
  /** Runs Lua in the core, waits, and gives the lists that player 1 views. */
  const after = (lua: string, ms = 0) => {
    core(lua);
    server.sim.advance(ms);
    return (server.ask('api.GetLists(1)') as string[]).toSorted();
  };
  return { ...server, player, core, after };
}

const FOLDER = { 'taskui:frameworkResource': 'city_core' };

test.each<[string, OldCore, number, ServerOptions['convars']?]>([
  ['ESX 1.1', esx('1.1'), 0],
  ['ESX 1.9', esx('1.9'), 0],
  ['qb-core of July 2021', qbCore(202107), 5000],
  ['qb-core of December 2021', qbCore(202112), 5000],
  ['qb-core of December 2022', qbCore(202212), 0],
  ['Qbox 1.17', qbox117, 0],
  ['ESX 1.2 by its provide', renamed(esx('1.2'), true), 0],
  ['ESX 1.9 by its folder', renamed(esx('1.9')), 0, FOLDER],
  ['qb-core by its provide', renamed(qbCore(202506), true), 0],
  ['qb-core of July 2021 by its folder', renamed(qbCore(202107)), 5000, FOLDER],
  ['Qbox by its provide', renamed(qbox117), 0],
  ['Qbox by both convars', renamed(qbox117), 0, { ...FOLDER, 'taskui:framework': 'qbox' }],
])('%s: viewers follow login, job, gang, duty, a restart and logout', async (_, old, ms, convars) => {
  const { sim, run, after } = await withCore(old, { convars });
  run(LISTS);
  expect(after('Login(1, "A") SetJob(1, "police")', ms)).toEqual(['duty', 'police']);
  run('api.Show(open(), 1)');
  expect(after('SetGang(1, "ballas")', ms)).toEqual(['duty', 'gang', 'police', 'run']);
  sim.restart('taskui');
  sim.advance(100);
  expect(after('')).toEqual(['duty', 'gang', 'police', 'run']);
  if (old.hasDuty) expect(after('SetDuty(1, false)', ms)).toEqual(['gang', 'police', 'run']);
  expect(after('Logout(1)', ms)).toEqual([]);
  expect(after('Login(1, "B")', ms)).toEqual([]);
  expect(after('Login(1, "A")', ms)).toEqual(['run']);
  expect(sim.console).toEqual([]);
});

describe.each(['newest', 'oldest'] as const)('with the %s listener first', (listenerOrder) => {
  test.each([
    ['ESX', esx('1.9')],
    ['qb-core', qbCore(202506)],
    ['Qbox', qbox117],
  ])("%s: what another script does inside a handler of the core's events counts", async (_, old) => {
    const { sim, run, player, after } = await withCore(old, { listenerOrder });
    const handlers = Object.entries(old.events).map(
      ([name, event]) => `AddEventHandler('${event}', function()
        local steps = Inside.${name}
        Inside.${name} = nil
        for _, step in ipairs(steps or {}) do TriggerEvent('core:' .. step[1], 1, step[2]) end
      end)`,
    );
    sim.start('duty', { serverLua: `Inside = {} ${handlers.join('\n')}` });
    const inside = (event: keyof OldCore['events'], steps: string, lua: string) => {
      sim.advance(2000);
      sim.lua('duty', `Inside.${event} = { ${steps} }`);
      return after(lua);
    };
    run(LISTS);
    const [police, sacked] = ['{ "SetJob", "police" }', '{ "SetJob", "unemployed" }'];
    expect(inside('login', police, 'Login(1, "A")')).toEqual(['duty', 'police']);
    expect(inside('job', police, 'SetJob(1, "taxi")')).toEqual(['duty', 'police']);
    expect(inside('job', `${sacked}, { "SetGang", "ballas" }`, 'SetJob(1, "police")')).toEqual(['gang']);
    expect(inside('job', sacked, 'SetJob(1, "police")')).toEqual(['gang']);
    expect(inside('logout', police, 'Logout(1)')).toEqual([]);
    expect(inside('login', `${police}, { "Logout" }`, 'Login(1, "B")')).toEqual([]);
    expect(inside('login', police, 'Login(1, "A")')).toEqual(['duty', 'police']);
    sim.lua('duty', `Inside.logout = { ${police} }`);
    player.drop();
    expect(run('return api.GetViewers("police")')).toEqual([]);
  });
});

describe('a core that raises its events', () => {
  test.each([false, true])('is believed, and no other script is (invoker bug: %s)', async (invokerBug) => {
    const { sim, run, core, after } = await withCore(qbCore(202506), { invokerBug });
    run(LISTS);
    after('Login(1, "A")', 2000);
    run(`TriggerEvent('QBCore:Server:OnJobUpdate', 1, { name = 'police' })
      TriggerEvent('QBCore:Server:PlayerLoaded', { PlayerData = { source = 1, citizenid = 'B', job = { name = 'police' } } })`);
    expect(after('', 2000)).toEqual([]);
    expect(after('Reads = 0 SetData(1, "job", { name = "police" })')).toEqual(['police']);
    sim.advance(20_000);
    expect(core('return Reads')).toBe(invokerBug ? 1 : 0);
  });

  test('has its player back when the same character logs in again at once', async () => {
    const { run, after } = await withCore(esx('1.9'));
    after('Login(1, "A")');
    run('api.Show(open(), 1)');
    expect(after('Logout(1) Logout(1) Login(1, "A")')).toEqual(['run']);
  });
});

describe('a core that hides changes', () => {
  test('is read only while there is a list, and before a list is shown', async () => {
    const { sim, run, ask, core, after } = await withCore(qbCore(202107));
    after('Login(1, "A") SetJob(1, "police") Reads = 0', 20_000);
    expect(core('return Reads')).toBe(0);
    expect(ask('api.ShowToGroup(open(), { job = "police" }) and api.GetViewers("run")')).toEqual([1]);
    run('api.Destroy("run")');
    after('Login(1, "B") Reads = 0', 20_000);
    expect(core('return Reads')).toBe(0);
    run('api.Show(open(), 1)');
    sim.advance(10_000);
    expect(after('')).toEqual(['run']);
  });

  test('is read for a mission that starts at a login or counts who is online, until it has ended', async () => {
    const { sim, run, ask, core, after } = await withCore(qbCore(202107));
    const define = (fields: string) => run(`api.Define('m', { objectives = { { id = 1 } }, ${fields} })`);
    define("startOn = 'login'");
    expect(after('Login(1, "A")', 5000)).toHaveLength(1);
    run('api.Destroy(api.GetRun("m", 1))');
    define("online = { job = 'police' }, only = { job = 'police' }");
    after('SetJob(1, "police")', 5000);
    expect(ask('api.CheckStart("m", 1)')).toEqual({ ok: true });
    sim.stop('depot');
    sim.advance(100);
    core('Reads = 0');
    sim.advance(20_000);
    expect(core('return Reads')).toBe(0);
  });

  test('is read while a character is owed money, also after a restart', async () => {
    const { sim, run, core, after } = await withCore(qbCore(202107));
    after('Login(1, "A")');
    run('api.Show(open(), 1) api.SetReward("run", { bank = 5 })');
    after('Logout(1)', 5000);
    run('api.Complete("run") api.Destroy("run")');
    sim.restart('taskui');
    sim.advance(1000);
    core(`Login(1, "A") Players[1].PlayerData.money.bank = 0
      Players[1].Functions = { AddMoney = function(_, amount) Paid = amount return true end }`);
    sim.advance(7000);
    after('Reads = 0', 20_000);
    expect([core('return Paid'), core('return Reads')]).toEqual([5, 0]);
  });

  test('is read a few players to the tick, and only those whom a list concerns', async () => {
    const { sim, run, ask, core } = await withCore(qbCore(202112));
    for (let id = 2; id <= 200; id++) sim.join({ client: false });
    core('for id = 1, 200 do Login(id, id) end');
    run('api.Show(open(), 7)');
    sim.advance(2000);
    const readsByTick = (ticks: number) =>
      Array.from({ length: ticks }, () => {
        core('Reads = 0');
        sim.advance(50);
        return core<number>('return Reads');
      });
    expect(readsByTick(80).filter(Boolean)).toEqual([1]);
    run('api.ShowToGroup("run", { gang = "ballas" })');
    core('SetGang(1, "ballas") SetGang(200, "ballas")');
    expect(Math.max(...readsByTick(100))).toBe(16);
    expect(ask('api.GetViewers("run")')).toEqual([1, 7, 200]);
  });
});

test.each<[string, ServerOptions['convars'], string]>([
  ['is missing', { 'taskui:framework': 'esx' }, 'taskui:framework is esx, which cannot be read: es_extended is not'],
  ['is another', { ...FOLDER, 'taskui:framework': 'ox' }, 'city_core does not have the functions'],
  ['is misspelt', { 'taskui:frameworkResource': 'citycore' }, 'the framework cannot be read: citycore is not running'],
])('the console says so when the named framework %s', async (_, convars, line) => {
  const { sim } = await withCore(renamed(qbCore(202506)), { convars });
  expect(sim.console).toEqual([expect.stringContaining(line)]);
});

test('a named framework that cannot be read is followed by its events', async () => {
  const { sim, run, after } = await withCore(renamed(qbCore(202506)), { convars: { 'taskui:framework': 'qbcore' } });
  run(LISTS);
  expect(after('Login(1, "A") SetJob(1, "police") SetDuty(1, false)')).toEqual(['police']);
  expect([after('Logout(1) SetJob(1, "police")'), sim.console.length]).toEqual([[], 1]);
});

test('a named framework may come after taskui in server.cfg', async () => {
  const { folder, serverLua } = esx('1.2');
  const { sim } = await startServer({
    convars: { 'taskui:framework': 'esx' },
    before(sim) {
      sim.start(sim.folder);
      sim.start(folder, { serverLua });
    },
  });
  expect(sim.console).toEqual([]);
});
