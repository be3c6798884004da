local screen = StandIn.screen

---With no function among its arguments a game returns its result. One is told it. Two are for winning and for losing.
local function play(...)
  local listeners = {}
  for _, argument in pairs({ ... }) do listeners[#listeners + 1] = StandIn.isFunction(argument) and argument or nil end
  if #listeners == 0 then return screen.minigame() end
  StandIn.run(function()
    local hasWon = screen.minigame()
    if #listeners == 1 then StandIn.run(listeners[1], hasWon) else StandIn.run(listeners[hasWon and 1 or 2]) end
  end)
end

local function reporting(report)
  return function(...)
    local args = table.pack(...)
    play(function(hasWon) report(hasWon, args[args.n]) end)
  end
end

exports('*', play)

local SPECIAL = {
  ['ps-ui'] = function()
    StandIn.export({ Notify = screen.notify, DisplayText = screen.prompt, HideText = screen.hidePrompt })
  end,
  ['qb-skillbar'] = function() exports('GetSkillbarObject', function() return { Start = play, Repeat = play } end) end,
  ['qb-lockpick'] = function() AddEventHandler('qb-lockpick:client:openLockpick', play) end,
  mhacking = function()
    AddEventHandler('mhacking:start', reporting(function(hasWon, done) StandIn.run(done, hasWon, 0) end))
  end,
  utk_fingerprint = function() AddEventHandler('utk_fingerprint:Start', play) end,
  ['ultra-voltlab'] = function()
    AddEventHandler('ultra-voltlab', reporting(function(hasWon, done) StandIn.run(done, hasWon and 1 or 0) end))
  end,
  datacrack = function() exports('Start', reporting(function(hasWon) TriggerEvent('datacrack', hasWon) end)) end,
  safecracker = function()
    local finish = reporting(function(hasWon) TriggerEvent('SafeCracker:EndMinigame', hasWon) end)
    AddEventHandler('SafeCracker:StartMinigame', finish)
  end,
}

StandIn.run(SPECIAL[GetCurrentResourceName()])
