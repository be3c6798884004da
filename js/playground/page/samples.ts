/** Starting points for the Lua box, which has the include loaded. */
export const SAMPLES: Record<string, { code: string; inGame?: true }> = {
  'A list for everyone': {
    code: `local list = TaskUI.Create({
  id = 'car', title = 'Fetch the car',
  position = 'left', maxTime = 90,
  objectives = {
    { id = 'keys', text = 'Take ~y~keys~s~ [E]' },
    { id = 'drive', text = 'Drive it home' },
  },
})
TaskUI.Show(list, -1)
`,
  },
  'Change every list': {
    code: `for _, id in ipairs(TaskUI.GetLists()) do
  TaskUI.DeductTime(id, 20)
  local task = TaskUI.Get(id).activeTask
  if task then
    TaskUI.SetTaskTimer(id, task, 15)
  end
end
`,
  },
  'A completed list': {
    code: `local list = TaskUI.Create({
  id = 'won', title = 'Clean getaway',
  position = 'left', autoClose = 15,
  objectives = { {
    id = 'bags', text = 'Load the bags',
    counter = { current = 2, goal = 0 },
  } },
})
TaskUI.Show(list, -1)
for _ = 1, 2 do
  Wait(1000)
  TaskUI.IncrementCounter(list, 'bags', -1)
end
`,
  },
  'A failed list': {
    code: `local list = TaskUI.Create({
  id = 'lost', title = 'Quiet entry',
  position = 'left', autoClose = 15,
  objectives = {
    { id = 'in', text = 'Get in unseen' },
    { id = 'safe', text = 'Open the safe' },
  },
})
TaskUI.Show(list, -1)
Wait(2000)
TaskUI.Fail(list, 'A guard saw you')
`,
  },
  'A place to reach': {
    code: `-- Then: Map, Follow the route
local list = TaskUI.Create({
  id = 'trip', title = 'Delivery',
  position = 'left', autoClose = 10,
  objectives = { {
    id = 'go', text = 'Drive to the pier',
    coords = vec3(-1650, -1030, 13),
    arriveWithin = 20,
  } },
})
TaskUI.Show(list, -1)
`,
  },
  'A guard and a van': {
    code: `-- Then use the yellow buttons on the screen
local here = GetEntityCoords(GetPlayerPed(GetPlayers()[1]))
local list = TaskUI.Create({
  id = 'van', title = 'Armoured van',
  position = 'left', autoClose = 10, showCrew = true,
  objectives = {
    { id = 'guard', text = 'Stop the guard', kill = true,
      entity = { ped = 's_m_m_armoured_01', at = here + vec3(50, 30, 0), weapon = 'weapon_pistol' } },
    { id = 'drop', text = 'Deliver the van',
      entity = { vehicle = 'stockade', at = here + vec3(70, 10, 0) },
      coords = here + vec3(-400, 300, 0), arriveWithin = 8, marker = true },
  },
})
TaskUI.Show(list, -1)
`,
  },
  'Work with a tool': {
    code: `-- It needs a framework. Then press E
local here = GetEntityCoords(GetPlayerPed(GetPlayers()[1]))
TaskUI.Show(TaskUI.Create({
  id = 'mast', title = 'Radio mast', position = 'left', autoClose = 10,
  objectives = { {
    id = 'strip', text = 'Strip the mast', coords = here, counter = { goal = 2 },
    interact = { seconds = 4, anim = 'drill' },
    requires = 'phone', gives = 'radio',
  } },
}), -1)
`,
  },
  'A daily mission': {
    code: `-- Then: go to its blip on the map, and press E
local here = GetEntityCoords(GetPlayerPed(GetPlayers()[1]))
TaskUI.Define('parcel', {
  title = 'Lost parcel', position = 'left',
  oncePer = 'day', reward = { cash = 250 },
  startOn = { coords = here + vec3(30, 0, 0) },
  objectives = { {
    id = 'find', text = 'Find the parcel',
    coords = here + vec3(90, 40, 0), radius = 40, arriveWithin = 15,
  } },
})
`,
  },
  "A player's own list": {
    inGame: true,
    code: `local list = TaskUI.Create({
  id = 'own', title = 'Doorbell',
  position = 'left', autoClose = 5,
  objectives = {
    { id = 'ring', text = 'Ring with [E]' },
  },
})
TaskUI.Show(list)
repeat Wait(0)
until IsControlJustPressed(0, 38)
TaskUI.SetStatus(list, 'ring', 'complete')
`,
  },
  'The cc_lib way': {
    code: `local UI = exports.cc_lib:GetLib().TaskUI
local list = UI.Create({
  id = 'legacy', title = 'Old habits',
  position = 'left',
  objectives = { {
    id = 'wait', text = 'Lie low',
    timer = { timeLeft = 8 },
  } },
  onTaskTimerEnd = function(id, task)
    UI.SetStatus(id, task, 'complete')
  end,
  onComplete = function(id)
    print(id .. ' is complete')
  end,
})
UI.Show(list, GetPlayers()[1])
`,
  },
  'A mistake': {
    code: `return TaskUI.Create({
  title = 'Typo', maxtime = 60,
  objectives = { { text = 'It has no id' } },
})
`,
  },
};
