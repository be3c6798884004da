// Cores as small as they can be, each with the exports and events of one period. All have the same driver, as globals:
// Login(id, character), Logout(id), SetJob(id, name), SetGang(id, name), and SetDuty(id, onDuty) where there is duty.
// `Reads` counts the players that were asked for.

export interface OldCore {
  folder: string;
  serverLua: string;
  manifest?: string;
  events: Record<'login' | 'logout' | 'job', string>;
  hasDuty: boolean;
}

/** Each lets go of a player some time after it has announced the logout. */
const common = (announce: string) => `
  Players, Reads = {}, 0
  function Read(id) Reads = Reads + 1 return Players[id] end
  function Logout(id)
    local player = Players[id]
    if not player then return end
    ${announce}
    SetTimeout(200, function() if Players[id] == player then Players[id] = nil end end)
  end
  AddEventHandler('playerDropped', function() Logout(source) end)
  for _, name in ipairs { 'Logout', 'SetJob', 'SetGang', 'SetDuty' } do
    AddEventHandler('core:' .. name, function(...) _G[name](...) end)
  end`;

const QB_EVENTS = {
  login: 'QBCore:Server:PlayerLoaded',
  logout: 'QBCore:Server:OnPlayerUnload',
  job: 'QBCore:Server:OnJobUpdate',
};

/** `month` is as 202107. */
const qbPlayers = (month: number) => `
  local function since(first, event, ...) if ${month} >= first then TriggerEvent(event, ...) end end
  ${common(`since(202208, '${QB_EVENTS.logout}', id)`)}
  local function group(name) return { name = name, onduty = true, grade = { level = 0 } } end
  function SetData(id, key, value)
    Players[id].PlayerData[key] = value
    since(202208, 'QBCore:Player:SetPlayerData', Players[id].PlayerData)
  end
  function Login(id, citizenid)
    Players[id] = { PlayerData = { source = id, citizenid = citizenid, job = group 'unemployed', gang = group 'none' } }
    since(202108, '${QB_EVENTS.login}', Players[id])
    SetData(id, 'money', {})
  end
  function SetJob(id, name)
    SetData(id, 'job', group(name))
    since(202202, '${QB_EVENTS.job}', id, Players[id].PlayerData.job)
  end
  function SetGang(id, name)
    SetData(id, 'gang', group(name))
    since(202208, 'QBCore:Server:OnGangUpdate', id, Players[id].PlayerData.gang)
  end
  function SetDuty(id, onDuty)
    local job = Players[id].PlayerData.job
    job.onduty = onDuty
    since(202304, '${QB_EVENTS.job}', id, job)
    SetData(id, 'job', job)
  end`;

export const qbCore = (month: number): OldCore => ({
  folder: 'qb-core',
  events: QB_EVENTS,
  hasDuty: true,
  serverLua: `${qbPlayers(month)}
    local core = { Functions = { GetPlayer = Read, CreateAutomobile = ${month} >= 202304 and function() end or nil } }
    if ${month} >= 202109 then exports('GetCoreObject', function() return core end)
    else AddEventHandler('QBCore:GetObject', function(give) give(core) end) end`,
});

export const qbox117: OldCore = {
  folder: 'qbx_core',
  events: QB_EVENTS,
  hasDuty: true,
  manifest: "provide 'qb-core'",
  serverLua: `${qbPlayers(202406)} exports('GetPlayer', Read) exports('AddPlayerToJob', function() end)`,
};

/** Each has the `job2` of a fork. 1.1 sends no xPlayer at login, and 1.9 answers the old event with an error. */
export const esx = (version: '1.1' | '1.2' | '1.9'): OldCore => ({
  folder: 'es_extended',
  events: { login: 'esx:playerLoaded', logout: 'esx:playerDropped', job: 'esx:setJob' },
  hasDuty: false,
  serverLua: `${common("TriggerEvent('esx:playerDropped', id)")}
    function Login(id, identifier)
      local player = { identifier = identifier, job = { name = 'unemployed', grade = 0 }, job2 = {} }
      function player.getJob() return player.job end
      Players[id] = player
      TriggerEvent('esx:playerLoaded', id, '${version}' ~= '1.1' and player or nil)
    end
    local function setter(field, event)
      return function(id, name)
        Players[id][field] = { name = name, grade = '0' }
        TriggerEvent(event, id, Players[id][field])
      end
    end
    SetJob, SetGang = setter('job', 'esx:setJob'), setter('job2', 'esx:setJob2')
    Jobs = {}
    local shared, exported = { GetPlayerFromId = Read, Jobs = Jobs }, '${version}' == '1.9'
    if exported then exports('getSharedObject', function() return shared end) end
    AddEventHandler('esx:getSharedObject', function(give) give(assert(not exported, 'use the export') and shared) end)`,
});

export const renamed = (core: OldCore, provides = false): OldCore => ({
  ...core,
  folder: 'city_core',
  manifest: provides ? `provide '${core.folder}'` : core.manifest,
});
