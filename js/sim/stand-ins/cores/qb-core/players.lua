-- What QBCore and Qbox have in common. Each one's server.lua fills in `Announce`, the events that follow a change.
QBCore = { Players = {}, Functions = {} }
Announce, Kit = {}, {}

-- A restart forgets who is logged in. The characters outlast it in a state bag, as they do in a database.
local STORED <const> = 'standIn:' .. GetCurrentResourceName()
local players, characters = QBCore.Players, GlobalState[STORED] or {}
local leaving, refused, payments = {}, {}, {}
local JOB_TYPES = {
  police = 'leo', sheriff = 'leo', bcso = 'leo', sasp = 'leo', ambulance = 'ems', mechanic = 'mechanic',
}
local BANK_OVERDRAFT <const> = 5000

function GroupOf(name, level, onDuty)
  level = tonumber(level) or 0
  local label, grade = name:gsub('^%l', string.upper), { level = level, name = 'Grade ' .. level, payment = 0 }
  local kind = JOB_TYPES[name] or 'none'
  return { name = name, label = label, type = kind, payment = 0, isboss = false, onduty = onDuty, grade = grade }
end

local function newCharacter(citizenid)
  return {
    citizenid = citizenid,
    cid = 1,
    job = GroupOf('unemployed', 0, true),
    gang = GroupOf('none'),
    money = { cash = 0, bank = 0, crypto = 0 },
    charinfo = {},
    metadata = { isdead = false, inlaststand = false },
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

  function functions.SetMetaData(key, value)
    local previous = data.metadata[key]
    data.metadata[key] = value
    Announce.metadata(data, key, previous)
  end
  function functions.GetMetaData(key) return data.metadata[key] end

  local function transfer(action, balanceAfter)
    return function(kind, amount, reason)
      if type(kind) ~= 'string' then error(("the account comes first, as in ('cash', 500), not %s"):format(kind), 0) end
      kind, amount, reason = kind:lower(), tonumber(amount), reason or 'unknown'
      if not amount or amount < 0 or not data.money[kind] or action == 'add' and refused[data.source] then
        return false
      end
      local balance = balanceAfter(data.money[kind], amount)
      if balance < (kind == 'bank' and -BANK_OVERDRAFT or 0) then return false end
      data.money[kind] = balance
      if action == 'add' then
        payments[#payments + 1] = { character = data.citizenid, account = kind, amount = amount, reason = reason }
      end
      Announce.money(data)
      TriggerClientEvent('QBCore:Client:OnMoneyChange', data.source, kind, amount, action, reason)
      TriggerEvent('QBCore:Server:OnMoneyChange', data.source, kind, amount, action, reason)
      return true
    end
  end
  functions.AddMoney = transfer('add', function(balance, amount) return balance + amount end)
  functions.RemoveMoney = transfer('remove', function(balance, amount) return balance - amount end)
  functions.SetMoney = transfer('set', function(_, amount) return amount end)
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

AddEventHandler('onResourceStop', function(resource)
  if resource == GetCurrentResourceName() then GlobalState:set(STORED, characters, false) end
end)

function Loaded(id) return players[id] or error(('player %d is not logged in'):format(id), 0) end

function Kit.login(id, citizenid, name, isNew)
  characters[citizenid] = not isNew and characters[citizenid] or newCharacter(citizenid)
  local data = characters[citizenid]
  if name or not data.charinfo.firstname then
    data.charinfo.firstname, data.charinfo.lastname = (name or 'Player ' .. id):match('^(%S*)%s*(.*)$')
  end
  data.source, data.name, data.license = id, GetPlayerName(id), GetPlayerIdentifierByType(id, 'license')
  players[id], leaving[id] = playerOf(data), nil
  Kit.addInventory(players[id])
  Announce.login(players[id])
end

-- Both frameworks go on listing the player for 200 ms after they announce the logout.
function Kit.logout(id)
  local player = players[id]
  leaving[id] = true
  TriggerClientEvent('QBCore:Client:OnPlayerUnload', id)
  TriggerEvent('QBCore:Server:OnPlayerUnload', id)
  SetTimeout(200, function()
    if players[id] == player then players[id] = nil end
  end)
end

function Kit.job(id)
  local job = players[id] and not leaving[id] and players[id].PlayerData.job
  return job and { name = job.name, grade = job.grade.level, onDuty = job.onduty }
end

function Kit.setJob(id, name, grade, onDuty)
  Loaded(id).Functions.SetJob(name, grade)
  if onDuty == false then Loaded(id).Functions.SetJobDuty(false) end
end

function Kit.setGang(id, name, grade) Loaded(id).Functions.SetGang(name, grade) end

-- As the ambulance job does.
function Kit.setDown(id, isDown)
  Loaded(id).Functions.SetMetaData('inlaststand', false)
  Loaded(id).Functions.SetMetaData('isdead', isDown)
end

function Kit.setCuffed(id, isCuffed) Loaded(id).Functions.SetMetaData('ishandcuffed', isCuffed) end

function Kit.metadata(id) return Loaded(id).PlayerData.metadata end

function Kit.money(id) return Loaded(id).PlayerData.money end

function Kit.setMoney(id, account, amount)
  if Loaded(id).Functions.SetMoney(account == 'money' and 'cash' or account, amount) then return end
  error(('The account is cash, bank or crypto, not %s'):format(account), 0)
end

function Kit.refuseMoney(id, refuses) refused[id] = refuses end

function Kit.payments() return payments end
