-- The heist that every measurement plays, on taskui and on the baseline alike. `T` is set by the benchmark.
local CREW_SIZE <const>, TICKS_A_STEP <const> = 4, 600

payouts = 0

local function ignore() end

---A list of four objectives with all three callbacks. `fields` are added to it.
function NewList(fields)
  local data = {
    title = 'Depot Raid',
    description = 'Empty the depot before the night shift arrives.',
    maxTime = 1800,
    objectives = {
      { id = 'cut_fence', text = 'Cut the perimeter fence' },
      { id = 'loop_cameras', text = 'Loop the cameras', counter = { current = 4, total = 4 } },
      { id = 'drill_cage', text = 'Drill into the cage' },
      { id = 'load_truck', text = 'Load the truck' },
    },
    onTimerEnd = ignore,
    onTaskTimerEnd = ignore,
    onComplete = function() payouts = payouts + 1 end,
  }
  for key, value in pairs(fields or {}) do data[key] = value end
  return T.Create(data)
end

---Shows a list to the crew whose turn the `index`th list is, among `players` whose ids follow `firstId`.
function ShowToCrew(id, index, players, firstId)
  for seat = 0, CREW_SIZE - 1 do T.Show(id, ((index - 1) * CREW_SIZE + seat) % players + (firstId or 1)) end
end

local function loopCamera(job) T.IncrementCounter(job.id, 'loop_cameras', -1) end

STEPS = {
  function(job)
    job.id = NewList()
    ShowToCrew(job.id, job.index, job.players)
  end,
  function(job) T.SetStatus(job.id, 'cut_fence', 'complete') end,
  loopCamera,
  loopCamera,
  loopCamera,
  loopCamera,
  function(job)
    T.SetStatus(job.id, 'loop_cameras', 'complete')
    T.SetTaskTimer(job.id, 'drill_cage', 400)
  end,
  function(job) T.DeductTime(job.id, 120) end,
  function(job)
    T.ClearTaskTimer(job.id, 'drill_cage')
    T.SetStatus(job.id, 'drill_cage', 'complete')
  end,
  function(job) T.SetStatus(job.id, 'load_truck', 'complete') end,
  function(job) T.Destroy(job.id) end,
}

jobs = {}
local due, tick = {}, 0

---A heist that ends is followed at once by the next, so the number of lists stays the same.
local function takeStep(job)
  job.step = job.step % #STEPS + 1
  STEPS[job.step](job)
  if job.step == #STEPS then takeStep(job) end
end

---Starts every `of`th heist from the `first`, each at another step and due on another tick.
function StartJobs(count, players, first, of)
  for index = first, count, of do
    local job, slot = { index = index, players = players, step = 0 }, index * 7 % TICKS_A_STEP
    for _ = 0, index // 3 % (#STEPS - 1) do takeStep(job) end
    due[slot] = due[slot] or {}
    jobs[index] = job
    table.insert(due[slot], job)
  end
end

---From now on each heist takes a step every 30 seconds.
function Play()
  CreateThread(function()
    while true do
      tick = tick + 1
      for _, job in ipairs(due[tick % TICKS_A_STEP] or {}) do takeStep(job) end
      Wait(50)
    end
  end)
end
