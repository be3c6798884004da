local callbacks, entities, usables, mark = StandIn.callbacks, StandIn.entities, StandIn.usables, StandIn.partial.mark

ESX.RegisterServerCallback, ESX.RegisterCommand = callbacks.register, StandIn.commands.esx
function ESX.TriggerClientCallback(playerId, name, ...) callbacks.ask(name, playerId, ...) end
function ESX.AwaitClientCallback(playerId, name, ...) return callbacks.await(name, playerId, ...) end

ESX.RegisterUsableItem, ESX.UseItem = usables.register, usables.use
function usables.call(handler, playerId, slot) StandIn.run(handler, playerId, slot.name, slot) end

mark('groups', ESX.Jobs)
function ESX.DoesJobExist() return true end

local playersWith = ESX.GetExtendedPlayers

---For a list of values it gives a list of players by each.
function ESX.GetExtendedPlayers(key, value, onlyIds)
  local found = {}
  if type(value) == 'table' then
    for _, each in ipairs(value) do
      local players = ESX.GetExtendedPlayers(key, each, onlyIds)
      found[each] = players[1] and players
    end
    return found
  end
  for index, player in ipairs(playersWith(key, value)) do found[index] = onlyIds and player.source or player end
  return found
end
ESX.ExtendedPlayers = ESX.GetExtendedPlayers

function ESX.GetNumPlayers(key, value)
  if type(value) ~= 'table' then return #playersWith(key, value) end
  local counts = {}
  for _, each in ipairs(value) do counts[each] = #playersWith(key, each) end
  return counts
end

function ESX.GetPlayers() return ESX.GetExtendedPlayers(nil, nil, true) end
function ESX.GetPlayerFromIdentifier(identifier) return playersWith('identifier', identifier)[1] end
function ESX.IsPlayerLoaded(playerId) return ESX.GetPlayerFromId(playerId) ~= nil end
function ESX.GetIdentifier(playerId) return GetPlayerIdentifierByType(playerId, 'license') end

local methodsOf = ESX.Player
function ESX.Player(id)
  local methods = methodsOf((ESX.GetPlayerFromIdentifier(id) or { source = id }).source)
  return methods and mark('xPlayer', methods)
end

function ESX.TriggerClientEvent(name, playerIds, ...)
  for _, playerId in ipairs(StandIn.list(playerIds)) do TriggerClientEvent(name, playerId, ...) end
end

---Each hands over a network id.
local function spawned(entity, receive)
  if not receive then return entities.netId(entity) end
  SetTimeout(0, function() StandIn.run(receive, entities.netId(entity)) end)
end

ESX.OneSync = mark('ESX.OneSync')

function ESX.OneSync.SpawnVehicle(model, coords, heading, properties, receive)
  return spawned(entities.spawnVehicle(model, coords, heading, nil, properties and properties.plate), receive)
end

function ESX.OneSync.SpawnObject(model, coords, _, receive)
  return spawned(CreateObject(model, entities.place(coords), true), receive)
end

function ESX.OneSync.SpawnPed(model, coords, heading, receive)
  return spawned(CreatePed(0, model, entities.place(coords), heading, true), receive)
end

function ESX.OneSync.GetPlayersInArea(from, radius)
  local players = entities.near('players', type(from) == 'number' and entities.place(nil, from) or from, radius or 100)
  for _, found in ipairs(players) do found.ped, found.dist = found.entity, found.distance end
  return players
end

for name, pool in pairs({ Vehicles = 'CVehicle', Peds = 'CPed', Objects = 'CObject' }) do
  ESX.OneSync['Get' .. name .. 'InArea'] = function(coords, radius) return entities.idsNear(pool, coords, radius) end
end

-- Listened to, so that it is not reported as doing nothing.
RegisterNetEvent('esx:onPlayerSpawn', function() end)
