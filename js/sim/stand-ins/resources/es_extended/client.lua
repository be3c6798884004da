local callbacks = StandIn.callbacks

ESX.PlayerData, ESX.PlayerLoaded = {}, false

function ESX.GetPlayerData() return ESX.PlayerData end
function ESX.IsPlayerLoaded() return ESX.PlayerLoaded end

function ESX.SetPlayerData(key, value)
  local previous = ESX.PlayerData[key]
  ESX.PlayerData[key] = value
  TriggerEvent('esx:setPlayerData', key, value, previous)
end

RegisterNetEvent('esx:playerLoaded', function(data)
  ESX.PlayerData, ESX.PlayerLoaded = data, true
  SetTimeout(0, function()
    TriggerServerEvent('esx:onPlayerSpawn')
    TriggerEvent('esx:onPlayerSpawn')
    TriggerEvent('playerSpawned', GetEntityCoords(PlayerPedId()))
  end)
end)

RegisterNetEvent('esx:onPlayerLogout', function() ESX.PlayerLoaded = false end)
RegisterNetEvent('esx:setJob', function(job) ESX.SetPlayerData('job', job) end)
RegisterNetEvent('standIn:inventory', function(inventory) ESX.SetPlayerData('inventory', inventory) end)

RegisterNetEvent('esx:setAccountMoney', function(account)
  ESX.PlayerData.accounts[account.index] = account
  ESX.SetPlayerData('accounts', ESX.PlayerData.accounts)
  if account.name == 'money' then ESX.SetPlayerData('money', account.money) end
end)

AddEventHandler('standIn:groups', function(give)
  local job = ESX.PlayerData.job
  give(job and { [job.name] = job.grade } or {})
end)

function ESX.GetAccount(name)
  for _, account in ipairs(ESX.PlayerData.accounts) do
    if account.name == name then return account end
  end
end

function ESX.SearchInventory(names, givesCount)
  local found = {}
  for _, name in ipairs(StandIn.list(names)) do
    local item = StandIn.items.describe(name)
    item.count = StandIn.items.count(nil, name)
    found[name] = givesCount and item.count or item
  end
  return found[names] or found
end

function ESX.TriggerServerCallback(name, ...) callbacks.ask(name, nil, ...) end
function ESX.AwaitServerCallback(name, ...) return callbacks.await(name, nil, ...) end
ESX.RegisterClientCallback = callbacks.register

function ESX.SecureNetEvent(name, handler)
  RegisterNetEvent(name, function(...) StandIn.run(handler, ...) end)
end

exports('getSharedObject', function() return ESX end)
