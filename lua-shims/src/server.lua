-- Every way into the engine but the include's calls. It is Lua because only Lua can repair text, keep a callback
-- across a restart, and name the calling resource on every server build.
local aliases = require 'aliases'
local api = require 'api'
local callers = require 'callers'
local engine = require 'engine'
local integers = require 'integers'
local invoke = require 'invoke'

local SELF = GetCurrentResourceName()

local function ownsCcLib()
  return false
end

local function callingResource()
  return GetInvokingResource() or SELF
end

-- `provide` does not redirect exports, so their events are answered under each name.
local function export(resource, name, makeFor)
  AddEventHandler(('__cfx_export_%s_%s'):format(resource, name), function(receiver)
    local caller = callingResource()
    if resource ~= 'cc_lib' or ownsCcLib() then
      callers.tookExport(caller, receiver)
      receiver(makeFor(caller))
    end
  end)
end

local function makeGetLib(caller)
  return function()
    callers.tookLib(caller)
    return { TaskUI = engine.functionsFor(caller) }
  end
end

for resource in pairs { [SELF] = true, taskui = true, cc_lib = true } do
  export(resource, 'GetLib', makeGetLib)
  for _, declared in ipairs(api.functions) do
    local function makeFor(caller)
      return engine.functionsFor(caller)[declared.name]
    end
    export(resource, declared.name, makeFor)
    export(resource, 'TaskUI_' .. declared.name, makeFor)
  end
end

aliases.listen(function()
  return engine.functionsFor(callingResource())
end)

AddEventHandler('taskui:internal:link', function(name, receiver)
  local caller = callingResource()
  callers.tookExport(caller, receiver)
  receiver(engine.referenceTo(caller, name))
end)

TriggerEvent(SELF .. ':shimLoaded', {
  restarted = callers.restarted,
  libHolders = callers.libHolders,
  link = function(bind, isCcLibOurs)
    engine.link(bind)
    ownsCcLib = isCcLibOurs
  end,
  raise = function(event, args)
    aliases.raise(event, table.unpack(integers(args)))
  end,
  invoke = function(ref, args)
    local _, succeeded = invoke(ref, table.unpack(integers(args)))
    return succeeded
  end,
})
