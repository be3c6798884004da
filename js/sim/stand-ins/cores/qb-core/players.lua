-- What QBCore and Qbox have in common. Each one's server.lua fills in `Announce`, the events that follow a change.
QBCore = { Players = {}, Functions = {} }
Announce, Drive = {}, {}

local players, characters = QBCore.Players, {}

function GroupOf(name, level, onDuty)
  level = tonumber(level) or 0
  local label, grade = name:gsub('^%l', string.upper), { level = level, name = 'Grade ' .. level }
  return { name = name, label = label, isboss = false, onduty = onDuty, grade = grade }
end

local function newCharacter(citizenid)
  return {
    citizenid = citizenid,
    cid = 1,
    job = GroupOf('unemployed', 0, true),
    gang = GroupOf('none'),
    money = { cash = 0, bank = 0, crypto = 0 },
    charinfo = {},
    metadata = {},
    items = {},
  }
end

local function playerOf(data)
  local functions = {}

  local function change(key, value)
    local previous = data[key]
    data[key] = value
    Announce[key](data, previous)
    return true
  end
  function functions.SetJob(name, grade) return change('job', GroupOf(name, grade, true)) end
  function functions.SetGang(name, grade) return change('gang', GroupOf(name, grade)) end

  function functions.SetJobDuty(onDuty)
    data.job.onduty = onDuty and true or false
    Announce.duty(data)
  end

  local function transfer(action, sign)
    return function(kind, amount, reason)
      if not data.money[kind] or amount < 0 or data.money[kind] + sign * amount < 0 then return false end
      data.money[kind] = data.money[kind] + sign * amount
      Announce.money(data)
      TriggerClientEvent('QBCore:Client:OnMoneyChange', data.source, kind, amount, action, reason or 'unknown')
      TriggerEvent('QBCore:Server:OnMoneyChange', data.source, kind, amount, action, reason or 'unknown')
      return true
    end
  end
  functions.AddMoney, functions.RemoveMoney = transfer('add', 1), transfer('remove', -1)
  function functions.GetMoney(kind) return data.money[kind] end

  return { PlayerData = data, Functions = functions, Offline = false }
end

function QBCore.Functions.GetPlayer(id) return players[tonumber(id)] end
function QBCore.Functions.GetPlayerByCitizenId(citizenid)
  for _, player in pairs(players) do
    if player.PlayerData.citizenid == citizenid then return player end
  end
end
function QBCore.Functions.GetQBPlayers() return players end
function QBCore.Functions.CreateAutomobile(_, model, coords) return CreateVehicle(model, coords, true, true) end
function QBCore.Functions.Notify(id, ...) TriggerClientEvent('QBCore:Notify', id, ...) end

AddEventHandler('__cfx_export_qb-core_GetCoreObject', function(give)
  give(function(parts)
    if not parts then return QBCore end
    local chosen = {}
    for _, name in ipairs(parts) do chosen[name] = QBCore[name] end
    return chosen
  end)
end)

function Loaded(id) return players[id] or error(('player %d is not logged in'):format(id), 0) end

function Drive.login(id, citizenid)
  characters[citizenid] = characters[citizenid] or newCharacter(citizenid)
  local data = characters[citizenid]
  data.source, data.name, data.license = id, GetPlayerName(id), GetPlayerIdentifierByType(id, 'license')
  players[id] = playerOf(data)
  Announce.login(players[id])
end

-- Both frameworks go on listing the player for 200 ms after they announce the logout.
function Drive.logout(id)
  local player = Loaded(id)
  TriggerClientEvent('QBCore:Client:OnPlayerUnload', id)
  TriggerEvent('QBCore:Server:OnPlayerUnload', id)
  SetTimeout(200, function()
    if players[id] == player then players[id] = nil end
  end)
end

function Drive.setJob(id, name, grade, onDuty)
  Loaded(id).Functions.SetJob(name, grade)
  if onDuty == false then Loaded(id).Functions.SetJobDuty(false) end
end

function Drive.setGang(id, name, grade) Loaded(id).Functions.SetGang(name, grade) end
