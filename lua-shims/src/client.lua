-- The shim on a player's game.
local realExport = require 'real_cc_lib'
local shim = require 'shim'

local SELF = GetCurrentResourceName()

local side, isStopping, hasStoodIn = {}, false, false

-- Asked each time, because a joining player's game lists a real cc_lib before it runs, and says late that it does.
function side.ownsCcLib(name)
  local isOurs = not (realExport('GetLib') or realExport(name))
  hasStoodIn = hasStoodIn or isOurs
  return isOurs
end

function side.raise(event, ...)
  TriggerEvent('taskui:on' .. event, ...)
end

-- Callers drop their cached exports on this event. FiveM raises it a tick late, and never for a provided name.
local function dropCachedExports()
  for name in pairs(shim.NAMES) do
    if name ~= 'cc_lib' or hasStoodIn then
      TriggerEvent('onClientResourceStop', name)
    end
  end
end

-- Other resources may hear of the stop after taskui does, and what they take then must not stay cached either.
function side.handOut(_, receiver, value)
  receiver(isStopping and type(value) == 'function' and function(...)
    dropCachedExports()
    return value(...)
  end or value)
end

AddEventHandler('onResourceStop', function(resource)
  if resource == SELF then
    isStopping = true
    dropCachedExports()
  end
end)

-- A real cc_lib that starts late takes over from what callers have cached.
AddEventHandler('onClientResourceStart', function(resource)
  if resource == 'cc_lib' and resource ~= SELF and hasStoodIn then
    hasStoodIn = false
    TriggerEvent('onClientResourceStop', resource)
  end
end)

shim.start(side, {})
