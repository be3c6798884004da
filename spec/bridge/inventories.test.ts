import { describe, expect, test } from 'vitest';
import { esx, OWN, OX, qbCore, withInventory } from './inventories';

const [BREAD, WATER, BAT, PHONE] = [['bread'], ['water'], ['weapon_bat'], ['phone']];

describe('ox_inventory', () => {
  const start = () => withInventory({ ox_inventory: OX }, { framework: 'qbox' });

  test('the first name that the server has counts, in any letter case', async () => {
    const { find, ask } = await start();
    expect([find('toast', 'BREAD', 'water'), find('Weapon_Bat'), find('toast')]).toEqual([
      'bread',
      'WEAPON_BAT',
      undefined,
    ]);
    expect(ask("services.goods.findItem(['bread']).label")).toBe('Bread');
  });

  test('what moved is counted, whatever the answer', async () => {
    const { add, remove, count } = await start();
    expect([add(BREAD, 3), remove(BREAD, 1), count(BREAD)]).toEqual([{ moved: 3 }, { moved: 1 }, 2]);
    expect(add(BAT, 5)).toMatchObject({ moved: 2 });
    expect(add(WATER, 1)).toEqual({ moved: 0, problem: 'ox_inventory refused (inventory_full)' });
  });

  test('several items need their weight and their slots together', async () => {
    const { hasRoom, add } = await start();
    expect([hasRoom([BREAD, 6], [WATER, 2]), hasRoom([BREAD, 7], [WATER, 2])]).toEqual([true, false]);
    add(BAT, 2);
    expect([hasRoom([BREAD, 1]), hasRoom([BREAD, 1], [WATER, 1])]).toEqual([true, false]);
  });

  test('cash needs a slot and the bank does not, and dirty money is an item', async () => {
    const { hasRoom, add, sim } = await start();
    expect([hasRoom(['cash', 5]), add('dirty', 700), add(BAT, 2)]).toEqual([true, { moved: 700 }, { moved: 2 }]);
    expect([hasRoom(['cash', 5]), hasRoom(['bank', 5])]).toEqual([false, true]);
    expect(sim.lua('ox_inventory', 'return Held.black_money')).toBe(700);
  });

  test('cash and items wait while it loads the player, for 30 s at most', async () => {
    const { sim, isLoading } = await start();
    sim.lua('ox_inventory', 'Loading = true');
    expect([isLoading('cash'), isLoading(BREAD), isLoading('bank')]).toEqual([true, true, false]);
    sim.advance(30_000);
    expect(isLoading('cash')).toBe(false);
  });

  test('items go to no other character, and to none who has logged out', async () => {
    const { sim, player, ask } = await start();
    const isOpen = (id: string) => ask(`services.goods.of(1, '${id}') !== undefined`);
    expect([isOpen('7'), isOpen('8')]).toEqual([true, false]);
    sim.framework?.logout(player);
    expect(isOpen('7')).toBe(false);
  });

  test('it is found when it starts last, and cash and items wait while it is stopped', async () => {
    const { sim, support, add } = await withInventory({}, { framework: 'esx' });
    sim.start('ox_inventory', { serverLua: OX });
    expect(add(BREAD, 1)).toEqual({ moved: 1 });
    sim.stop('ox_inventory');
    expect([support(BREAD), support('cash'), support('bank')]).toEqual(['stopped', 'stopped', 'ready']);
    sim.start('ox_inventory');
    expect([support('cash'), add(BREAD, 1)]).toEqual(['ready', { moved: 1 }]);
  });
});

describe('ox_core', () => {
  const start = (oxMoney: boolean) =>
    withInventory({ ox_inventory: OX }, { framework: 'ox', convars: { 'taskui:oxMoney': String(oxMoney) } });

  test('without taskui:oxMoney, only items and dirty money move', async () => {
    const { support } = await start(false);
    expect(['cash', 'bank', 'dirty', BREAD].map(support)).toEqual(['none', 'none', 'ready', 'ready']);
  });

  test('with it, cash is the item money', async () => {
    const { add, remove, sim } = await start(true);
    expect([add('cash', 9), remove('cash', 4)]).toEqual([{ moved: 9 }, { moved: 4 }]);
    expect(sim.lua('ox_inventory', 'return Held.money')).toBe(5);
  });

  test.each([
    ['{ success = true }', { moved: 9 }],
    ['{ success = false }', { moved: 0, problem: expect.stringContaining('refused') }],
  ])('with it, the bank that answers %s is asked once', async (answer, expected) => {
    const { sim, addSlowly } = await start(true);
    sim.lua(
      'ox_core',
      `Asked = {}
      exports('GetCharacterAccount', function(charId) return { accountId = charId + 100 } end)
      exports('CallAccount', function(id, method, data) Asked[#Asked + 1] = { id, method, data.amount } return ${answer} end)`,
    );
    expect(await addSlowly('bank', 9)(100)).toEqual(expected);
    expect(sim.lua('ox_core', 'return Asked')).toEqual([[107, 'addBalance', 9]]);
  });
});

