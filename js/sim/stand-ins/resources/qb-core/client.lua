local bars, callbacks, entities, screen = StandIn.bars, StandIn.callbacks, StandIn.entities, StandIn.screen
local functions = QBCore.Functions

QBCore.PlayerData = {}

function functions.GetPlayerData(receive)
  if not receive then return QBCore.PlayerData end
  StandIn.run(receive, QBCore.PlayerData)
end

RegisterNetEvent('QBCore:Player:SetPlayerData', function(data) QBCore.PlayerData = data end)

RegisterNetEvent('QBCore:Client:OnPlayerUpdated', function(key, value)
  if key == 'all' then QBCore.PlayerData = value else QBCore.PlayerData[key] = value end
  TriggerEvent('QBCore:Player:SetPlayerData', QBCore.PlayerData)
  if key == 'job' then TriggerEvent('QBCore:Client:OnJobUpdate', value) end
  if key == 'gang' then TriggerEvent('QBCore:Client:OnGangUpdate', value) end
end)

-- As the spawn selector does.
RegisterNetEvent('standIn:spawn', function()
  TriggerServerEvent('QBCore:Server:OnPlayerLoaded')
  TriggerEvent('QBCore:Client:OnPlayerLoaded')
end)

AddEventHandler('standIn:groups', function(give) give(StandIn.groups.ofQB(QBCore.PlayerData)) end)

function functions.TriggerCallback(name, ...) return callbacks.askOrAwait(name, nil, ...) end
functions.CreateClientCallback = callbacks.register

function functions.HasItem(wanted, count) return StandIn.items.has(nil, wanted, count) end
function functions.IsWearingGloves() return false end

function functions.Notify(text) screen.notify(type(text) == 'table' and text.text or text) end
RegisterNetEvent('QBCore:Notify', functions.Notify)

AddEventHandler('standIn:isDown', function(give)
  local metadata = QBCore.PlayerData.metadata or {}
  give(metadata.isdead or metadata.inlaststand)
end)

-- Qbox hands the bar to ox_lib, and QBCore to progressbar.
function functions.Progressbar(_, label, ms, useWhileDead, canCancel, ...)
  local onFinish, onCancel = select(5, ...)
  local bar = { label = label, duration = ms, useWhileDead = useWhileDead, canCancel = canCancel }
  local function finish(isCancelled) StandIn.run(not isCancelled and onFinish or isCancelled and onCancel) end
  if GetCurrentResourceName() == 'qbx_core' then
    return StandIn.run(function()
      if GetResourceState('ox_lib') == 'started' then return finish(not exports.ox_lib:progressBar(bar)) end
      finish(not bars.ox(bar))
    end)
  end
  if GetResourceState('progressbar') == 'started' then return exports.progressbar:Progress(bar, finish) end
  bars.qb(bar, finish)
end

function functions.DrawText3D(_, _, _, text) screen.prompt(text, 0) end

local textUi = { HideText = screen.hidePrompt, KeyPressed = screen.hidePrompt }
function textUi.DrawText(text) screen.prompt(text) end
textUi.ChangeText = textUi.DrawText
for name, handler in pairs(textUi) do RegisterNetEvent('qb-core:client:' .. name, handler) end

for name, pool in pairs({ Player = 'players', Vehicle = 'CVehicle', Ped = 'CPed', Object = 'CObject' }) do
  functions['Get' .. name .. 's'] = function() return entities.idsNear(pool) end
  functions['GetClosest' .. name] = function(coords) return entities.closest(pool, coords, PlayerId()) end
end

function functions.GetPlayersFromCoords(coords, radius) return entities.idsNear('players', coords, radius or 5) end
function functions.SpawnClear(coords, radius) return #entities.near('CVehicle', coords, radius) == 0 end
function functions.LoadModel(model) return true, model end

function functions.SpawnVehicle(model, receive, coords, _, warps)
  StandIn.run(receive, entities.spawnVehicle(model, coords or entities.place(), nil, warps and PlayerPedId()))
end

functions.DeleteVehicle, functions.GetPlate = DeleteEntity, entities.plate
functions.GetVehicleProperties = entities.vehicleProperties
functions.SetVehicleProperties = entities.setVehicleProperties

StandIn.export(functions, 'qb-core')
StandIn.export(textUi, 'qb-core')
StandIn.export({ GetCoreObject = function() return QBCore end }, 'qb-core')
