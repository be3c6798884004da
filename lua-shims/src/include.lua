-- Runs inside the including resource, and calls the engine directly. It outlives a restart of taskui, and so an
-- upgrade: its event, and the order of what it sends, must stay as they are.
local makeFunctions = require 'functions'

local SELF = GetCurrentResourceName()
local QUIET_MS = 10000
local InvokeFunctionReference = Citizen.InvokeFunctionReference

local engine, complainedAt

local function link(ref)
  engine = ref
end

local function trySend(payload)
  if engine then
    local ran, reply = pcall(InvokeFunctionReference, engine, payload)
    return ran and reply or nil
  end
end

-- A reference to a taskui that has stopped fails before anything runs, so the call is safe to make again.
local function send(payload)
  local reply = trySend(payload)
  if reply then
    return reply
  end
  engine = nil
  TriggerEvent('taskui:internal:link', link)
  if not engine and (not complainedAt or GetGameTimer() - complainedAt >= QUIET_MS) then
    complainedAt = GetGameTimer()
    print(('[taskui] %s: taskui is not running, so calls do nothing'):format(SELF))
  end
  return trySend(payload)
end

TaskUI = {}
for name, call in pairs(makeFunctions(send)) do
  TaskUI[name] = function(...)
    return call(SELF, ...)
  end
end
