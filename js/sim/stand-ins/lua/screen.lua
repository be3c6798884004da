-- What a script shows a player, and the things that take a player's time.
local screen = { notify = StandInNotify, prompt = StandInPrompt }

-- The control that closes a menu.
screen.ESCAPE = 200

local MINIGAME_MS <const> = 2000
local running, isPlaying

---Joins what there is of a title and a text.
function screen.notifyTitled(title, text)
  screen.notify(title and text and ('%s: %s'):format(title, text) or text or title)
end

function screen.hidePrompt() screen.prompt(nil) end

function screen.isBusy() return running ~= nil end

---Waits, and gives false if it was cancelled meanwhile, by a script or by `isCancelled`, which is asked each frame.
function screen.progress(label, ms, isCancelled)
  local bar = promise.new()
  running, ms = bar, tonumber(ms) or 0
  StandInProgress(label or '', ms)
  SetTimeout(ms, function() bar:resolve(true) end)
  StandIn.run(isCancelled and function()
    Wait(0) -- The key that cancelled the bar before this one is still down in this frame.
    while running == bar do
      if isCancelled() then return screen.cancelProgress() end
      Wait(0)
    end
  end)
  local hasFinished = Citizen.Await(bar)
  if running == bar then running = nil end
  return hasFinished
end

---Returns at once.
function screen.progressThen(label, ms, onFinish)
  StandIn.run(function()
    if screen.progress(label, ms) then StandIn.run(onFinish) end
  end)
end

function screen.cancelProgress()
  if not running then return end
  StandInProgress(nil)
  running:resolve(false)
end

---Waits, and gives whether the player won.
function screen.minigame()
  isPlaying = true
  StandInProgress('Minigame', MINIGAME_MS)
  Wait(MINIGAME_MS)
  isPlaying = false
  return StandInWins()
end

function screen.isPlaying() return isPlaying == true end

return screen
