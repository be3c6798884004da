local type, mathType, toInteger = type, math.type, math.tointeger

---JavaScript sends whole numbers from 2^31 up as floats, which Lua would print with a ".0". Changes tables in place.
---@generic T
---@param value T
---@return T
local function integers(value)
  if mathType(value) == 'float' then
    return toInteger(value) or value
  elseif type(value) == 'table' then
    for key, item in next, value do
      value[key] = integers(item)
    end
  end
  return value
end

return integers
