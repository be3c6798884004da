-- What an inventory adds to a player. It keeps cash as the item `money`, which QBCore's own list leaves out.
local items, stock = StandIn.items, StandIn.stock

QBCore.Shared = { Items = stock.items, Jobs = stock.jobs, Gangs = stock.gangs }

function stock.onChange() TriggerEvent('QBCore:Server:UpdateObject') end

function QBCore.Functions.GetShared(catalogue, name)
  local entries = QBCore.Shared[catalogue]
  if name then return entries and entries[name] end
  return entries
end

local function carried(playerId)
  local slots = items.bySlot(playerId)
  for number, slot in pairs(slots) do
    if slot.name == 'money' then slots[number] = nil end
  end
  return slots
end

local announceMoney = Announce.money
function Announce.money(data)
  items.setBalance(data.source, 'money', data.money.cash)
  announceMoney(data)
end

function Kit.addInventory(player)
  local data, methods, id = player.PlayerData, player.Functions, player.PlayerData.source
  items.follow(id, data.citizenid)
  data.items = carried(id)
  function methods.AddItem(name, count, _, info)
    return items.fit(id, name, count) and items.add(id, name, count, info)
  end
  function methods.RemoveItem(name, count, slot) return items.removeFromSlot(id, name, count, slot) end
  function methods.HasItem(wanted, count) return items.has(id, wanted, count) end
  function methods.GetItemByName(name) return items.slots(id, name)[1] end
  function methods.GetItemsByName(name) return items.slots(id, name) end
  function methods.GetItemBySlot(slot) return items.bySlot(id)[tonumber(slot)] end
end

AddEventHandler('standIn:itemsChanged', function(id, name)
  local player = QBCore.Players[id]
  if not player then return end
  local data, cash = player.PlayerData, items.count(id, 'money')
  if name ~= 'money' then
    data.items = carried(id)
    Announce.field(data, 'items')
  end
  if cash ~= math.floor(data.money.cash + 0.5) then player.Functions.SetMoney('cash', cash) end
end)

function Kit.items(id) return Loaded(id).PlayerData.items end
