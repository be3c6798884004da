-- Lua reads a word without quotes as a variable, and an unset one as nothing: `oncePer = day` would remove the limit
-- without a line. While the missions load, this makes such a word an error. There is nothing to change here.

local OWN_FILES = '@@' .. GetCurrentResourceName() .. '/'

local function isLoading()
  for level = 3, 32 do
    local frame = debug.getinfo(level, 'S')
    if not frame then
      return false
    elseif frame.what == 'main' and frame.source:sub(1, #OWN_FILES) == OWN_FILES then
      return true
    end
  end
  return false
end

-- FiveM finds its natives through this function, so it is asked first.
local globals = getmetatable(_G) or {}
local findNative = globals.__index or rawget

function globals.__index(_, name)
  local value = findNative(_G, name)
  if value == nil and type(name) == 'string' and name:find('^%l') then
    local reader = debug.getinfo(2, 'S')
    if reader and reader.source:sub(1, #OWN_FILES) == OWN_FILES and isLoading() then
      error(("%s has no value. If it is a word, put it in quotes: '%s'"):format(name, name), 2)
    end
  end
  return value
end

setmetatable(_G, globals)
