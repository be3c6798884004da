local function publish(data)
  TriggerEvent('QBCore:Player:SetPlayerData', data)
  TriggerClientEvent('QBCore:Player:SetPlayerData', data.source, data)
end

local function membership(data, name, grade)
  publish(data)
  TriggerEvent('qbx_core:server:onGroupUpdate', data.source, name, grade)
  TriggerClientEvent('qbx_core:client:onGroupUpdate', data.source, name, grade)
end

---A character first joins the group, while still holding the previous one, and then makes it the primary.
local function joined(key, event)
  return function(data, previous)
    local group, all = data[key], data[key .. 's']
    if group.name ~= 'unemployed' and group.name ~= 'none' and all[group.name] ~= group.grade.level then
      all[previous.name], all[group.name] = nil, group.grade.level
      data[key] = previous
      membership(data, group.name, group.grade.level)
      data[key] = group
    end
    publish(data)
    TriggerEvent('QBCore:Server:' .. event, data.source, group)
    TriggerClientEvent('QBCore:Client:' .. event, data.source, group)
  end
end

Announce.job, Announce.gang = joined('job', 'OnJobUpdate'), joined('gang', 'OnGangUpdate')
Announce.money, Announce.field = publish, publish

-- qbx_medical keeps the state bag.
local function markDown(data)
  Player(data.source).state:set('isDead', data.metadata.isdead or data.metadata.inlaststand or false, true)
end

function Announce.metadata(data, key, previous)
  publish(data)
  TriggerEvent('qbx_core:server:onSetMetaData', key, previous, data.metadata[key], data.source)
  if key == 'isdead' or key == 'inlaststand' then markDown(data) end
end

function Announce.duty(data)
  TriggerEvent('QBCore:Server:SetDuty', data.source, data.job.onduty)
  TriggerClientEvent('QBCore:Client:SetDuty', data.source, data.job.onduty)
  publish(data)
end

function Announce.login(player)
  local data = player.PlayerData
  data.jobs, data.gangs = data.jobs or {}, data.gangs or {}
  markDown(data)
  publish(data)
  TriggerEvent('QBCore:Server:PlayerLoaded', player)
end

AddEventHandler('playerDropped', function() QBCore.Players[source] = nil end)

exports('GetPlayer', QBCore.Functions.GetPlayer)
exports('GetQBPlayers', QBCore.Functions.GetQBPlayers)
exports('Notify', QBCore.Functions.Notify)
exports('AddMoney', function(id, ...) return Loaded(id).Functions.AddMoney(...) end)
exports('SetMetadata', function(id, ...) return Loaded(id).Functions.SetMetaData(...) end)
exports('RemoveMoney', function(id, ...) return Loaded(id).Functions.RemoveMoney(...) end)
exports('GetJobs', function() return QBCore.Shared.Jobs end)
exports('GetGangs', function() return QBCore.Shared.Gangs end)
exports('GetPlayersData', function()
  local all = {}
  for _, player in pairs(QBCore.Players) do all[#all + 1] = player.PlayerData end
  return all
end)

function Kit.setDuty(id, onDuty) Loaded(id).Functions.SetJobDuty(onDuty) end

function Kit.removeJob(id)
  local data = Loaded(id).PlayerData
  local name = data.job.name
  data.jobs[name], data.job = nil, GroupOf('unemployed', 0, true)
  membership(data, name)
end