describe('the qb family', () => {
  const NEW = `exports('CanAddItem', function() return not Why, Why end) exports('GetSlots', function() return 0, Free or 4 end)`;
  const slotsIn = ({ sim }: Awaited<ReturnType<typeof withInventory>>) =>
    sim.lua('qb-core', 'local all = {} for n = 1, 4 do all[n] = Slots[n] and Slots[n].amount or 0 end return all');

  test.each(['', 'Functions.GetItemsByName = nil'])('a removal goes over several slots (%s)', async (change) => {
    const server = await withInventory({ 'qb-core': qbCore() });
    server.sim.lua('qb-core', `Functions.AddItem('bread', 2, 1) Functions.AddItem('bread', 3, 3) ${change}`);
    expect([server.remove(BREAD, 6), server.remove(BREAD, 4)]).toMatchObject([{ moved: 0 }, { moved: 4 }]);
    expect([server.count(BREAD), slotsIn(server)]).toEqual([1, [0, 0, 1, 0]]);
  });

  test('a unique item takes a slot each, as far as there are any', async () => {
    const server = await withInventory({ 'qb-core': qbCore() });
    expect([server.hasRoom([PHONE, 6]), server.add(PHONE, 6)]).toMatchObject([undefined, { moved: 4 }]);
    expect(slotsIn(server)).toEqual([1, 1, 1, 1]);
  });

  test.each([false, true])('marked bills keep their worth (they stack: %s)', async (stacks) => {
    const server = await withInventory({ 'qb-core': qbCore(stacks) });
    expect([server.add('dirty', 700), server.add('dirty', 50)]).toEqual([{ moved: 700 }, { moved: 50 }]);
    expect([server.count('dirty'), slotsIn(server)]).toEqual([750, [1, 1, 0, 0]]);
  });

  test('version 2 is asked for room, and its "slots" does not stop an item that would stack', async () => {
    const { sim, hasRoom, add } = await withInventory({ 'qb-core': qbCore(), 'qb-inventory': NEW });
    expect([hasRoom([PHONE, 4]), hasRoom([PHONE, 5])]).toEqual([true, false]);
    sim.lua('qb-inventory', "Why = 'slots'");
    expect([hasRoom([BREAD, 1]), add(BREAD, 1), hasRoom([BREAD, 1])]).toEqual([false, { moved: 1 }, true]);
    sim.lua('qb-inventory', "Why = 'weight'");
    expect(hasRoom([BREAD, 1])).toBe(false);
  });

  test.each([
    ['qb-inventory', NEW, 'qb-inventory:client:ItemBox'],
    ['ps-inventory', '', 'inventory:client:ItemBox'],
  ])('the player gets the notice of %s', async (name, serverLua, event) => {
    const { sim, player, add, remove } = await withInventory({ 'qb-core': qbCore(), [name]: serverLua });
    sim.start('hud', {
      clientLua: `Seen = {} RegisterNetEvent('${event}', function(item, how, n) Seen[#Seen + 1] = { item.label, how, n } end)`,
    });
    sim.advance(200);
    add(BREAD, 3);
    remove(BREAD, 1);
    sim.advance(200);
    expect(player.lua('hud', 'return Seen')).toEqual([
      ['Bread', 'add', 3],
      ['Bread', 'remove', 1],
    ]);
  });

  test('money is taken only from one who has it', async () => {
    const { remove, count } = await withInventory({ 'qb-core': qbCore() });
    expect([remove('cash', 101), remove('cash', 100), count('cash')]).toMatchObject([{ moved: 0 }, { moved: 100 }, 0]);
  });

  test('an item that a script adds later is found', async () => {
    const { sim, find } = await withInventory({ 'qb-core': qbCore() });
    expect(find('ore')).toBeUndefined();
    sim.lua('qb-core', "Items.ore = { label = 'Ore' } TriggerEvent('QBCore:Server:UpdateObject')");
    expect(find('Ore')).toBe('ore');
  });
});

