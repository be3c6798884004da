-- ESX's own inventory, and the server's items and jobs.
local items = StandIn.items

-- An inventory keeps these accounts as items.
local CARRIED_ACCOUNTS = { money = true, black_money = true }

ESX.Items, ESX.Jobs = StandIn.stock.items, StandIn.stock.jobs

function ESX.GetItems() return ESX.Items end
function ESX.GetJobs() return ESX.Jobs end

function ESX.GetItemLabel(name)
  if StandInHasItem(name) then return items.describe(name).label end
  print(('[WARNING] There is no item %s'):format(name))
end

local function carried(id)
  local inventory, seen = {}, {}
  for _, slot in ipairs(items.slots(id)) do
    if not CARRIED_ACCOUNTS[slot.name] and not seen[slot.name] then
      seen[slot.name], slot.count, slot.limit = true, items.count(id, slot.name), -1
      inventory[#inventory + 1] = slot
    end
  end
  return inventory
end

function Kit.addInventory(self)
  items.follow(self.source, self.identifier)
  self.inventory = carried(self.source)

  function self.getInventoryItem(name)
    if not StandInHasItem(name) then return nil end
    local item = items.describe(tostring(name))
    item.count, item.limit = items.count(self.source, name), -1
    return item
  end
  -- It checks no room.
  function self.addInventoryItem(name, count, metadata) items.add(self.source, name, count, metadata) end
  function self.removeInventoryItem(name, count) items.remove(self.source, name, count) end
  function self.canCarryItem(name, count) return items.fit(self.source, name, count) end
end

for _, change in ipairs({ 'set', 'add', 'remove' }) do
  AddEventHandler(('esx:%sAccountMoney'):format(change), function(id, name)
    if CARRIED_ACCOUNTS[name] then items.setBalance(id, name, math.max(Loaded(id).getAccount(name).money, 0)) end
  end)
end

local function syncAccount(player, name)
  local count, balance = items.count(player.source, name), math.max(player.getAccount(name).money, 0)
  if count ~= math.floor(balance + 0.5) then player.setAccountMoney(name, count) end
end

AddEventHandler('standIn:itemsChanged', function(id, name, difference)
  local player, count = ESX.GetPlayerFromId(id), items.count(id, name)
  if not player then return end
  if CARRIED_ACCOUNTS[name] then return syncAccount(player, name) end
  player.inventory = carried(id)
  player.triggerEvent('standIn:inventory', player.inventory)
  TriggerEvent(difference > 0 and 'esx:onAddInventoryItem' or 'esx:onRemoveInventoryItem', id, name, count)
  player.triggerEvent(difference > 0 and 'esx:addInventoryItem' or 'esx:removeInventoryItem', name, count)
  if GetResourceState('ox_inventory') ~= 'started' then return end
  for account in pairs(CARRIED_ACCOUNTS) do syncAccount(player, account) end
end)

function Kit.items(id) return Loaded(id).inventory end
