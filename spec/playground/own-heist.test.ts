import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { type Files, folderWith, ROOT, readFiles, writeFiles } from '../cli/folders';
import { play } from '../cli/run';
import { eventually, watch } from './watcher';

const MANIFEST = "server_script 'server.lua'";

const offered = ({ state }: Awaited<ReturnType<typeof watch>>) => state.triggers.map(({ name }) => name);

async function playHeist(files: Files) {
  const folder = join(folderWith(), 'my_heist');
  writeFiles(folder, files);
  return { folder, playground: await watch(await play([folder, '--port', '0'])) };
}

test('commands and net events are offered, and take arguments', async () => {
  const { playground } = await playHeist({
    'fxmanifest.lua': `${MANIFEST}\nclient_script 'client.lua'`,
    'server.lua': `
      RegisterCommand('rob', function(src, args) print('rob', src, args[2], GetEntityCoords(GetPlayerPed(src)).y) end)
      RegisterNetEvent('heist:loot', function(where, bag) print('loot', source, where, bag.count) end)`,
    'client.lua': "RegisterCommand('wave', function() ClearPedBloodDamage(PlayerPedId()) print('waved') end)",
  });
  expect([playground.state.heist, offered(playground)]).toEqual(['my_heist', ['rob', 'wave', 'heist:loot']]);

  await playground.send({ type: 'move', seat: 1, coords: 'vector3(1.0, -2.5, 3)' });
  await playground.send({ type: 'command', seat: 1, name: 'rob', args: 'the bank' });
  await playground.send({ type: 'netEvent', seat: 0, name: 'heist:loot', args: '"vault", {"count": 3}' });
  await playground.send({ type: 'command', seat: 0, name: 'wave', args: '' });
  await playground.prints('rob\t2\tbank\t-2.5');
  await playground.prints('loot\t1\tvault\t3');
  await playground.prints('[player 1, F8] waved');
  expect(playground.state.unknownNatives).toEqual(['ClearPedBloodDamage']);
  expect(playground.lines.join()).not.toContain('ClearPedBloodDamage');
});

test('a save reloads the heist, also after a broken one and by rename', async () => {
  const { folder, playground } = await playHeist({ 'fxmanifest.lua': MANIFEST, 'server.lua': "print('first')" });
  writeFiles(folder, { 'server.lua': '\nif then' });
  await playground.prints('@my_heist/server.lua:2');
  writeFiles(folder, { 'fxmanifest.lua': 'server_scripts {' });
  await playground.prints('my_heist did not start');

  writeFiles(folder, { 'fxmanifest.lua': MANIFEST, 'server.tmp': "RegisterCommand('mended', print)" });
  renameSync(join(folder, 'server.tmp'), join(folder, 'server.lua'));
  await eventually(() => expect(offered(playground)).toEqual(['mended']));
});

test("CfxLua's syntax and Windows' encodings work", async () => {
  const { playground } = await playHeist({
    'fxmanifest.lua': "\uFEFFserver_scripts {\r\n'server.lua', 'ansi.lua' }\r\n",
    'server.lua': "\uFEFFlocal model = `adder`\r\nmodel += 0\r\nprint('same hash', model == GetHashKey('adder'))",
    'ansi.lua': Buffer.from("print(exports.taskui:Get(exports.taskui:Create({ title = 'Caf\xe9' })).title)", 'latin1'),
  });
  await playground.prints('same hash\ttrue');
  await playground.prints('Café');
});

