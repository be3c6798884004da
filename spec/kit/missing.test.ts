import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { createSim, type SimOptions } from '../../js/sim/index';
import { STAND_INS } from '../../js/sim/stand-ins/sources';
import { heist, OX_LIB } from './heist';

async function server(options: SimOptions) {
  const sim = await createSim({ taskui: false, ...options });
  onTestFinished(() => sim.close());
  return sim;
}

test('anything else does nothing, says so once, and is listed', async () => {
  const { sim, player } = await heist('qbcore', {
    includes: [OX_LIB, '@my_lib/init.lua'],
    manifest: "dependency 'my_lib' server_script '@oxmysql/lib/MySQL.lua'",
    server: `function Pay()
      exports.my_bank:add_money('police', 5)
      exports['qb-core']:GetCoreObject().Functions.GetPlayer(1).Functions.AddJobReputation(1)
      lib.logger(1, 'paid')
      SetPlayerCullingRadius(1, 2)
      return #MySQL.query.await('SELECT * FROM vaults')
    end`,
  });
  for (let round = 0; round < 2; round++) {
    expect(sim.lua('heist', 'return Pay()')).toBe(0);
    sim.js('heist', "exports['ps-dispatch'].Alert()");
    player.emitNet('police:server:policeAlert');
    sim.advance(50);
  }
  const listed = [
    '@my_lib/init.lua',
    'exports.my_bank:add_money',
    'Player.Functions.AddJobReputation',
    'lib.logger',
    'MySQL.query',
    'exports.ps-dispatch:Alert',
    'event police:server:policeAlert',
  ];
  expect(sim.doesNothing).toEqual(listed);
  expect(sim.unknownNatives).toEqual(['SetPlayerCullingRadius']);
  const said = [...listed, 'SetPlayerCullingRadius'].map((what) => `[stand-ins] ${what} does nothing here`);
  expect(sim.console.toSorted()).toEqual(said.sort());
  expect(sim.standIns).toEqual(['my_lib', 'ox_lib', 'oxmysql']);
  expect(sim.state('my_bank')).toBe('missing');
});

test("a mistake in using taskui, or one of the author's own resources, still fails", async () => {
  const sim = await server({ taskui: undefined, standIns: true });
  sim.start('crew', { serverLua: "exports('Size', function() return 4 end)" });
  sim.start('heist', { manifest: "server_script '@crew/typo.lua'", serverLua: '' });
  expect(sim.errors).toEqual([expect.stringContaining('@crew/typo.lua: there is no such file')]);
  for (const call of ['exports.taskui:Craete()', 'exports.cc_lib:GetLibb()', 'exports.crew:Sise()']) {
    expect(() => sim.lua('heist', call)).toThrow('No such export');
  }
  expect(sim.doesNothing).toEqual([]);
});

test.each(['esx', 'qbcore', 'qbox', 'ox'] as const)(
  'taskui follows a job in the whole stand-in for %s, without a word',
  async (name) => {
    const sim = await server({ taskui: undefined, standIns: true, framework: name });
    sim.start('heist', {
      serverLua: "exports.taskui:ShowToGroup(exports.taskui:Create({ title = 'Alarm' }), { job = 'police' })",
    });
    const officer = sim.join();
    sim.framework?.login(officer, 7);
    sim.framework?.setJob(officer, 'police');
    sim.advance(500);
    expect(officer.sees()).toMatchObject([{ title: 'Alarm' }]);
    expect([...sim.console, ...officer.console]).toEqual([]);
  },
);

test("an author's resource takes a stand-in's place, and can use the same helpers", async () => {
  const sim = await server({ standIns: true });
  sim.start('ox_target', {
    clientLua: `exports('addModel', function(model)
      StandIn.offers(function(offer) offer({ label = 'Use ' .. model, use = function() StandIn.screen.notify('Used') end }) end)
    end)`,
  });
  sim.start('heist', { clientLua: "exports.ox_target:addModel('atm')" });
  const player = sim.join();
  player.interact('Use atm');
  expect([sim.standIns, sim.errors, player.notifications]).toEqual([[], [], [{ text: 'Used', at: sim.now }]]);
});

test('a resource gets the framework that it names, and its dependencies get their stand-ins', async () => {
  const script = { manifest: "dependency 'base'", serverLua: "exports['qb-core']:GetCoreObject()" };
  for (const [framework, expected] of [
    [undefined, 'qbcore'],
    ['esx', 'esx'],
    [false, undefined],
  ] as const) {
    const sim = await server({ standIns: true, framework });
    sim.add('base', { manifest: `shared_script '${OX_LIB}'`, serverLua: 'lib.callback.register("a", print)' });
    sim.start('heist', script);
    expect([sim.framework?.name, sim.standIns, sim.errors]).toEqual([expected, ['ox_lib'], []]);
  }
});

test('without standIns nothing is stood in for', async () => {
  const sim = await server({ framework: 'qbcore' });
  sim.start('heist', { manifest: "server_script '@qb-core/shared/locale.lua'", clientLua: '' });
  const player = sim.join();
  sim.framework?.login(player, 'robber');
  expect(sim.errors).toEqual([expect.stringContaining('there is no such file')]);
  expect(() => sim.lua('heist', 'exports.ox_inventory:AddItem()')).toThrow('No such export');
  expect(player.lua('heist', 'return { StandIn == nil, Vdist(0, 0, 0, 3, 4, 0) }')).toEqual([true, 0]);
  expect(() => player.interactions()).toThrow('standIns: true');
  expect(() => sim.framework?.usableItems()).toThrow('standIns: true');
});

test('every stand-in starts without an error, and the manual names it', async () => {
  const names = [...STAND_INS.keys()];
  const { sim } = await heist('qbcore', { manifest: `dependencies { '${names.join("', '")}' }` });
  expect([sim.standIns, sim.doesNothing]).toEqual([names, []]);
  const manual = readFileSync(new URL('../../docs/testing.md', import.meta.url), 'utf8');
  expect(names.filter((name) => !manual.includes(name))).toEqual([]);
});
