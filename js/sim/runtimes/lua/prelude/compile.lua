-- `load` that understands CfxLua. Standard Lua is never rewritten.
local env = ...
local load, type = load, type

local NOTHING = {}

---What `a?.b` indexes in place of `a`.
function __safe(value) return value or NOTHING end

return function(source, name, ...)
  local chunk, problem = load(source, name, ...)
  if chunk or type(source) ~= 'string' then return chunk, problem end
  return load(env.checked(env.host('translate', source)), name or source, ...)
end