describe.each(['1.1', 'legacy'] as const)('ESX %s', (version) => {
  test('room is asked, no count goes below 0, and dirty money is an account', async () => {
    const { hasRoom, add, remove, count } = await withInventory({ es_extended: esx(version) });
    expect([add(BREAD, 3), hasRoom([BREAD, 2]), hasRoom([BREAD, 3])]).toEqual([{ moved: 3 }, true, false]);
    expect([remove(BREAD, 4), count(BREAD)]).toMatchObject([{ moved: 0 }, 3]);
    expect([add('dirty', 700), count('dirty')]).toEqual([{ moved: 700 }, 700]);
  });

  test('no item is called unknown until its database has answered', async () => {
    const { sim, ask, find } = await withInventory({ es_extended: `${esx(version)} Items = {}` });
    expect([ask('services.goods.knowsItems()'), find('toast')]).toEqual([false, 'toast']);
    sim.lua('es_extended', "Items = { Bread = { label = 'Bread' } }");
    sim.advance(1000);
    expect([ask('services.goods.knowsItems()'), find('toast'), find('bread')]).toEqual([true, undefined, 'Bread']);
  });
});

describe('a resource with four exports', () => {
  const convars = { 'taskui:inventory': 'bags' };
  async function start(lua = '') {
    const server = await withInventory({ bags: OWN }, { convars });
    server.sim.lua('bags', lua);
    return server;
  }

  test('works with no framework, and has any item', async () => {
    const { add, remove, hasRoom, ask } = await start();
    expect([add(BREAD, 9), remove(BREAD, 1), hasRoom([BREAD, 3])]).toEqual([{ moved: 9 }, { moved: 1 }, false]);
    expect(ask('services.goods.knowsItems()')).toBe(false);
  });

  test.each([
    ['says yes and does nothing', 'return true', 0],
    ['says no and adds', 'Change(count) return false', 3],
    ['adds some', 'return Change(1)', 1],
    ['throws first', "error('broken')", 0],
    ['throws last', "Change(count) error('broken')", 3],
  ])('one that %s is counted', async (_, body, moved) => {
    const { sim, add } = await start(`function Add(count) ${body} end`);
    expect(add(BREAD, 3)).toEqual(moved === 3 ? { moved } : { moved, problem: expect.stringContaining('bags') });
    sim.errors.length = 0;
  });

  test.each(["error('broken')", 'Wait(100) return 0'])('nothing is added if the count is: %s', async (body) => {
    const { sim, add } = await start(`function Count() ${body} end function Add() Added = true end`);
    expect([add(BREAD, 3), sim.lua('bags', 'return Added or false')]).toMatchObject([{ moved: 0 }, false]);
    sim.errors.length = 0;
  });

  test.each([
    ['Change(count) Wait(60000)', 3],
    ['Wait(500) return Change(count)', 3],
    ['Wait(500) return true', 0],
  ])('one that waits is counted when it has answered: %s', async (body, moved) => {
    const { addSlowly } = await start(`function Add(count) ${body} end`);
    const answer = await addSlowly(BREAD, 3)(1000);
    expect(answer).toEqual(moved > 0 ? { moved } : { moved, problem: expect.any(String) });
  });

  test('a gain that the player hid during a wait is not given again', async () => {
    const { addSlowly } = await start('Change(5) function Add(count) Wait(500) Change(-5) return Change(count) end');
    expect(await addSlowly(BREAD, 3)(1000)).toMatchObject({ moved: 0, isUncertain: true });
  });

  test('one that hangs takes no second call for that item, and its restart ends the first', async () => {
    const { sim, add, addSlowly } = await start('function Add() Wait(1e9 // 1) end');
    const answer = addSlowly(BREAD, 3);
    expect([await answer(5000), add(BREAD, 1)]).toMatchObject([undefined, { moved: 0 }]);
    sim.stop('bags');
    sim.start('bags');
    expect(await answer(100)).toEqual({ moved: 0, problem: 'bags stopped before it answered' });
    expect(add(BREAD, 3)).toEqual({ moved: 3 });
  });

  test.each([
    [{}, 'is not running'],
    [{ bags: "exports('CountItem', function() end)" }, 'lacks the exports CanAddItem, AddItem, RemoveItem'],
  ])('the console names what is wrong with it (%#)', async (resources, problem) => {
    const { support, ask } = await withInventory(resources, { convars });
    expect([support(BREAD), ask('complaints')]).toEqual(['stopped', [expect.stringContaining(problem)]]);
  });
});
