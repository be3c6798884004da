-- The rest of an xPlayer.
local items = StandIn.items

local function addItemMethods(self)
  function self.getInventory(isMinimal)
    local counts = {}
    for _, item in ipairs(self.inventory) do counts[item.name] = item.count end
    return isMinimal and counts or self.inventory
  end
  function self.hasItem(name)
    local item = self.getInventoryItem(name)
    if item.count == 0 then return false end
    return item, item.count
  end
  function self.setInventoryItem(name, count) items.set(self.source, name, count) end
  function self.canSwapItem(name, count) return items.count(self.source, name) >= count end
  function self.getWeight() return 0 end
  function self.getMaxWeight() return self.maxWeight end

  function self.addWeapon(name) items.set(self.source, name, 1) end
  function self.removeWeapon(name) items.set(self.source, name, 0) end
  function self.hasWeapon(name) return items.count(self.source, name) > 0 end
  function self.getLoadout() return self.loadout end
end

local function addMoneyMethods(self)
  function self.setMoney(amount) self.setAccountMoney('money', amount) end
  function self.getBank() return self.getAccount('bank').money end
end

local function addOtherMethods(self)
  function self.getCoords(asVector)
    local at = GetEntityCoords(GetPlayerPed(self.source))
    return asVector and at or { x = at.x, y = at.y, z = at.z }
  end
  function self.setCoords(at) SetEntityCoords(GetPlayerPed(self.source), at.x, at.y, at.z) end
  function self.kick(reason) DropPlayer(self.source, reason) end
  function self.getGroup() return self.group end
  function self.getSource() return self.source end
  function self.get(key) return self.variables[key] end
  function self.set(key, value) self.variables[key] = value end
  function self.showHelpNotification(text) self.triggerEvent('esx:showHelpNotification', text) end
  function self.showAdvancedNotification(...) self.triggerEvent('esx:showAdvancedNotification', ...) end
end

local function complete(player)
  local firstName, lastName = (player.fullName or 'Player ' .. player.source):match('^(%S*)%s*(.*)$')
  player.variables = { firstName = firstName, lastName = lastName, sex = 'm', dateofbirth = '01/01/2000' }
  player.loadout, player.weight, player.maxWeight = {}, 0, 24
  addItemMethods(player)
  addMoneyMethods(player)
  addOtherMethods(player)
  StandIn.partial.mark('xPlayer', player)
end

local function forClient(player)
  local data = table.clone(player.variables)
  for key in ('identifier name group job accounts inventory loadout metadata maxWeight'):gmatch('%S+') do
    data[key] = player[key]
  end
  data.money, data.ped, data.dead = player.getMoney(), GetPlayerPed(player.source), false
  return data
end

local CHANGES = { ['esx:setJob'] = true, ['esx:setAccountMoney'] = true, ['standIn:inventory'] = true }

-- The game hears of the character a tick later, with what it was given meanwhile: many scripts throw at a change that
-- comes in the same frame as the character.
function Announce.login(player, isNew)
  local id, isLoading = player.source, true
  if not player.variables then complete(player) end
  function player.triggerEvent(name, ...)
    if not (isLoading and CHANGES[name]) then TriggerClientEvent(name, id, ...) end
  end
  Player(id).state.job = player.job
  TriggerEvent('esx:playerLoaded', id, player, isNew)
  SetTimeout(0, function()
    isLoading = false
    if ESX.GetPlayerFromId(id) == player then player.triggerEvent('esx:playerLoaded', forClient(player), isNew) end
  end)
end

AddEventHandler('esx:setJob', function(id, job) Player(id).state.job = job end)
