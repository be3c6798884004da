local players, characters = {}, {}

local function jobOf(name, grade, onDuty)
  return {
    name = name,
    label = name:gsub('^%l', string.upper),
    grade = grade,
    grade_name = 'grade' .. grade,
    grade_label = 'Grade ' .. grade,
    grade_salary = 0,
    onDuty = onDuty and name ~= 'unemployed',
    skin_male = {},
    skin_female = {},
  }
end

local function newCharacter(identifier)
  local accounts = {}
  for index, name in ipairs({ 'money', 'bank', 'black_money' }) do
    accounts[index] = { index = index, name = name, label = name, money = 0, round = true }
  end
  return { identifier = identifier, job = jobOf('unemployed', 0, false), accounts = accounts, group = 'user' }
end

local function withMethods(self)
  function self.getIdentifier() return self.identifier end
  function self.getName() return self.name end
  function self.getJob() return self.job end
  function self.triggerEvent(name, ...) TriggerClientEvent(name, self.source, ...) end
  function self.showNotification(text) self.triggerEvent('esx:showNotification', text) end

  function self.setJob(name, grade, onDuty)
    local previous = self.job
    self.job = jobOf(name, tonumber(grade), onDuty ~= false)
    TriggerEvent('esx:setJob', self.source, self.job, previous)
    self.triggerEvent('esx:setJob', self.job, previous)
  end

  function self.getAccount(name)
    for _, account in ipairs(self.accounts) do
      if account.name == name then return account end
    end
  end

  local function transfer(event, sign)
    return function(name, amount, reason)
      local account = self.getAccount(name) or error('there is no account called ' .. tostring(name))
      account.money = account.money + sign * amount
      self.triggerEvent('esx:setAccountMoney', account)
      TriggerEvent(event, self.source, name, amount, reason or 'Unknown')
    end
  end
  self.addAccountMoney = transfer('esx:addAccountMoney', 1)
  self.removeAccountMoney = transfer('esx:removeAccountMoney', -1)
  function self.addMoney(amount, reason) self.addAccountMoney('money', amount, reason) end
  function self.removeMoney(amount, reason) self.removeAccountMoney('money', amount, reason) end
  function self.getMoney() return self.getAccount('money').money end
  return self
end

local function unload(id, reason)
  if not players[id] then return end
  TriggerEvent('esx:playerDropped', id, reason)
  players[id] = nil
end

AddEventHandler('playerDropped', function(reason) unload(source, reason) end)

ESX = {}

function ESX.GetPlayerFromId(id) return players[tonumber(id)] end

function ESX.Player(id)
  local player = ESX.GetPlayerFromId(id)
  if not player then return nil end
  local methods = { src = player.source }
  for name, value in pairs(player) do methods[name] = type(value) == 'function' and value or nil end
  return methods
end

function ESX.GetExtendedPlayers(key, value)
  local found = {}
  for _, player in pairs(players) do
    if not key or (key == 'job' and player.job.name or player[key]) == value then found[#found + 1] = player end
  end
  return found
end

exports('getSharedObject', function() return ESX end)

Announce = {}

function Announce.login(player)
  TriggerEvent('esx:playerLoaded', player.source, player, false)
  local forClient = { identifier = player.identifier, job = player.job, accounts = player.accounts }
  player.triggerEvent('esx:playerLoaded', forClient, false)
end

-- What the simulator calls.
Drive = {}

function Loaded(id) return players[id] or error(('player %d is not logged in'):format(id), 0) end

function Drive.login(id, identifier)
  characters[identifier] = characters[identifier] or withMethods(newCharacter(identifier))
  local player = characters[identifier]
  player.source, player.playerId, player.name = id, id, GetPlayerName(id)
  player.license = GetPlayerIdentifierByType(id, 'license')
  players[id] = player
  Announce.login(player)
end

function Drive.logout(id)
  TriggerEvent('esx:playerLogout', id)
  unload(id, 'esx_player_logout')
  TriggerClientEvent('esx:onPlayerLogout', id)
end

function Drive.setJob(id, name, grade, onDuty) Loaded(id).setJob(name, grade or 0, onDuty) end

function Drive.setDuty(id, onDuty) Drive.setJob(id, Loaded(id).job.name, Loaded(id).job.grade, onDuty) end

function Drive.removeJob(id) Drive.setJob(id, 'unemployed') end

function Drive.setGang() error('ESX has no gangs: use setJob', 0) end
