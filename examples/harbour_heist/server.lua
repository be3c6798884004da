-- These exports outlive a restart of the library. A table from GetLib() would not.
local cc = exports.cc_lib

-- The running heist, if there is one: its list, its stage and the spots that are left.
local heist
local opensAt = 0

local function isNear(player, spot, radius)
  return #(GetEntityCoords(GetPlayerPed(player)) - spot) <= radius
end

local function tell(player, text)
  TriggerClientEvent('chat:addMessage', player, { args = { 'Harbour', text } })
end

-- The crew is whoever sees the list.
local function inCrew(player)
  for _, member in ipairs(cc:TaskUI_GetViewers(heist.list)) do
    if member == player then return true end
  end
  return false
end

local function markSpots(list, spots)
  for _, member in ipairs(cc:TaskUI_GetViewers(list)) do TriggerClientEvent('harbour_heist:spots', member, spots) end
end

-- One who joins needs the blips, as does one who crashed: only the list comes back by itself, under a new server id.
local function markForReturns(list)
  local marked = {}
  while heist and heist.list == list do
    local isRunning = GetResourceState('cc_lib') == 'started'
    if isRunning and not cc:TaskUI_Exists(list) then return end
    for _, member in ipairs(isRunning and cc:TaskUI_GetViewers(list) or {}) do
      if not marked[member] then TriggerClientEvent('harbour_heist:spots', member, heist.spots) end
      marked[member] = true
    end
    Wait(2000)
  end
end

local function beginStage(index)
  local stage = Config.stages[index]
  heist.stage, heist.spots = index, { table.unpack(stage.spots) }
  if stage.seconds then cc:TaskUI_SetTaskTimer(heist.list, stage.id, stage.seconds) end
  markSpots(heist.list, heist.spots)
end

local function finish(list)
  heist, opensAt = nil, GetGameTimer() + Config.cooldownSeconds * 1000
  markSpots(list, {})
  SetTimeout(6000, function() cc:TaskUI_Destroy(list) end)
end

-- Says whether the player was paid. Qbox answers to qb-core too.
local function pay(player, amount)
  if GetResourceState('qb-core') == 'started' then
    local Player = exports['qb-core']:GetCoreObject().Functions.GetPlayer(player)
    return Player and Player.Functions.AddMoney('cash', amount, 'harbour_heist')
  elseif GetResourceState('es_extended') == 'started' then
    local xPlayer = exports.es_extended:getSharedObject().GetPlayerFromId(player)
    if xPlayer then xPlayer.addAccountMoney('money', amount, 'harbour_heist') end
    return xPlayer ~= nil
  end
end

local function onComplete(list)
  local crew = cc:TaskUI_GetViewers(list)
  local isTooFast = GetGameTimer() - heist.startedAt < Config.minSeconds * 1000
  local share = Config.take // #crew
  finish(list)
  for _, member in ipairs(crew) do
    local isPaid = not isTooFast and pay(member, share)
    tell(member, isPaid and ('Your share is $%d.'):format(share) or 'You were not paid.')
  end
  print((isTooFast and 'The crew of %d was too fast to be paid.' or 'The crew of %d got away.'):format(#crew))
end

local function onTimerEnd(list)
  if not heist or heist.list ~= list then return end
  -- The first stage that is left pending would light up as the next one.
  for index = #Config.stages, heist.stage, -1 do cc:TaskUI_SetStatus(list, Config.stages[index].id, 'failed') end
  print('The day shift arrived, and the crew left with nothing.')
  finish(list)
end

local function onTaskTimerEnd(list)
  if not heist or heist.list ~= list then return end
  cc:TaskUI_DeductTime(list, Config.stages[heist.stage].penaltySeconds)
end

local function objectives()
  local result = {}
  for index, stage in ipairs(Config.stages) do
    result[index] = { id = stage.id, text = stage.text }
    if #stage.spots > 1 then result[index].counter = { current = #stage.spots, total = #stage.spots } end
  end
  return result
end

local function join(player)
  if inCrew(player) then return end
  if heist.stage > 1 then return tell(player, 'Another crew is already inside.') end
  cc:TaskUI_Show(heist.list, player)
end

-- The first to type it at the pier starts the heist. Others type it there to join, until the fence is cut.
RegisterCommand('harbour', function(player)
  if player == 0 then return print('Only a player can start the heist.') end
  if not isNear(player, Config.meetingPoint, Config.crewRadius) then return tell(player, 'Meet at the pier first.') end
  -- An admin may have destroyed the list, which ends the heist.
  if heist and cc:TaskUI_Exists(heist.list) then return join(player) end
  if GetGameTimer() < opensAt then return tell(player, 'The guards are still on alert.') end

  local list = cc:TaskUI_Create({
    title = 'Night Shift',
    description = 'Empty container 47 before dawn.',
    maxTime = Config.seconds,
    objectives = objectives(),
    onComplete = onComplete,
    onTimerEnd = onTimerEnd,
    onTaskTimerEnd = onTaskTimerEnd,
  })
  if not list then return end

  cc:TaskUI_Show(list, player)
  heist = { list = list, startedAt = GetGameTimer() }
  beginStage(1)
  CreateThread(function() markForReturns(list) end)
end, false)

local function completeStage()
  local list, stage, following = heist.list, Config.stages[heist.stage], heist.stage + 1
  if stage.seconds then cc:TaskUI_ClearTaskTimer(list, stage.id) end
  if stage.bonusSeconds then cc:TaskUI_AddTime(list, stage.bonusSeconds) end
  cc:TaskUI_SetStatus(list, stage.id, 'complete')
  if Config.stages[following] then beginStage(following) end
end

RegisterNetEvent('harbour_heist:use', function()
  local player = source
  if not heist or not inCrew(player) then return end

  local stage = Config.stages[heist.stage]
  for index, spot in ipairs(heist.spots) do
    if isNear(player, spot, Config.reach) then
      table.remove(heist.spots, index)
      if #stage.spots > 1 then cc:TaskUI_IncrementCounter(heist.list, stage.id, -1) end
      if #heist.spots == 0 then return completeStage() end
      return markSpots(heist.list, heist.spots)
    end
  end
end)

AddEventHandler('onResourceStop', function(name)
  if name == GetCurrentResourceName() and heist then cc:TaskUI_Destroy(heist.list) end
end)
