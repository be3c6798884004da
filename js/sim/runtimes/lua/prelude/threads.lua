-- Threads are coroutines. Those that sleep are grouped by their time, and the host wakes each group.
local env = ...
local host = env.host
local create, resume, yield, status = coroutine.create, coroutine.resume, coroutine.yield, coroutine.status

local PARKED = {}
local sleepers, timeouts, lastTimeout = {}, {}, 0
local failureHandlers = setmetatable({}, { __mode = 'k' })
local threads, current = {}, nil

---The error with the script lines that led to it, less the prelude's own.
local function describe(thread, problem)
  local lines = { (tostring(problem):gsub('^%[sim%]/[%w-]+:%d+: ', '')) }
  for level = 0, 12 do
    local frame = debug.getinfo(thread, level, 'Sl')
    if not frame then break end
    if frame.currentline > 0 and not frame.source:find('^=%[sim%]') then
      local place = ('%s:%d'):format(frame.source:sub(2), frame.currentline)
      if #lines > 1 or not lines[1]:find(place, 1, true) then lines[#lines + 1] = '  at ' .. place end
    end
  end
  return table.concat(lines, '\n')
end

---The script's line from which the running thread has called out of this state.
function threads.position()
  for level = 0, current and 16 or -1 do
    local frame = debug.getinfo(current, level, 'Sl')
    if not frame then break end
    if frame.source:find('^@') then return ('%s:%d'):format(frame.source:sub(2), frame.currentline) end
  end
end

---Throws at the nearest line of a script.
function threads.raise(problem)
  local level = 2
  while (debug.getinfo(level, 'S') or { source = '' }).source:find('^=%[') do level = level + 1 end
  error(problem, level)
end

function threads.report(message) host('fail', message) end

local function sleep(thread, ms)
  local at = host('sleep', tonumber(ms))
  local group = sleepers[at]
  if group then group[#group + 1] = thread else sleepers[at] = { thread } end
end

---Runs a thread until it ends or waits, and returns whether it waits.
local function step(thread, onFailure, ...)
  local outer = current
  current = thread
  local ok, signal = resume(thread, ...)
  current = outer
  if not ok then
    local message = describe(thread, signal)
    coroutine.close(thread);
    (onFailure or failureHandlers[thread] or threads.report)(message)
    return false
  end
  if status(thread) == 'dead' then return false end
  if onFailure then failureHandlers[thread] = onFailure end
  if signal ~= PARKED then sleep(thread, signal) end
  return true
end

function threads.start(fn, onFailure, ...) return step(create(fn), onFailure, ...) end

function threads.wake(at)
  local group = sleepers[at]
  sleepers[at] = nil
  for i = 1, #group do step(group[i]) end
  return #group
end

---Suspends the running thread until the function that `subscribe` is given is called.
function threads.park(subscribe)
  local thread = coroutine.running()
  subscribe(function() step(thread) end)
  yield(PARKED)
end

function Wait(ms) yield(ms) end

function CreateThread(fn) sleep(create(fn), 0) end

function SetTimeout(ms, fn)
  lastTimeout = lastTimeout + 1
  local id = lastTimeout
  timeouts[id] = fn
  sleep(create(function()
    local due = timeouts[id]
    timeouts[id] = nil
    if due then due() end
  end), ms)
  return id
end

function ClearTimeout(id) timeouts[id] = nil end

Citizen = { Wait = Wait, CreateThread = CreateThread, SetTimeout = SetTimeout, ClearTimeout = ClearTimeout }

function Citizen.CreateThreadNow(fn) return threads.start(fn) end

return threads
