import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { type Files, folderWith, ROOT, readFiles, writeFiles } from '../cli/folders';
import { play } from '../cli/run';
import { eventually, watch } from './watcher';

const MANIFEST = "server_script 'server.lua'";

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
    'client.lua': "RegisterCommand('wave', function() ClearPedTasks(PlayerPedId()) print('waved') end)",
  });
  expect(playground.state).toMatchObject({ heist: 'my_heist', commands: ['rob', 'wave'], netEvents: ['heist:loot'] });

  await playground.send({ type: 'move', seat: 1, coords: 'vector3(1.0, -2.5, 3)' });
  await playground.send({ type: 'command', seat: 1, name: 'rob', args: 'the bank' });
  await playground.send({ type: 'netEvent', seat: 0, name: 'heist:loot', args: '"vault", {"count": 3}' });
  await playground.send({ type: 'command', seat: 0, name: 'wave', args: '' });
  await playground.prints('rob\t2\tbank\t-2.5');
  await playground.prints('loot\t1\tvault\t3');
  await playground.prints('[player 1, F8] waved');
  expect(playground.state.unknownNatives).toEqual(['ClearPedTasks']);
});

test('a save reloads the heist, also after a broken one and by rename', async () => {
  const { folder, playground } = await playHeist({ 'fxmanifest.lua': MANIFEST, 'server.lua': "print('first')" });
  writeFiles(folder, { 'server.lua': '\nif then' });
  await playground.prints('@my_heist/server.lua:2');
  writeFiles(folder, { 'fxmanifest.lua': 'server_scripts {' });
  await playground.prints('my_heist did not start');

  writeFiles(folder, { 'fxmanifest.lua': MANIFEST, 'server.tmp': "RegisterCommand('mended', print)" });
  renameSync(join(folder, 'server.tmp'), join(folder, 'server.lua'));
  await eventually(() => expect(playground.state.commands).toEqual(['mended']));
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
    'client.lua': 'exports.ox_target:addBoxZone({})',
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
  await playground.prints('paid\tcharacter1\t15\tmissing');
  expect(playground.errors).toEqual([]);
  expect(playground.state.framework).toBe('qbcore');
  expect(playground.state.standIns).toEqual([
    'oxmysql',
    '@ox_lib/init.lua',
    '@qb-core/shared/locale.lua',
    '@oxmysql/lib/MySQL.lua',
    'exports.ox_inventory:AddItem',
    'exports.ox_target:addBoxZone',
  ]);
  expect(readFiles(folder)).toEqual(files);
});

test.each([
  [
    'QBCore',
    `local QBCore = exports['qb-core']:GetCoreObject()
    QBCore.Functions.CreateUseableItem('drill', print)
    QBCore.Commands.Add('rob', 'Rob it', {}, false, function(src, args)
      local Player = QBCore.Functions.GetPlayer(src)
      Player.Functions.AddItem('gold', 1)
      Player.Functions.AddMoney('cash', tonumber(args[1]))
      assert(exports.taskui:Show(exports.taskui:Create(), Player))
      exports['qb-core']:DrawText('Run')
      print('cash', Player.Functions.GetMoney('cash'), QBCore.Functions.GetPlayer(99))
    end)`,
    'Player.Functions.AddItem',
  ],
  [
    'ESX',
    `local ESX = exports.es_extended:getSharedObject()
    ESX.RegisterServerCallback('heist:ask', print)
    ESX.RegisterCommand('rob', 'user', function(xPlayer, args)
      xPlayer.addInventoryItem('gold', 1)
      assert(exports.taskui:Show(exports.taskui:Create(), xPlayer))
      xPlayer.addMoney(args.take)
      print('cash', xPlayer.getMoney(), ESX.GetPlayerFromId(99))
    end, false, { arguments = { { name = 'take', type = 'number' } } })`,
    'xPlayer.addInventoryItem',
  ],
])('functions that the stand-in for %s lacks do nothing, and say so', async (_, code, lacking) => {
  const { playground } = await playHeist({ 'fxmanifest.lua': MANIFEST, 'server.lua': code });
  await playground.send({ type: 'command', seat: 0, name: 'rob', args: '70' });
  await playground.prints('cash\t70\tnil');
  expect(playground.lines).toContain(`${lacking} does nothing in the playground`);
  expect(playground.errors).toEqual([]);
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
  expect(playground.state.commands).toEqual(['rob']);
});

test.each([
  ['esx_copper_theft', 'esx'],
  ['qb-roadside', 'qbcore'],
])('the example %s brings up %s', async (name, framework) => {
  const playground = await watch(await play([join(ROOT, 'examples', name), '--port', '0']));
  expect(playground.state).toMatchObject({ framework, standIns: [] });
  expect(playground.errors).toEqual([]);
});
