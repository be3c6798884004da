local items = StandIn.items

-- These take an inventory first on the server, and in a game read its own player's.
local reading = { GetItemCount = items.count, GetSlotsWithItem = items.slots, GetInventoryItems = items.bySlot }
reading.GetPlayerItems = items.bySlot

function reading.Search(inventory, wanted, names, metadata)
  local read = (wanted == 'count' or wanted == 2) and items.count or items.slots
  local found, list = {}, StandIn.list(names)
  for _, name in ipairs(list) do found[name] = read(inventory, name, metadata) end
  return #list == 1 and found[list[1]] or found
end

function reading.GetSlotWithItem(...) return items.slots(...)[1] end
function reading.GetSlotIdWithItem(...) return (items.slots(...)[1] or {}).slot end
function reading.GetSlot(inventory, slot) return items.bySlot(inventory)[slot] end

function reading.GetItem(inventory, name, metadata, givesCount)
  if not StandInHasItem(name) then return nil end
  local item = items.describe(name)
  item.count = items.count(inventory, name, metadata)
  return givesCount and item.count or item
end

function reading.GetCurrentWeapon(playerId)
  local hash = GetSelectedPedWeapon(playerId and GetPlayerPed(playerId) or PlayerPedId())
  for _, slot in ipairs(items.slots(playerId)) do
    slot.hash = joaat(slot.name)
    if slot.hash == hash then return slot end
  end
end
reading.getCurrentWeapon = reading.GetCurrentWeapon

local api = {}

function api.Items(name)
  if name then return StandInHasItem(name) and items.describe(name) or nil end
  return StandInCovers and StandIn.partial.mark('items', StandIn.stock.items) or StandIn.stock.items
end

for name, read in pairs(reading) do
  api[name] = StandIn.isServer and read or function(...) return read(nil, ...) end
end

if StandIn.isServer then
  local function always() return true end
  api.CanSwapItem, api.CanCarryWeight, api.CanCarryAmount, api.SetItem = always, always, items.room, items.set

  function api.GetInventory(id) return { id = id, items = items.bySlot(id) } end
  function api.CanCarryItem(...) return items.fit(...) or nil end

  function api.RemoveItem(...)
    if items.remove(...) then return true end
    return false, 'not_enough_items'
  end

  ---It succeeds when only some fitted.
  local function add(inventory, name, count, metadata)
    if not StandInHasItem(name) then return false, 'invalid_item' end
    local room = items.room(inventory, name)
    if room == 0 then return false, 'inventory_full' end
    return items.add(inventory, name, math.min(tonumber(count) or 1, room), metadata)
  end

  function api.AddItem(inventory, name, count, metadata, _, done)
    local results = table.pack(add(inventory, type(name) == 'table' and name.name or name, count, metadata))
    StandIn.run(done, table.unpack(results))
    return table.unpack(results)
  end
end

StandIn.export(api)
