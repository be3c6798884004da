ESX = exports.es_extended:getSharedObject()
require = StandIn.modules.require

if StandIn.isServer then return end

AddEventHandler('esx:setPlayerData', function(key, value, previous)
  ESX.PlayerData[key] = value
  if OnPlayerData then OnPlayerData(key, value, previous) end
end)

local function follow(data)
  ESX.PlayerData = setmetatable(data, {
    __index = function(_, key) return key == 'coords' and GetEntityCoords(PlayerPedId()) or nil end,
  })
end

follow(ESX.PlayerData)

RegisterNetEvent('esx:playerLoaded', function(data)
  follow(data)
  ESX.PlayerLoaded = true
end)

RegisterNetEvent('esx:onPlayerLogout', function() ESX.PlayerData, ESX.PlayerLoaded = {}, false end)

function ESX.SecureNetEvent(name, handler) RegisterNetEvent(name, handler) end

ESX.Point = {}

function ESX.Point.new(_, point)
  local area = StandIn.areas.add({
    label = 'Point',
    shape = StandIn.shapes.sphere(point.coords, point.distance),
    enter = function() StandIn.run(point.enter, point) end,
    leave = function() StandIn.run(point.leave, point) end,
    stay = point.inside and function(at) point:inside(#(at - StandIn.shapes.vector(point.coords))) end,
    isPaused = point.hidden,
  })
  function point.delete() area.isRemoved = true end
  function point.toggle(_, isHidden) area.isPaused = isHidden == nil and not area.isPaused or isHidden end
  return point
end
