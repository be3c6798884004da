-- The steps happen here, where a real heist has its minigames and animations. It needs no event of its own.
local LIST = 'warehouse'

local STEPS = {
  shutter = function() TaskUI.SetStatus(LIST, 'shutter', 'complete') end,
  crates = function() TaskUI.IncrementCounter(LIST, 'crates') end,
}
local step

AddEventHandler('taskui:onActiveTask', function(id, taskId)
  if id == LIST then step = STEPS[taskId] end
end)

RegisterCommand('warehouse_use', function()
  if step then step() end
end, false)
RegisterKeyMapping('warehouse_use', 'Warehouse: use', 'keyboard', 'E')
