// Inventories as small as they can be, each with the functions and the faults of the real one.
import type { Sim, SimOptions } from '../../js/sim';
import { startProbe } from './probe';

/** Ten of weight and three slots. An add ignores the weight, and a weapon takes a slot each. */
export const OX = `
  Held = {}
  local items = {
    bread = { label = 'Bread', weight = 1 }, water = { label = 'Water', weight = 2 }, money = { label = 'Money', weight = 0 },
    black_money = { label = 'Dirty', weight = 0 }, WEAPON_BAT = { label = 'Bat', weight = 0, stack = false },
  }
  local function used()
    local weight, slots = 0, 0
    for name, count in pairs(Held) do
      weight, slots = weight + items[name].weight * count, slots + (items[name].stack == false and count or math.min(count, 1))
    end
    return weight, slots
  end
  exports('Items', function(name)
    name = name:lower():find('^weapon_') and name:upper() or name:lower()
    if items[name] then items[name].name = name end
    return items[name]
  end)
  exports('GetInventory', function() return not Loading and {} end)
  exports('GetItem', function(_, name) return Held[name] or 0 end)
  exports('CanCarryWeight', function() return true, 10 - used() end)
  exports('GetItemSlots', function() return {}, 0, 3 - select(2, used()) end)
  exports('CanCarryItem', function(_, name, count)
    local weight, slots = used()
    if slots < 3 or (Held[name] or 0) > 0 then return weight + items[name].weight * count <= 10 end
  end)
  exports('AddItem', function(_, name, count)
    local free = 3 - select(2, used())
    if free == 0 and (items[name].stack == false or not Held[name]) then return false, 'inventory_full' end
    Held[name] = (Held[name] or 0) + (items[name].stack == false and math.min(count, free) or count)
    return true, {}
  end)
  exports('RemoveItem', function(_, name, count) Held[name] = Held[name] - count return true end)`;

/** qb-core with an inventory's functions on its player: four slots, of which a removal sees one. */
export const qbCore = (stacksBills = false) => `
  Slots, Cash = {}, 100
  Items = {
    bread = { name = 'bread', label = 'Bread', weight = 1 }, phone = { name = 'phone', label = 'Phone', unique = true },
    markedbills = { name = 'markedbills', label = 'Marked', unique = ${!stacksBills} },
  }
  Functions = {}
  function Functions.AddMoney(_, amount) Cash = Cash + amount return true end
  function Functions.RemoveMoney(_, amount) Cash = Cash - amount return true end
  function Functions.GetItemsByName(name)
    local found = {}
    for _, held in pairs(Slots) do if held.name == name then found[#found + 1] = held end end
    return found
  end
  function Functions.AddItem(name, amount, slot, info)
    local stack = not slot and not Items[name].unique and Functions.GetItemsByName(name)[1]
    if stack then stack.amount = stack.amount + amount return true end
    for free = slot or 1, 4 do
      if not Slots[free] then Slots[free] = { name = name, amount = amount, slot = free, info = info or '' } return true end
    end
    return false
  end
  function Functions.RemoveItem(_, amount, slot)
    if Slots[slot].amount < amount then return false end
    Slots[slot].amount = Slots[slot].amount - amount
    if Slots[slot].amount == 0 then Slots[slot] = nil end
    return true
  end
  local function read() return { PlayerData = { citizenid = '7', items = Slots, money = { cash = Cash } }, Functions = Functions } end
  exports('GetCoreObject', function() return { Functions = { GetPlayer = read }, Shared = { Items = Items } } end)`;

/** 1.1 has a limit for each item, and later versions a weight. Neither checks anything as it adds or removes. */
export const esx = (version: '1.1' | 'legacy') => `
  Held, Dirty, Items = { name = 'bread', count = 0, limit = 5 }, { money = 0 }, { bread = { label = 'Bread', weight = 1 } }
  local player = { identifier = '7' }
  function player.getInventoryItem(name) return name == 'bread' and Held or nil end
  function player.addInventoryItem(_, count) Held.count = Held.count + count end
  function player.removeInventoryItem(_, count) Held.count = Held.count - count end
  function player.getAccount(name) return name == 'black_money' and Dirty or { money = 0 } end
  function player.addAccountMoney(name, amount) if name == 'black_money' then Dirty.money = Dirty.money + amount end end
  if '${version}' == 'legacy' then
    Held.limit = nil
    function player.canCarryItem(_, count) return Held.count + count <= 5 end
  end
  AddEventHandler('esx:getSharedObject', function(give) give { GetPlayerFromId = function() return player end, Items = Items } end)`;

/** Its count outlasts a restart. A test replaces the globals. */
export const OWN = `
  function Count() return GetConvarInt('held', 0) end
  function Change(count) SetConvar('held', tostring(Count() + count)) return true end
  Add = Change
  exports('CountItem', function() return Count() end)
  exports('CanAddItem', function(_, _, count) return Count() + count <= 10 end)
  exports('AddItem', function(_, _, count) return Add(count) end)
  exports('RemoveItem', function(_, _, count) return Change(-count) end)`;

/** Player 1 is the character 7, if there is a framework. A good is money's name, or an item's in brackets. */
export async function withInventory(resources: Record<string, string>, options: SimOptions = {}) {
  const before = (sim: Sim) => {
    for (const [name, serverLua] of Object.entries(resources)) sim.start(name, { serverLua });
  };
  const probe = await startProbe({ ...options, before });
  const { sim, player, ask } = probe;
  sim.framework?.login(player, 7);
  const holdings = `services.goods.of(1, ${ask('services.hasCharacters()') ? "'7'" : 'undefined'})`;
  const goodOf = (good: string | string[]) =>
    typeof good === 'string' ? `'${good}'` : `services.goods.findItem(${JSON.stringify(good)})`;
  const quantityOf = (good: string | string[], amount: number) => `{ good: ${goodOf(good)}, amount: ${amount} }`;
  return {
    ...probe,
    find: (...names: string[]) => ask(`${goodOf(names)}?.name`),
    support: (good: string | string[]) => ask(`${holdings}.support(${goodOf(good)})`),
    isLoading: (good: string | string[]) => ask(`${holdings}.isLoading([${goodOf(good)}])`),
    count: (good: string | string[]) => ask(`${holdings}.count(${goodOf(good)})`),
    hasRoom: (...loads: [string | string[], number][]) =>
      ask(`${holdings}.hasRoom([${loads.map((load) => quantityOf(...load))}])`),
    add: (good: string | string[], amount: number) => ask(`${holdings}.add(${quantityOf(good, amount)}, 'test')`),
    remove: (good: string | string[], amount: number) => ask(`${holdings}.remove(${quantityOf(good, amount)}, 'test')`),
    /** Gives a function that tells the answer, once there is one. */
    addSlowly(good: string | string[], amount: number) {
      ask(
        `void Promise.resolve(${holdings}.add(${quantityOf(good, amount)}, 'test')).then((late) => { globalThis.late = late })`,
      );
      return async (afterMs: number) => {
        sim.advance(afterMs);
        await new Promise(setImmediate);
        return ask('globalThis.late');
      };
    },
  };
}
