-- The shim on a player's game.
local engine = require 'engine'
local realExport = require 'real_cc_lib'
local shim = require 'shim'

local SELF = GetCurrentResourceName()

local side, isStopping = {}, false

-- Asked each time, because a joining player's game lists a real cc_lib before it runs, and says late that it does.
function side.ownsCcLib(name)
  return not (realExport('GetLib') or realExport(name))
end

function side.raise(event, ...)
  TriggerEvent('taskui:on' .. event, ...)
end

-- Callers drop their cached exports on this event. FiveM raises it a tick late, and never for a provided name.
local function dropCachedExports()
  for name in pairs(shim.NAMES) do
    if name ~= 'cc_lib' or side.ownsCcLib('TaskUI_Create') then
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

shim.start(side, { link = engine.link })
