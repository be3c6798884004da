local data = {}
local core = { Functions = {} }

function core.Functions.GetPlayerData(callback)
  if callback then callback(data) end
  return data
end

function core.Functions.Notify(text) print('notification: ' .. (type(text) == 'table' and text.text or text)) end

RegisterNetEvent('QBCore:Notify', core.Functions.Notify)
RegisterNetEvent('QBCore:Player:SetPlayerData', function(all) data = all end)
RegisterNetEvent('QBCore:Client:OnPlayerUpdated', function(key, value)
  if key == 'all' then data = value else data[key] = value end
  if key == 'job' then TriggerEvent('QBCore:Client:OnJobUpdate', value) end
  if key == 'gang' then TriggerEvent('QBCore:Client:OnGangUpdate', value) end
end)

AddEventHandler('__cfx_export_qb-core_GetCoreObject', function(give)
  give(function() return core end)
end)
