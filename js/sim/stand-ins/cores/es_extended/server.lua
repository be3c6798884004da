-- A restart forgets who is logged in. The characters outlast it in a state bag, as they do in a database.
local players, characters, refused, payments = {}, {}, {}, {}
local stored = GlobalState['standIn:esx'] or {}
local JOB_TYPES = { police = 'leo', sheriff = 'leo', ambulance = 'ems', mechanic = 'mechanic' }

local function jobOf(name, grade, onDuty)
  return {
    name = name,
    label = name:gsub('^%l', string.upper),
    type = JOB_TYPES[name] or 'civ',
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
  local job = jobOf('unemployed', 0, false)
  return { identifier = identifier, job = job, accounts = accounts, group = 'user', metadata = {} }
end

local function withMethods(self)
  function self.getIdentifier() return self.identifier end
  function self.getName() return self.name end
  function self.setName(name) self.name = name end
  function self.getMeta(key) return key and self.metadata[key] or not key and self.metadata or nil end
  function self.setMeta(key, value) self.metadata[key] = value end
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

  local function transfer(event, balanceAfter)
    return function(name, amount, reason)
      local account = self.getAccount(name)
      if not account then error(('The account is money, bank or black_money, not %s'):format(name), 0) end
      if event == 'esx:addAccountMoney' and refused[self.source] then error('The payment was refused', 0) end
      account.money = balanceAfter(account.money, amount)
      self.triggerEvent('esx:setAccountMoney', account)
      TriggerEvent(event, self.source, name, amount, reason or 'Unknown')
    end
  end
  self.addAccountMoney = transfer('esx:addAccountMoney', function(balance, amount) return balance + amount end)
  self.removeAccountMoney = transfer('esx:removeAccountMoney', function(balance, amount) return balance - amount end)
  self.setAccountMoney = transfer('esx:setAccountMoney', function(_, amount) return math.floor(amount + 0.5) end)
  function self.getAccounts(isMinimal)
    local balances = {}
    for _, account in ipairs(self.accounts) do balances[account.name] = account.money end
    return isMinimal and balances or self.accounts
  end
  function self.addMoney(amount, reason) self.addAccountMoney('money', amount, reason) end
  function self.removeMoney(amount, reason) self.removeAccountMoney('money', amount, reason) end
  function self.getMoney() return self.getAccount('money').money end
  return self
end

local function unload(id, reason)
  if not players[id] then return end
  TriggerEvent('esx:playerDropped', id, reason)
  if Player(id).state.isDead then Player(id).state.isDead = false end
  players[id] = nil
end

AddEventHandler('onResourceStop', function(resource)
  if resource ~= GetCurrentResourceName() then return end
  for identifier, player in pairs(characters) do
    stored[identifier] = {}
    for key in ('identifier fullName job accounts group metadata'):gmatch('%S+') do
      stored[identifier][key] = player[key]
    end
  end
  GlobalState:set('standIn:esx', stored, false)
end)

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

function Announce.login(player, isNew)
  TriggerEvent('esx:playerLoaded', player.source, player, isNew)
  local forClient = { identifier = player.identifier, job = player.job, accounts = player.accounts }
  player.triggerEvent('esx:playerLoaded', forClient, isNew)
end

-- What the test kit calls.
Kit = {}

function Loaded(id) return players[id] or error(('player %d is not logged in'):format(id), 0) end

function Kit.login(id, identifier, name, isNew)
  if isNew then characters[identifier], stored[identifier] = nil, nil end
  characters[identifier] = characters[identifier] or withMethods(stored[identifier] or newCharacter(identifier))
  local player = characters[identifier]
  player.fullName = name or player.fullName
  player.source, player.playerId, player.name = id, id, player.fullName or GetPlayerName(id)
  player.license = GetPlayerIdentifierByType(id, 'license')
  players[id] = player
  Kit.addInventory(player)
  Announce.login(player, isNew)
end

function Kit.logout(id)
  TriggerEvent('esx:playerLogout', id)
  unload(id, 'esx_player_logout')
  TriggerClientEvent('esx:onPlayerLogout', id)
end

function Kit.job(id)
  local job = players[id] and players[id].job
  return job and { name = job.name, grade = job.grade, onDuty = job.onDuty }
end

function Kit.setJob(id, name, grade, onDuty) Loaded(id).setJob(name, grade or 0, onDuty) end

function Kit.setDuty(id, onDuty) Kit.setJob(id, Loaded(id).job.name, Loaded(id).job.grade, onDuty) end

function Kit.removeJob(id) Kit.setJob(id, 'unemployed') end

function Kit.setGang() error('ESX has no gangs: use setJob', 0) end

-- As esx_ambulancejob does.
function Kit.setDown(id, isDown) Player(Loaded(id).source).state:set('isDead', isDown, true) end

function Kit.metadata(id) return Loaded(id).metadata end

function Kit.money(id) return Loaded(id).getAccounts(true) end

function Kit.setMoney(id, account, amount)
  Loaded(id).setAccountMoney(account == 'cash' and 'money' or account, amount)
end

function Kit.refuseMoney(id, refuses) refused[id] = refuses end

AddEventHandler('esx:addAccountMoney', function(id, account, amount, reason)
  payments[#payments + 1] = { character = Loaded(id).identifier, account = account, amount = amount, reason = reason }
end)

function Kit.payments() return payments end
