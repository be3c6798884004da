import { describe, expect, test } from 'vitest';
import { FRAMEWORKS, type FrameworkName } from '../../js/sim/index';
import { bare } from './bare';

const EVENTS = `esx:playerLoaded esx:playerDropped esx:setJob
  QBCore:Server:PlayerLoaded QBCore:Server:OnPlayerUnload QBCore:Server:OnJobUpdate QBCore:Server:OnGangUpdate
  QBCore:Server:SetDuty qbx_core:server:onGroupUpdate
  ox:playerLoaded ox:playerLogout ox:setGroup ox:setActiveGroup`;

const LISTENER = `for (const name of ${JSON.stringify(EVENTS.split(/\s+/))}) on(name, (...args) => {
  const brief = (v) => v?.PlayerData?.citizenid ?? v?.identifier ?? (v?.name ? [v.name, v.grade.level ?? v.grade, v.onDuty ?? v.onduty].join('/') : v);
  console.log([name.split(':').pop(), ...args.map(brief)].join(' ').trim());
});`;

// Each step's events: login, setJob at grade 2, off duty, removeJob, logout, and a drop while logged in.
const EXPECTED: Record<FrameworkName, string[][]> = {
  esx: [
    ['playerLoaded 1 7 false'],
    ['setJob 1 police/2/true unemployed/0/false'],
    ['setJob 1 police/2/false police/2/true'],
    ['setJob 1 unemployed/0/false police/2/false'],
    ['playerDropped 1 esx_player_logout'],
    ['playerDropped 1 Exiting'],
  ],
  qbcore: [
    ['PlayerLoaded 7', 'OnJobUpdate 1 unemployed/0/true', 'OnGangUpdate 1 none/0/'],
    ['OnJobUpdate 1 police/2/true'],
    ['OnJobUpdate 1 police/2/false', 'SetDuty 1 false'],
    ['OnJobUpdate 1 unemployed/0/true'],
    ['OnPlayerUnload 1'],
    ['OnPlayerUnload 1'],
  ],
  qbox: [
    ['PlayerLoaded 7'],
    ['onGroupUpdate 1 police 2', 'OnJobUpdate 1 police/2/true'],
    ['SetDuty 1 false'],
    ['onGroupUpdate 1 police'],
    ['OnPlayerUnload 1'],
    [],
  ],
  ox: [
    ['playerLoaded 1 1 7'],
    ['setGroup 1 police 2', 'setActiveGroup 1 police'],
    ['setActiveGroup 1  police'],
    ['setGroup 1 police'],
    ['playerLogout 1 1 7'],
    ['playerLogout 1 1 7'],
  ],
};

const JOBS_NOW: Record<FrameworkName, string> = {
  esx: 'exports.es_extended.getSharedObject().GetExtendedPlayers().map((p) => [p.source, p.job.name])',
  qbcore: `Object.values(exports['qb-core'].GetCoreObject(['Functions']).Functions.GetQBPlayers())
    .map(({ PlayerData }) => [PlayerData.source, PlayerData.job.name])`,
  qbox: 'exports.qbx_core.GetPlayersData().map((data) => [data.source, exports.qbx_core.GetPlayer(data.source).PlayerData.job.name])',
  ox: `exports.ox_core.GetPlayers().filter((p) => p.charId).map((p) => [p.source, exports.ox_core.CallPlayer(p.source, 'get', 'activeGroup')])`,
};

describe.each(FRAMEWORKS)('%s', (name) => {
  test("raises its events in the real one's order", async () => {
    const sim = await bare({ listener: { serverJs: LISTENER } });
    const framework = sim.startFramework(name);
    const player = sim.join();
    const steps = [
      () => framework.login(player, 7),
      () => framework.setJob(player, 'police', { grade: 2 }),
      () => framework.setDuty(player, false),
      () => framework.removeJob(player),
      () => framework.logout(player),
      () => {
        framework.login(player, 7);
        sim.takeConsole();
        player.drop();
      },
    ];
    const seen = steps.map((step) => {
      step();
      sim.advance(300);
      return sim.takeConsole();
    });
    expect(seen).toEqual(EXPECTED[name]);
    expect(sim.errors).toEqual([]);
  });

  test('lists who is loaded, and a character keeps its job', async () => {
    const sim = await bare({ a: {} });
    const framework = sim.startFramework(name);
    const [first, second] = [sim.join(), sim.join()];
    framework.login(first, 'anna');
    framework.setJob(first, 'police');
    framework.logout(first);
    sim.advance(300);
    framework.login(second, 'anna');
    expect(sim.js('a', `return ${JOBS_NOW[name]}`)).toEqual([[2, 'police']]);
    expect(sim.lua('a', `local p = ${framework.playerObject(second)} return (p.PlayerData or p).source`)).toBe(2);
    expect(() => framework.setJob(first, 'police')).toThrow('player 1 is not logged in');
  });
});

test.each([
  ['esx', "addAccountMoney('bank', 50)", "getAccount('bank').money"],
  ['qbcore', "Functions.AddMoney('bank', 50)", 'PlayerData.money.bank'],
  ['qbox', "Functions.AddMoney('bank', 50)", 'PlayerData.money.bank'],
] as const)('%s pays through its player object', async (name, pay, balance) => {
  const sim = await bare({ a: {} });
  const framework = sim.startFramework(name);
  const player = sim.join();
  framework.login(player, 'anna');
  const object = framework.playerObject(player);
  expect(sim.lua('a', `${object}.${pay} return ${object}.${balance}`)).toBe(50);
});

test('Qbox provides qb-core', async () => {
  const sim = await bare({ a: { manifest: "dependency 'qb-core'" } }, { framework: 'qbox' });
  expect(sim.lua('a', "return exports['qb-core']:GetCoreObject().Functions.GetQBPlayers()")).toEqual([]);
});

test("ESX's include works on both sides", async () => {
  const sim = await bare({ a: { manifest: "shared_script '@es_extended/imports.lua'" } }, { framework: 'esx' });
  const player = sim.join();
  sim.framework?.login(player, 'anna');
  sim.advance(50);
  expect([sim.lua('a', 'return ESX.Player(1).src'), player.lua('a', 'return ESX.PlayerData.identifier')]).toEqual([
    1,
    'anna',
  ]);
});
