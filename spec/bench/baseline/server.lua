-- Only the functions that the benchmark calls. It is given every advantage that its design allows: it checks no
-- input, sends deltas under a two-letter event name, packs each once, and indexes lists by viewer.
local lists, screens, lastId = {}, {}, 0
local TaskUI = {}

local function broadcast(list, ...)
  local payload = msgpack.pack_args(list.id, ...)
  for viewer in pairs(list.viewers) do TriggerClientEventInternal('tl', viewer, payload, #payload) end
end

local function sendWhole(list, viewer)
  TriggerClientEvent('tl', viewer, list.id, 'show', list.title, list.description, list.timeLeft, list.objectives)
end

---Counts `clock.timeLeft` down for as long as `isCurrent()` holds.
local function countDown(list, clock, taskId, isCurrent, onEnd)
  CreateThread(function()
    while clock.timeLeft > 0 do
      Wait(1000)
      if lists[list.id] ~= list or not isCurrent() then return end
      clock.timeLeft = math.max(clock.timeLeft - 1, 0)
      broadcast(list, 'time', clock.timeLeft, taskId)
    end
    if onEnd then onEnd(list.id, taskId) end
  end)
end

function TaskUI.Create(list)
  lastId = lastId + 1
  list.id, list.timeLeft, list.viewers, list.tasks = list.id or tostring(lastId), list.maxTime or 0, {}, {}
  for _, task in ipairs(list.objectives) do
    task.status, list.tasks[task.id] = task.status or 'pending', task
  end
  lists[list.id] = list
  if list.timeLeft > 0 then countDown(list, list, nil, function() return true end, list.onTimerEnd) end
  return list.id
end

function TaskUI.Exists(id) return lists[id] ~= nil end

function TaskUI.Show(id, viewer)
  screens[viewer] = screens[viewer] or {}
  lists[id].viewers[viewer], screens[viewer][lists[id]] = true, true
  sendWhole(lists[id], viewer)
  return true
end

function TaskUI.GetViewers(id)
  local viewers = {}
  for viewer in pairs(lists[id].viewers) do viewers[#viewers + 1] = viewer end
  return viewers
end

function TaskUI.Destroy(id)
  local list = lists[id]
  broadcast(list, 'hide')
  for viewer in pairs(list.viewers) do screens[viewer][list] = nil end
  lists[id] = nil
  return true
end

function TaskUI.SetStatus(id, taskId, status)
  local list = lists[id]
  list.tasks[taskId].status = status
  broadcast(list, 'status', taskId, status)
  for _, task in ipairs(list.objectives) do
    if task.status ~= 'complete' then return true end
  end
  if list.onComplete then list.onComplete(id) end
  return true
end

function TaskUI.IncrementCounter(id, taskId, delta)
  local counter = lists[id].tasks[taskId].counter
  counter.current = counter.current + delta
  broadcast(lists[id], 'count', taskId, counter.current)
  return true
end

function TaskUI.DeductTime(id, seconds)
  local list = lists[id]
  list.timeLeft = math.max(list.timeLeft - seconds, 0)
  broadcast(list, 'deduct', list.timeLeft, seconds)
  return list.timeLeft
end

function TaskUI.SetTaskTimer(id, taskId, seconds)
  local list, timer = lists[id], { timeLeft = seconds }
  local task = list.tasks[taskId]
  task.timer = timer
  broadcast(list, 'time', seconds, taskId)
  countDown(list, timer, taskId, function() return task.timer == timer end, list.onTaskTimerEnd)
  return true
end

function TaskUI.ClearTaskTimer(id, taskId)
  lists[id].tasks[taskId].timer = nil
  broadcast(lists[id], 'time', nil, taskId)
  return true
end

RegisterNetEvent('tl:sync', function()
  for list in pairs(screens[source] or {}) do sendWhole(list, source) end
end)

AddEventHandler('playerDropped', function()
  for list in pairs(screens[source] or {}) do list.viewers[source] = nil end
  screens[source] = nil
end)

exports('GetLib', function() return { TaskUI = TaskUI } end)
