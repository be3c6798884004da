-- /warehouse starts the job for everyone nearby.
local LIST = 'warehouse'
local WAREHOUSE, DROP_OFF = vector3(926.4, -1560.2, 30.7), vector3(1240.6, -3168.1, 7.1)
local CREW_METRES, WORK_METRES = 10.0, 30.0
local CRATES, SHARE = 6, 1500
local SHORTEST_MS, COOLDOWN_MS = 60 * 1000, 30 * 60 * 1000

local startedAt

local function whereIs(player)
  return GetEntityCoords(GetPlayerPed(player))
end

-- A cheater can take a trustClient step at will, so the payout rests on what the server saw for itself:
-- two arrivals, the time between them, and the cooldown.
local function pay(id)
  if GetGameTimer() - startedAt < SHORTEST_MS then return end
  for _, player in ipairs(TaskUI.GetViewers(id)) do
    -- Have your economy handle this server-only event.
    TriggerEvent('warehouse_crew:paid', player, SHARE)
  end
end

RegisterCommand('warehouse', function(leader)
  if leader == 0 or startedAt and GetGameTimer() - startedAt < COOLDOWN_MS then return end
  startedAt = GetGameTimer()
  TaskUI.Create({
    id = LIST,
    title = 'Warehouse job',
    maxTime = 900,
    failOnTimeout = true,
    autoClose = 8,
    objectives = {
      { id = 'meet', text = 'Drive to the ~y~warehouse', coords = WAREHOUSE, arriveWithin = 15 },
      { id = 'shutter', text = 'Force the shutter [E]', trustClient = true },
      {
        id = 'crates',
        text = 'Load the crates [E]',
        trustClient = true,
        counter = { current = 0, total = CRATES, goal = CRATES, style = 'bar' },
      },
      { id = 'deliver', text = 'Deliver the load to the ~y~docks', coords = DROP_OFF, arriveWithin = 15 },
    },
    onComplete = pay,
  })
  for _, player in ipairs(GetPlayers()) do
    if #(whereIs(player) - whereIs(leader)) <= CREW_METRES then TaskUI.Show(LIST, player) end
  end
end, false)

-- `by` is the player whose game took the step.
AddEventHandler('taskui:onStatusChange', function(id, taskId, status, _, by)
  if id ~= LIST or not by or taskId == 'deliver' then return end
  if status == 'failed' or #(whereIs(by) - WAREHOUSE) > WORK_METRES then TaskUI.Fail(id, 'The job was blown') end
end)
