lib.addCommand = StandIn.commands.ox
lib.setVehicleProperties = StandIn.entities.setVehicleProperties

function lib.notify(playerId, notification) TriggerClientEvent('ox_lib:notify', playerId, notification) end

function lib.triggerClientEvent(name, playerIds, ...)
  for _, playerId in ipairs(StandIn.list(playerIds)) do TriggerClientEvent(name, playerId, ...) end
end

function GetActivePlayers() return lib.array.map(GetPlayers(), function(id) return tonumber(id) end) end
