local QBCore = exports['qb-core']:GetCoreObject()

local FEE, REACH, REPAIR_SECONDS = 350, 10.0, 15

-- By list id, which holds the driver's citizen id: one call for each character.
---@type table<string, { spot: vector3, driver: string, mechanic: string? }>
local calls = {}

local function taskUI(name, ...)
  TriggerEvent('qb-taskui:server:' .. name, ...)
end

local function whereIs(Player)
  return GetEntityCoords(GetPlayerPed(Player.PlayerData.source))
end

local function canWorkOn(call, Player)
  local job = Player.PlayerData.job
  return job.name == 'mechanic' and job.onduty and #(whereIs(Player) - call.spot) <= REACH
end

RegisterCommand('breakdown', function(player)
  local Driver = QBCore.Functions.GetPlayer(player)
  if not Driver then return end
  local list, spot = 'roadside:' .. Driver.PlayerData.citizenid, whereIs(Driver)
  if calls[list] then return end

  taskUI('Create', {
    id = list,
    title = 'Roadside assistance',
    description = ('The driver pays $%d for the repair.'):format(FEE),
    maxTime = 900,
    autoClose = 5,
    objectives = {
      { id = 'arrive', text = 'A mechanic reaches the car', description = 'Type /repair there', coords = spot },
      { id = 'repair', text = 'The mechanic fixes the engine' },
    },
  }, function(created)
    if not created then return end
    calls[list] = { spot = spot, driver = Driver.PlayerData.citizenid }
    taskUI('Show', list, Driver)
    taskUI('ShowToGroup', list, { job = 'mechanic', onDuty = true })
  end)
end, false)

RegisterCommand('repair', function(player)
  local Mechanic = QBCore.Functions.GetPlayer(player)
  if not Mechanic then return end

  for list, call in pairs(calls) do
    if not call.mechanic and canWorkOn(call, Mechanic) then
      call.mechanic = Mechanic.PlayerData.citizenid
      taskUI('SetStatus', list, 'arrive', 'complete')
      return taskUI('SetTaskTimer', list, 'repair', REPAIR_SECONDS)
    end
  end
end, false)

-- The fee moves from one player to the other, so two friends cannot make money out of nothing.
local function settle(call)
  local Driver = QBCore.Functions.GetPlayerByCitizenId(call.driver)
  local Mechanic = QBCore.Functions.GetPlayerByCitizenId(call.mechanic)
  if not Driver or not Mechanic or not canWorkOn(call, Mechanic) then return false end
  -- QBCore lets a bank account go below zero.
  if Driver.PlayerData.money.bank < FEE then return false end
  if not Driver.Functions.RemoveMoney('bank', FEE, 'roadside') then return false end
  Mechanic.Functions.AddMoney('bank', FEE, 'roadside')
  -- The car belongs to a client: have your vehicle script handle this server-only event.
  TriggerEvent('qb-roadside:server:Repaired', Driver.PlayerData.source)
  return true
end

-- These events are raised for every list on the server, so check the id.
AddEventHandler('qb-taskui:server:OnTaskTimerEnd', function(list)
  local call = calls[list]
  if not call then return end
  if settle(call) then return taskUI('SetStatus', list, 'repair', 'complete') end
  call.mechanic = nil
  taskUI('SetStatus', list, 'arrive', 'pending')
end)

AddEventHandler('qb-taskui:server:OnTimerEnd', function(list)
  if calls[list] then taskUI('Destroy', list) end
end)

AddEventHandler('qb-taskui:server:OnDestroy', function(list) calls[list] = nil end)
