-- Runs inside an including resource, and calls the engine directly. It outlives a restart of taskui, and so an
-- upgrade: its events, and the form of what it sends, must stay as they are.
local makeFunctions = require 'functions'

local QUIET_MS = 10000

-- The nearest line of a script on the stack, as FiveM writes it in an error. A protected script has none.
local function callerPosition()
  for level = 1, 12 do
    local frame = debug.getinfo(level, 'Sl')
    if frame and frame.currentline > 0 and frame.source:find('^@@') and not frame.source:find('/lua%-shims/') then
      return frame.source:sub(2) .. ':' .. frame.currentline
    end
  end
end

---@param isCcLib boolean
---@return table<string, function> functions
---@return fun(topic: string) hint
return function(isCcLib)
  local hinted, complainedAt = {}, nil

  local function hint(topic)
    if not hinted[topic] then
      hinted[topic] = true
      TriggerEvent('taskui:internal:hint', topic)
    end
  end

  local function referenceTo(name)
    local ref
    -- With `true`, the engine returns its console lines instead of printing them. Includes before 1.2 do not send it.
    TriggerEvent('taskui:internal:link', name, function(given)
      -- A hint may have gone unheard while taskui was not running.
      ref, hinted = given, {}
    end, true, isCcLib)
    if not ref and (not complainedAt or GetGameTimer() - complainedAt >= QUIET_MS) then
      complainedAt = GetGameTimer()
      print(('[taskui] %s: %s: taskui is not running'):format(GetCurrentResourceName(), name))
    end
    return ref
  end

  return makeFunctions(referenceTo, hint, callerPosition), hint
end
