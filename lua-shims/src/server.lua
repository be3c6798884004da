-- Every way into the engine but the include's calls. It is Lua because only Lua can repair text, keep a callback
-- across a restart, and name the calling resource on every server build.
local aliases = require 'aliases'
local callers = require 'callers'
local integers = require 'integers'
local invoke = require 'invoke'
local makeFunctions = require 'functions'

local SELF = GetCurrentResourceName()
local InvokeFunctionReference, GetInvokingResource = Citizen.InvokeFunctionReference, GetInvokingResource

-- Holds the engine's functions, which FiveM would otherwise free.
local engine = {}

local functions = {}
for name, call in pairs(makeFunctions(function(payload)
  return engine.ref and InvokeFunctionReference(engine.ref, payload)
end)) do
  functions[name] = function(...)
    return call(GetInvokingResource() or SELF, ...)
  end
end

local function getLib()
  callers.tookLib()
  return { TaskUI = functions }
end

-- `provide` does not redirect exports, so their events are answered under each name.
local function export(resource, name, fn, onlyIfOurs)
  AddEventHandler(('__cfx_export_%s_%s'):format(resource, name), function(receiver)
    if not onlyIfOurs or engine.ownsCcLib and engine.ownsCcLib() then
      callers.tookExport(receiver)
      receiver(fn)
    end
  end)
end

for resource in pairs { [SELF] = true, taskui = true, cc_lib = true } do
  local isCcLib = resource == 'cc_lib'
  export(resource, 'GetLib', getLib, isCcLib)
  for name, fn in pairs(functions) do
    export(resource, 'TaskUI_' .. name, fn, isCcLib)
    export(resource, name, fn, isCcLib)
  end
end

aliases.listen(functions)

AddEventHandler('taskui:internal:link', function(receiver)
  callers.tookExport(receiver)
  receiver(engine.ref)
end)

TriggerEvent(SELF .. ':shimLoaded', {
  restarted = callers.restarted,
  libHolders = callers.libHolders,
  link = function(call, ownsCcLib)
    engine = { call = call, ref = rawget(call, '__cfx_functionReference'), ownsCcLib = ownsCcLib }
  end,
  raise = function(event, args)
    aliases.raise(event, table.unpack(integers(args)))
  end,
  invoke = function(ref, args)
    local _, succeeded = invoke(ref, table.unpack(integers(args)))
    return succeeded
  end,
})
