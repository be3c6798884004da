local function updated(data, key)
  local value = key == 'all' and data or data[key]
  TriggerEvent('QBCore:Server:OnPlayerUpdated', data.source, key, value)
  if key == 'all' or key == 'job' then TriggerEvent('QBCore:Server:OnJobUpdate', data.source, data.job) end
  if key == 'all' or key == 'gang' then TriggerEvent('QBCore:Server:OnGangUpdate', data.source, data.gang) end
  TriggerClientEvent('QBCore:Client:OnPlayerUpdated', data.source, key, value)
end

Announce.field = updated
function Announce.job(data) updated(data, 'job') end
function Announce.duty(data) updated(data, 'job') end
function Announce.gang(data) updated(data, 'gang') end
function Announce.money(data) updated(data, 'money') end
function Announce.metadata(data) updated(data, 'metadata') end

function Announce.login(player)
  TriggerEvent('QBCore:Server:PlayerLoaded', player)
  TriggerEvent('QBCore:Player:SetPlayerData', player.PlayerData)
  updated(player.PlayerData, 'all')
end

AddEventHandler('playerDropped', function()
  local id = source
  if not QBCore.Players[id] then return end
  TriggerEvent('QBCore:Server:PlayerDropped', id)
  TriggerEvent('QBCore:Server:OnPlayerUnload', id)
  QBCore.Players[id] = nil
end)

exports('GetShared', function(...) return QBCore.Functions.GetShared(...) end)

-- As by the duty toggle, which alone raises SetDuty.
function Kit.setDuty(id, onDuty)
  Loaded(id).Functions.SetJobDuty(onDuty)
  TriggerEvent('QBCore:Server:SetDuty', id, onDuty)
  TriggerClientEvent('QBCore:Client:SetDuty', id, onDuty)
end

function Kit.removeJob(id) Kit.setJob(id, 'unemployed') end
