import { expect, test } from 'vitest';
import { openSession } from './session';

const OX_LIB = "shared_script '@ox_lib/init.lua'";

test('commands, callbacks and net events are offered with the names of their arguments', async () => {
  const { session, act, lines } = await openSession({
    manifest: OX_LIB,
    serverLua: `RegisterCommand('rob', function(_, args) print(table.concat(args, '|')) end)
      lib.callback.register('heist:ask', function(source, vault, times) return vault:rep(times), source end)
      RegisterNetEvent('heist:loot', function(bag, ...) end)`,
    clientLua: `RegisterCommand('wave', print)
      TriggerEvent('chat:addSuggestion', '/rob', 'Rob it', { { name = 'bank' }, { name = 'crew' } })`,
  });
  expect(session.state.triggers).toEqual([
    { type: 'command', name: 'rob', parameters: ['bank', 'crew'] },
    { type: 'command', name: 'wave', parameters: ['...'] },
    { type: 'callback', name: 'heist:ask', parameters: ['vault', 'times'] },
    { type: 'netEvent', name: 'heist:loot', parameters: ['bag', '...'] },
  ]);
  act({ type: 'command', name: 'rob', fields: ['Pacific Standard', ''], args: '' });
  act({ type: 'callback', name: 'heist:ask', fields: ['F1', '2'], args: '' });
  expect(lines).toEqual(['Pacific Standard', '[player 1, chat] Pacific Standard', "heist:ask answered 'F1F1', 1"]);
});

test.each([
  [
    ['F1', '', '-2.5', 'true', '"7"', "it's"],
    '',
    "string F1, nil nil, number -2.5, boolean true, string 7, string it's",
  ],
  [['{ bags = 2 }', '{"bags": 3}', 'vec3(1, 2, 3)'], '', 'table 2, table 3, vector3 3.0'],
  [['vector'], "1, nil, 'a'", 'string vector, number 1, nil nil, string a'],
])('the fields %j and the rest %j arrive as typed', async (fields, args, arrived) => {
  const { act, lines } = await openSession({
    serverLua: `RegisterNetEvent('show', function(...)
      local all = table.pack(...)
      for i = 1, all.n do
        local kind, value = type(all[i]), all[i]
        all[i] = ('%s %s'):format(kind, kind == 'table' and value.bags or kind == 'vector3' and value.z or value)
      end
      print(table.concat(all, ', '))
    end)`,
  });
  act({ type: 'netEvent', name: 'show', fields, args });
  expect(lines).toEqual([arrived]);
});

test('targets are grouped by label, and the chosen one is gone to and used', async () => {
  const { act, first, wait } = await openSession({
    manifest: OX_LIB,
    clientLua: `for _, x in ipairs({ 90, 30 }) do
      lib.zones.box({ name = 'aisle' .. x, coords = vec3(x, 0, 0), size = vec3(2, 2, 2) })
      exports.ox_target:addSphereZone({ coords = vec3(x, 0, 0), options = { { label = 'Smash', onSelect = function()
        if lib.progressBar({ label = '~r~Smashing', duration = 2000 }) then lib.notify({ description = 'Case ' .. x }) end
      end } } })
    end`,
  });
  const spots = [{ metres: 30 }, { metres: 90 }];
  expect(first().offers).toMatchObject([
    { kind: 'place', label: 'aisle', spots },
    { kind: 'target', label: 'Smash', inReach: false, spots },
  ]);
  act({ type: 'use', label: 'Smash', at: { x: 90, y: 0, z: 0 } });
  expect(first()).toMatchObject({ coords: '90, 0, 0', progress: { label: 'Smashing', done: 0.2 }, notifications: [] });
  wait(2000);
  expect(first()).toMatchObject({ progress: undefined, notifications: [{ text: 'Case 90' }] });
  wait(7000);
  expect(first().notifications).toEqual([]);
});

test('a key reaches the script whose prompt is on screen', async () => {
  const { act, first, lines } = await openSession({
    manifest: OX_LIB,
    clientLua: `lib.showTextUI('Press ~INPUT_CONTEXT~ to ~g~rob')
      CreateThread(function() repeat Wait(0) until IsControlJustPressed(0, 38) print('robbed') lib.hideTextUI() end)`,
  });
  expect(first().prompt).toBe('Press [E] to rob');
  act({ type: 'press', key: 'E' });
  expect([lines, first().prompt]).toEqual([['[player 1, F8] robbed'], undefined]);
});

test('a job, money, items and a position outlive a new start', async () => {
  const before = await openSession({}, 'qbcore');
  before.act({ type: 'job', job: 'beekeeper', grade: 3 });
  before.act({ type: 'duty' });
  before.act({ type: 'money', account: 'bank', amount: 900 });
  before.act({ type: 'item', name: 'drill', count: 2 });
  before.act({ type: 'move', coords: '1, 2, 3' });
  const { session, first } = await openSession({}, 'qbcore');
  session.seats[0].resume(before.session.seats[0]);
  expect(first()).toMatchObject({ coords: '1, 2, 3', money: { bank: 900 }, items: { drill: 2 } });
  const job = session.sim.lua('heist', "return exports['qb-core']:GetPlayer(1).PlayerData.job");
  expect(job).toMatchObject({ name: 'beekeeper', grade: { level: 3 }, onduty: false });
});

test('more police can be on duty than there are screens', async () => {
  const { session, settings } = await openSession({}, 'qbox');
  const counts = [6, 2].map((police) => {
    session.adopt({ ...settings, police });
    return session.sim.lua('heist', "return (exports.qbx_core:GetDutyCountType('leo'))");
  });
  expect(counts).toEqual([6, 2]);
});
