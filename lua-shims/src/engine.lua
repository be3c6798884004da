-- The shim's line to the engine. Each resource gets its own reference to each function that it uses, so that no
-- call has to say who is calling, or what.
local makeFunctions = require 'functions'
local hint = require 'hints'
local referenceOf = require 'reference'

local engine = {}
local bind
-- FiveM frees a JavaScript function once Lua has let go of it.
local bound = {}
local functionsOf = {}

-- The test kit sets this, because it can see the script behind any call. In the game only an include can.
local callerPosition = rawget(_G, '__callerPosition')

---@class Way How a resource reaches taskui. It decides which fields that resource has.
---@field isCcLib boolean
---@field isOldInclude boolean?
---@field version string?

---@param binder fun(caller: string, name: string, returnsLines: boolean, way: Way): function
function engine.link(binder)
  bind = binder
end

-- The version is read each time, because the caller may have restarted with another manifest.
local function keyOf(caller, isCcLib)
  local version = GetResourceMetadata(caller, 'taskui_version', 0)
  return caller .. (isCcLib and '/' or ' ') .. (version or ''), version
end

---@param returnsLines boolean? The caller prints its own refusals and warnings.
---@param way Way
---@return string? ref Nil when the engine's script has failed to load.
function engine.referenceTo(caller, name, returnsLines, way)
  if not bind then
    return nil
  end
  local key
  key, way.version = keyOf(caller, way.isCcLib)
  key = key .. (returnsLines and '+' or ' ') .. (way.isOldInclude and '-' or ' ') .. name
  bound[key] = bound[key] or bind(caller, name, returnsLines == true, way)
  return referenceOf(bound[key])
end

---@param caller string
---@param isCcLib boolean
---@return table<string, function>
function engine.functionsFor(caller, isCcLib)
  local key = keyOf(caller, isCcLib)
  if not functionsOf[key] then
    functionsOf[key] = makeFunctions(function(name)
      return engine.referenceTo(caller, name, callerPosition ~= nil, { isCcLib = isCcLib })
    end, function(topic)
      hint(caller, topic)
    end, callerPosition)
  end
  return functionsOf[key]
end

return engine