test('what is not there is stood in for and listed, and the folder is left as it was', async () => {
  const files = {
    'fxmanifest.lua': `
      dependencies { 'qb-core', 'oxmysql', 'cc_lib', '/onesync' }
      shared_scripts { '@ox_lib/init.lua', '@qb-core/shared/locale.lua' }
      server_scripts { '@oxmysql/lib/MySQL.lua', 'server.lua' }
      client_script 'client.lua'`,
    'client.lua': 'exports.ox_target:addBoxZone({ coords = vec3(1, 2, 3), options = {} })',
    'config/server.lua': 'return { reward = 5 }',
    'server.lua': `
      local QBCore, Lang = exports['qb-core']:GetCoreObject(), Locale:new({})
      lib.callback.register('heist:ask', print)
      lib.addCommand('pay', { params = { { name = 'times', type = 'number' } } }, function(src, args)
        MySQL.insert.await('INSERT')
        exports.ox_inventory:AddItem(src, 'gold')
        local name = QBCore.Functions.GetPlayer(src).PlayerData.citizenid
        print(Lang:t('paid'), name, args.times * require('config.server').reward, GetResourceState('ox_inventory'))
      end)`,
  };
  const { folder, playground } = await playHeist(files);
  await playground.send({ type: 'command', seat: 0, name: 'pay', args: '3' });
  await playground.prints('paid\tcharacter1\t15\tstarted');
  expect(playground.errors).toEqual([]);
  expect(playground.state.framework).toBe('qbcore');
  expect(playground.state.standIns.sort()).toEqual(['ox_inventory', 'ox_lib', 'ox_target', 'oxmysql']);
  expect(readFiles(folder)).toEqual(files);
});

test('a mistyped export of taskui still fails', async () => {
  const { playground } = await playHeist({ 'fxmanifest.lua': MANIFEST, 'server.lua': 'exports.taskui:Craete()' });
  expect(playground.errors.join()).toContain('No such export Craete');
});

test('a heist that depends on taskui is started again after its restart', async () => {
  const { playground } = await playHeist({
    'fxmanifest.lua': `dependency 'taskui'\n${MANIFEST}`,
    'server.lua': "RegisterCommand('rob', print)",
  });
  await playground.send({ type: 'restart' });
  await playground.prints('> start my_heist');
  expect(offered(playground)).toEqual(['rob']);
});

test.each([
  ['esx_copper_theft', 'esx'],
  ['qb-roadside', 'qbcore'],
])('the example %s brings up %s', async (name, framework) => {
  const playground = await watch(await play([join(ROOT, 'examples', name), '--port', '0']));
  expect(playground.state).toMatchObject({ framework, standIns: [] });
  expect(playground.errors).toEqual([]);
});

test("--with starts an author's own stand-in first, and refuses what is no resource", async () => {
  const root = folderWith({
    'my_heist/fxmanifest.lua': MANIFEST,
    'my_heist/server.lua': "print('signal', exports.my_phone:HasSignal())",
    'my_phone/fxmanifest.lua': MANIFEST,
    'my_phone/server.lua': "exports('HasSignal', function() return 4 end)",
  });
  const heist = join(root, 'my_heist');
  const playground = await watch(await play([heist, '--with', join(root, 'my_phone'), '--port', '0']));
  await playground.prints('signal\t4');
  await expect(play([heist, '--with', root])).rejects.toThrow('has no fxmanifest.lua');
  await expect(play([heist, '--with'])).rejects.toThrow('--with needs the folder');
});

test('convars reach the games and outlive a reload, and a save can bring in a framework', async () => {
  const clientLua = "print('sees', GetConvar('UseTarget', '-'), GetConvar('level', '-'), GetConvar('secret', '-'))";
  const folder = folderWith({ 'fxmanifest.lua': "client_script 'client.lua'", 'client.lua': clientLua });
  const playground = await watch(await play([folder, '--convar', 'UseTarget=a=b', '--port', '0']));
  await playground.prints('sees\ta=b\t-\t-');
  for (const line of ['setr level "very hard"', 'set secret 1']) await playground.send({ type: 'console', line });
  writeFiles(folder, { 'fxmanifest.lua': "dependency 'es_extended' client_script 'client.lua'" });
  await playground.prints('sees\ta=b\tvery hard\t-');
  expect(playground.state.framework).toBe('esx');

  await playground.send({ type: 'framework', framework: 'qbox' });
  await playground.send({ type: 'replay' });
  await playground.prints('The server started anew.');
  writeFiles(folder, { 'fxmanifest.lua': "dependency 'qb-core' client_script 'new.lua'", 'new.lua': "print('saved')" });
  await playground.prints('F8] saved');
  expect(playground.state.framework).toBe('qbox');
  await expect(play([folder, '--convar', 'UseTarget'])).rejects.toThrow('--convar needs a name and a value');
});
