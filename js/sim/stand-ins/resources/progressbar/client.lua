local screen = StandIn.screen

---The last function is told whether the bar was cancelled. Any before it are called as it starts.
local function progress(bar, ...)
  local listeners = table.pack(...)
  StandIn.bars.qb(bar, listeners[listeners.n], function()
    for index = 1, listeners.n - 1 do StandIn.run(listeners[index]) end
  end)
end

StandIn.export({
  Progress = progress,
  ProgressWithStartEvent = progress,
  ProgressWithTickEvent = progress,
  ProgressWithStartAndTick = progress,
  isDoingSomething = screen.isBusy,
  startUI = function(ms, label) screen.progressThen(label, ms) end,
  drawBar = function(ms, label, finish) screen.progressThen(label, ms, finish) end,
  Start = function(label, ms) screen.progress(label, ms) end,
  Custom = function(bar) progress({ label = bar.Label, duration = bar.Duration }, bar.onComplete) end,
  Progressbar = StandIn.bars.esx,
})

RegisterNetEvent(GetCurrentResourceName() .. ':client:progress', progress)
RegisterNetEvent(GetCurrentResourceName() .. ':client:cancel', screen.cancelProgress)
