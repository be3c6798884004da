local function construct(class, instance, ...)
  local outer = rawget(instance, 'super')
  rawset(instance, 'super', function(_, ...) construct(getmetatable(class), instance, ...) end)
  if class and class.constructor then class.constructor(instance, ...) end
  rawset(instance, 'super', outer)
end

local function new(class, ...)
  local instance = setmetatable({ private = {} }, class)
  construct(class, instance, ...)
  return instance
end

function lib.class(name, parent)
  local class = { __name = name, new = new }
  class.__index = class
  return setmetatable(class, parent)
end
