-- Progress bars, each as the real one takes a second bar, a cancel and a death.
local bars, screen = {}, StandIn.screen
local X, ESCAPE, BACKSPACE = 73, screen.ESCAPE, 177

local function isDead()
  local isDown = IsEntityDead(PlayerPedId())
  TriggerEvent('standIn:isDown', function(answer) isDown = isDown or answer end)
  return isDown
end

local function endedBy(control, isInterrupted)
  return function() return control and IsControlJustPressed(0, control) or isInterrupted and isInterrupted() end
end

---ox_lib's waits its turn, and gives nil to a player who is dead or handcuffed already.
function bars.ox(bar)
  local function isInterrupted()
    return not bar.useWhileDead and IsEntityDead(PlayerPedId()) or not bar.allowCuffed and IsPedCuffed(PlayerPedId())
  end
  while screen.isBusy() do Wait(0) end
  if isInterrupted() then return nil end
  return screen.progress(bar.label, bar.duration, endedBy(bar.canCancel and X, isInterrupted))
end

---QBCore's refuses a second bar and a dead player, and never calls back. `finish` is told whether it was cancelled.
function bars.qb(bar, finish, start)
  local function isInterrupted() return not bar.useWhileDead and isDead() end
  if screen.isBusy() then return screen.notify('You are already doing something!') end
  if isInterrupted() then return end
  StandIn.run(start)
  StandIn.run(function()
    StandIn.run(finish, not screen.progress(bar.label, bar.duration, endedBy(bar.canCancel and ESCAPE, isInterrupted)))
  end)
end

---ESX's gives at once whether it has begun, and goes on for a dead player.
function bars.esx(label, ms, options)
  if screen.isBusy() then return false end
  StandIn.run(function()
    local hasFinished = screen.progress(label, ms or 3000, endedBy(BACKSPACE))
    StandIn.run(options and options[hasFinished and 'onFinish' or 'onCancel'])
  end)
  return true
end

return bars
