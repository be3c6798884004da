-- The exports, the includes' events and the line to the engine, on either side. It is Lua because only Lua can
-- repair text, keep a callback across a restart, and name the calling resource on every server build.
local api = require 'api'
local copy = require 'copy'
local engine = require 'engine'
local hint = require 'hints'
local integers = require 'integers'
local invoke = require 'invoke'

local SELF = GetCurrentResourceName()

local shim = { NAMES = { [SELF] = true, taskui = true, cc_lib = true } }

function shim.callingResource()
  return GetInvokingResource() or SELF
end

---@class Side What differs between the server and the client.
---@field ownsCcLib fun(name: string): boolean Whether taskui answers for this export of cc_lib.
---@field handOut fun(caller: string, receiver: table, value: unknown) Gives a caller an export or a reference.
---@field tookLib? fun(caller: string)
---@field raise fun(event: string, ...)

local function exportedFunction(caller, name, isCcLib)
  local call = engine.functionsFor(caller, isCcLib)[name]
  return name ~= 'Create' and call or function(...)
    if ... == nil then
      hint(caller, 'colon')
    end
    return call(...)
  end
end

-- An include from before 1.3 does not say which one it is.
local function includesCcLib(resource)
  for _, key in ipairs { 'shared_script', IsDuplicityVersion() and 'server_script' or 'client_script' } do
    for index = 0, GetNumResourceMetadata(resource, key) - 1 do
      if GetResourceMetadata(resource, key, index):find('/lua-shims/cc_lib.lua', 1, true) then
        return true
      end
    end
  end
  return false
end

-- `provide` does not redirect exports, so their events are answered under each name.
local function export(side, name, makeFor)
  for resource in pairs(shim.NAMES) do
    AddEventHandler(('__cfx_export_%s_%s'):format(resource, name), function(receiver, onlyReal)
      local caller = shim.callingResource()
      if resource ~= 'cc_lib' or not onlyReal and side.ownsCcLib(name) then
        side.handOut(caller, receiver, makeFor(caller, resource == 'cc_lib'))
      end
    end)
  end
end

---@param side Side
---@param offer table What this side offers its JavaScript beside `link`, `raise`, `invoke` and `ask`.
function shim.start(side, offer)
  export(side, 'GetLib', function(caller)
    return function()
      if side.tookLib then
        side.tookLib(caller)
      end
      return { TaskUI = engine.functionsFor(caller, true) }
    end
  end)
  for name in pairs(api.functions) do
    export(side, name, function(caller, isCcLib)
      return exportedFunction(caller, name, isCcLib)
    end)
    export(side, 'TaskUI_' .. name, function(caller)
      return exportedFunction(caller, name, true)
    end)
  end

  AddEventHandler('taskui:internal:link', function(name, receiver, returnsLines, isCcLib)
    local caller = shim.callingResource()
    local isOld = isCcLib == nil
    local way = { isOldInclude = isOld, isCcLib = isCcLib or isOld and includesCcLib(caller) }
    side.handOut(caller, receiver, engine.referenceTo(caller, name, returnsLines, way))
  end)
  AddEventHandler('taskui:internal:hint', function(topic)
    hint(shim.callingResource(), topic)
  end)

  offer.link = engine.link
  function offer.raise(event, args)
    side.raise(event, table.unpack(integers(args)))
  end
  function offer.invoke(ref, args)
    local _, results = invoke(ref, table.unpack(integers(args)))
    return results ~= nil
  end
  function offer.ask(ref, args)
    local _, results = invoke(ref, table.unpack(integers(args)))
    local value = results and results[1]
    if not results or type(value) == 'table' and rawget(value, '__cfx_async_retval') then
      return results and 'waited' or 'threw'
    end
    return { value = copy(value, nil, {}) }
  end
  TriggerEvent(SELF .. ':shimLoaded', offer)
end

return shim
