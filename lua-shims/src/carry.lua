-- Copies an argument into what can cross to JavaScript. It reads only the tables that the argument's shape names,
-- so no input is too large or too deep, and sends a stand-in, { __is = 'table' }, for the rest.
local api = require 'api'
local referenceOf = require 'reference'
local repair = require 'text'

local type, next, rawget, utf8Length = type, next, rawget, utf8.len
-- Enough to be refused as too long, whatever its script.
local LONGEST = api.textLength * 4 + 4
local MOST_KEYS = 8192

local function carryText(text)
  return repair(#text > LONGEST and text:sub(1, LONGEST) or text)
end

-- The brackets keep __proto__ from setting a prototype, and a script from forging a stand-in.
local function carryKey(key)
  if type(key) == 'number' then
    return key
  end
  local name = type(key) == 'string' and carryText(key) or '(' .. type(key) .. ')'
  return name:sub(1, 2) == '__' and '[' .. name .. ']' or name
end

local function serverIdOf(player)
  local data = rawget(player, 'PlayerData')
  return rawget(player, 'source') or rawget(player, 'src') or type(data) == 'table' and rawget(data, 'source')
end

local function carryFunction(fn, shape, held)
  if not (shape and shape.callback) then
    return { __is = 'function' }
  end
  local ref = referenceOf(fn) or Citizen.GetFunctionReference(fn)
  DuplicateFunctionReference(ref)
  held[#held + 1] = ref
  return { __is = 'function', ref = ref }
end

local carry

local function carryEntries(source, shape, held)
  local keys, count = 0, 0
  for _, value in next, source do
    keys, count = keys + 1, count + (value and 1 or 0)
    if count > shape.max or keys > MOST_KEYS then
      return { __is = 'oversized' }
    end
  end
  local copy, fields = {}, shape.fields
  for key, value in next, source do
    copy[carryKey(key)] = carry(value, shape.items or fields and fields[key], held)
  end
  return copy
end

---@param value unknown
---@param shape table? Generated from the API table.
---@param held string[]? Collects the function references that the caller must release after the call.
function carry(value, shape, held)
  local kind = type(value)
  if kind == 'string' then
    return #value <= LONGEST and utf8Length(value) and value or carryText(value)
  elseif kind == 'number' or kind == 'nil' or kind == 'boolean' then
    return value
  elseif kind == 'function' or referenceOf(value) then
    return carryFunction(value, shape, held)
  elseif kind == 'table' and shape then
    local id = shape.player and serverIdOf(value)
    if id then
      return carry(id)
    elseif shape.max and not (shape.player and type((next(value))) == 'string') then
      return carryEntries(value, shape, held)
    end
  elseif shape and shape.vector and kind:find('^vector') then
    return { value.x, value.y, kind ~= 'vector2' and value.z or 0 }
  end
  return { __is = kind }
end

return carry
