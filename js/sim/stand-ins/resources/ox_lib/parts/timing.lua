local intervals = {}

function noop() end

function SetInterval(fn, ms, ...)
  if type(fn) == 'number' then
    intervals[fn] = ms
    return
  end
  local id, args = #intervals + 1, table.pack(...)
  intervals[id] = ms or 0
  StandIn.run(function()
    while intervals[id] do
      Wait(intervals[id])
      if intervals[id] then fn(table.unpack(args, 1, args.n)) end
    end
  end)
  return id
end

function ClearInterval(id) intervals[id] = false end

function lib.waitFor(read, message, ms)
  local deadline = ms == false and math.huge or GetGameTimer() + (tonumber(ms) or 1000)
  local value = read()
  while value == nil do
    Wait(0)
    if GetGameTimer() > deadline then error(message or 'lib.waitFor timed out', 2) end
    value = read()
  end
  return value
end

local UNITS = { ms = 1, s = 1000, m = 60000, h = 3600000 }

function lib.timer(ms, onEnd, isAsync)
  local timer, ended = {}, promise.new()
  local left, endsAt, timeout = ms, nil, nil

  local function remaining() return endsAt and endsAt - GetGameTimer() or left end
  function timer.isPaused() return not endsAt end
  function timer.getTimeLeft(_, unit) return StandIn.values.round(remaining() / (UNITS[unit] or 1), 2) end
  function timer.pause()
    if timeout then ClearTimeout(timeout) end
    left, endsAt = remaining(), nil
  end
  function timer.forceEnd(_, callsOnEnd)
    timer.pause()
    left = 0
    if callsOnEnd then StandIn.run(onEnd, timer) end
    ended:resolve()
  end
  function timer.play()
    if endsAt or left <= 0 then return end
    endsAt, timeout = GetGameTimer() + left, SetTimeout(left, function() timer:forceEnd(true) end)
  end
  function timer.restart()
    timer.pause()
    left = ms
    timer.play()
  end

  timer.play()
  if not isAsync then Citizen.Await(ended) end
  return timer
end
