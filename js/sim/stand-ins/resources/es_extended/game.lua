local entities, mark = StandIn.entities, StandIn.partial.mark

local game = mark('ESX.Game', {
  DeleteVehicle = DeleteEntity,
  DeleteObject = DeleteEntity,
  GetVehicleProperties = entities.vehicleProperties,
  SetVehicleProperties = entities.setVehicleProperties,
  Utils = mark('ESX.Game.Utils', { DrawText3D = function(_, text) StandIn.screen.prompt(text, 0) end }),
})
ESX.Game = game

for name, pool in pairs({ Player = 'players', Vehicle = 'CVehicle', Ped = 'CPed', Object = 'CObject' }) do
  game['Get' .. name .. 's'] = function() return entities.idsNear(pool) end
  game['Get' .. name .. 'sInArea'] = function(at, radius) return entities.idsNear(pool, at, radius, PlayerId()) end
  game['GetClosest' .. name] = function(coords) return entities.closest(pool, coords, PlayerId()) end
end

function game.IsSpawnPointClear(coords, radius) return #entities.near('CVehicle', coords, radius) == 0 end
function game.GetVehicleInDirection() return entities.idsNear('CVehicle', nil, 5)[1] end

local function handOver(value, receive)
  StandIn.run(receive, value)
  return value
end

function game.SpawnVehicle(model, coords, heading, receive)
  return handOver(entities.spawnVehicle(model, coords, heading), receive)
end

function game.SpawnObject(model, coords, receive)
  return handOver(CreateObject(model, entities.place(coords), true), receive)
end

game.SpawnLocalVehicle, game.SpawnLocalObject = game.SpawnVehicle, game.SpawnObject

function game.Teleport(entity, coords, receive)
  SetEntityCoords(entity, entities.place(coords))
  StandIn.run(receive)
end

-- Everything has always loaded.
ESX.Streaming = mark('ESX.Streaming')
for asset in ('Model AnimDict AnimSet NamedPtfxAsset StreamedTextureDict WeaponAsset'):gmatch('%S+') do
  ESX.Streaming['Request' .. asset] = handOver
end
