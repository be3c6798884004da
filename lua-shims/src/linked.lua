-- Runs inside an including resource, and calls the engine directly. It outlives a restart of taskui, and so an
-- upgrade: its events, and the form of what it sends, must stay as they are.
local makeFunctions = require 'functions'

local QUIET_MS = 10000
local InvokeFunctionReference = Citizen.InvokeFunctionReference

---@return table<string, function> functions
---@return fun(topic: string) hint
return function()
  local refs, complainedAt = {}, nil

  local function hint(topic)
    TriggerEvent('taskui:internal:hint', topic)
  end

  local function trySend(name, payload)
    if refs[name] then
      local ran, reply = pcall(InvokeFunctionReference, refs[name], payload)
      return ran and reply or nil
    end
  end

  local function link(name)
    refs[name] = nil
    TriggerEvent('taskui:internal:link', name, function(ref)
      refs[name] = ref
    end)
    if not refs[name] and (not complainedAt or GetGameTimer() - complainedAt >= QUIET_MS) then
      complainedAt = GetGameTimer()
      print(('[taskui] %s: %s: taskui is not running'):format(GetCurrentResourceName(), name))
    end
  end

  -- A reference to a taskui that has stopped fails before anything runs, so the call is safe to make again.
  local function send(name, payload)
    local reply = trySend(name, payload)
    if reply then
      return reply
    end
    link(name)
    return trySend(name, payload)
  end

  return makeFunctions(send, hint), hint
end
