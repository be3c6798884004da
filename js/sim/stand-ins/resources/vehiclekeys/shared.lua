local ACQUIRE <const> = 'qb-vehiclekeys:server:AcquireVehicleKeys'

if not StandIn.isServer then
  return RegisterNetEvent('vehiclekeys:client:SetOwner', function(plate) TriggerServerEvent(ACQUIRE, plate) end)
end

-- A key is a player's id with a plate or, in Qbox, with a vehicle.
local keys = {}

local function keyOf(playerId, vehicle) return ('%s %s'):format(playerId, tostring(vehicle):strtrim()) end
local function give(playerId, vehicle) keys[keyOf(playerId, vehicle)] = true end
local function has(playerId, vehicle) return keys[keyOf(playerId, vehicle)] or false end

RegisterNetEvent(ACQUIRE, function(plate) give(source, plate) end)
StandIn.export({ GiveKeys = give, HasKeys = has })

Kit = { giveKeys = give }

function Kit.hasKeys(playerId, vehicle)
  local plate = GetVehicleNumberPlateText(vehicle)
  return has(playerId, vehicle) or plate ~= '' and has(playerId, plate) or Entity(vehicle).state.ignoreLocks == true
end
