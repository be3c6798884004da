-- Runs an fxmanifest.lua, in which every unknown name declares metadata.
local env = ...

local function ignoreExtra() return ignoreExtra end

local function directive(_, key)
  return _G[key] or function(value)
    if type(value) == 'table' then
      for _, item in ipairs(value) do env.host('declare', (key:gsub('s$', '')), tostring(item)) end
    else
      env.host('declare', key, tostring(value))
    end
    return ignoreExtra
  end
end

return function(source, name)
  local chunk = assert(env.import('compile')(source, '@' .. name, 't', setmetatable({}, { __index = directive })))
  local ok, problem = coroutine.resume(coroutine.create(chunk))
  if not ok then error(problem, 0) end
end
