/** Starting points for the Lua box, which has the include loaded. */
export const SAMPLES: Record<string, string> = {
  'A list for everyone': `local list = TaskUI.Create({
  id = 'errand', title = 'Errand',
  position = 'left', maxTime = 90,
  objectives = {
    { id = 'keys', text = 'Take the ~y~keys~s~ [E]' },
    { id = 'car', text = 'Bring the car round' },
  },
})
TaskUI.Show(list, -1)
`,
  'Change every list': `for _, list in ipairs(TaskUI.GetLists()) do
  TaskUI.DeductTime(list, 20)
  local active = TaskUI.Get(list).activeTask
  if active then TaskUI.SetTaskTimer(list, active, 15) end
end
`,
  'The cc_lib way': `local cc = exports.cc_lib:GetLib()
local list = cc.TaskUI.Create({
  id = 'legacy', title = 'Old habits', position = 'left',
  objectives = { { id = 'wait', text = 'Lie low', timer = { timeLeft = 8 } } },
  onTaskTimerEnd = function(id, task) cc.TaskUI.SetStatus(id, task, 'complete') end,
  onComplete = function(id) print(id .. ' is complete') end,
})
cc.TaskUI.Show(list, GetPlayers()[1])
`,
  'A mistake': `return TaskUI.Create({
  title = 'Typo', maxtime = 60,
  objectives = { { text = 'This one has no id' } },
})
`,
};
