local functions, groups = QBCore.Functions, StandIn.groups
local api = {}

local CATALOGUES = {
  GetJobs = 'Jobs', GetGangs = 'Gangs', GetWeapons = 'Weapons',
  GetVehiclesByName = 'Vehicles', GetVehiclesByHash = 'Vehicles',
}
for name, catalogue in pairs(CATALOGUES) do
  api[name] = function(key) return functions.GetShared(catalogue, key) end
end
api.GetJob, api.GetGang = api.GetJobs, api.GetGangs

local function gradesOf(data)
  local grades = table.clone(data.jobs or {})
  for name, grade in pairs(data.gangs or {}) do grades[name] = grade end
  return grades
end

if not StandIn.isServer then
  api.GetPlayerData = functions.GetPlayerData
  function api.Notify(text) functions.Notify(text) end
  function api.GetGroups() return gradesOf(QBCore.PlayerData) end
  function api.HasGroup(filter) return groups.match(groups.ofQB(QBCore.PlayerData), filter) end
  api.HasPrimaryGroup = api.HasGroup
  RegisterNetEvent('QBCore:Client:OnPlayerUnload', function() TriggerEvent('qbx_core:client:playerLoggedOut') end)
  return StandIn.export(api)
end

local AS_IN_QBCORE = 'GetPlayerByCitizenId GetPlayerByPhone GetSource CreateUseableItem CanUseItem HasPermission'
for name in AS_IN_QBCORE:gmatch('%S+') do api[name] = functions[name] end

-- These take a server id or a citizen id first.
local METHODS = {
  RemoveMoney = 'RemoveMoney', SetMoney = 'SetMoney', GetMoney = 'GetMoney', SetJob = 'SetJob', SetGang = 'SetGang',
  SetJobDuty = 'SetJobDuty', SetMetadata = 'SetMetaData', GetMetadata = 'GetMetaData', SetPlayerData = 'SetPlayerData',
  AddMoney = 'AddMoney',
}
for name, method in pairs(METHODS) do
  api[name] = function(id, ...)
    local player = functions.GetPlayer(id) or functions.GetPlayerByCitizenId(id)
    return player ~= nil and player.Functions[method](...)
  end
end

function api.GetDutyCountJob(name)
  local ids, count = functions.GetPlayersOnDuty(name)
  return count, ids
end
api.GetDutyCountType = api.GetDutyCountJob

function api.GetGroups(id) return gradesOf(Loaded(id).PlayerData) end
function api.HasGroup(id, filter) return groups.match(groups.ofQB(Loaded(id).PlayerData), filter) end
api.HasPrimaryGroup, api.ExploitBan, api.DeleteVehicle = api.HasGroup, DropPlayer, DeleteEntity

StandIn.export(api)
