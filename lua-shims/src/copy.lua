-- Copies an argument into what can cross to JavaScript. It reads only the tables that the argument's shape names,
-- so no input is too large or too deep, and sends a placeholder, { __is = 'table' }, for the rest.
local api = require 'api'
local referenceOf = require 'reference'
local text = require 'text'

local type, next, rawget, utf8Length = type, next, rawget, utf8.len
-- Enough to be refused as too long, whatever its script.
local LONGEST = api.textLength * 4 + 4
local MOST_KEYS = 8192

---@class Notes What copying left for the caller to do after the call.
---@field callbacks table<string, unknown>? By reference. This keeps another resource's function alive for the call.
---@field isMission boolean? Set before copying. An owner typed it, so a field's name may be in any letter case.
---@field mayBeIgnored boolean? The engine may not hold one of them, though it accepts the call.
---@field repaired boolean? Some text was not UTF-8.

local function copyText(value, notes)
  if #value <= LONGEST and utf8Length(value) then
    return value
  end
  local kept = value:sub(1, LONGEST)
  if utf8Length(kept) then
    return kept
  end
  notes.repaired = notes.repaired or not utf8Length(value)
  return text.repair(kept)
end

-- The brackets keep __proto__ from setting a prototype, and a script from forging a placeholder.
local function copyKey(key, notes)
  local kind = type(key)
  if kind == 'number' then
    return key
  end
  local name = kind == 'string' and copyText(key, notes) or '(' .. kind .. ')'
  return name:sub(1, 2) == '__' and '[' .. name .. ']' or name
end

local function serverIdOf(player)
  local data = rawget(player, 'PlayerData')
  return rawget(player, 'source') or rawget(player, 'src') or type(data) == 'table' and rawget(data, 'source')
end

local function copyFunction(fn, shape, notes)
  if not (shape and shape.callback) then
    return { __is = 'function' }
  end
  local ref = referenceOf(fn) or Citizen.GetFunctionReference(fn)
  notes.callbacks = notes.callbacks or {}
  notes.callbacks[ref] = fn
  notes.mayBeIgnored = notes.mayBeIgnored or shape.mayBeIgnored
  return { __is = 'function', ref = ref }
end

local function shapeInAnyCase(fields, key)
  for name, shape in next, fields do
    if name:lower() == key:lower() then
      return shape
    end
  end
end

local copy

local function copyEntries(source, shape, notes)
  local entries, room, keys = {}, shape.max, 0
  local items, fields = shape.items, shape.fields
  for key, value in next, source do
    room, keys = value and room - 1 or room, keys + 1
    if room < 0 or keys > MOST_KEYS then
      return { __is = 'oversized' }
    end
    local inner = fields and (fields[key] or notes.isMission and shapeInAnyCase(fields, tostring(key)))
    entries[copyKey(key, notes)] = copy(value, inner or items, notes)
  end
  return entries
end

---@param value unknown
---@param shape table? Generated from the API table.
---@param notes Notes
function copy(value, shape, notes)
  local kind = type(value)
  if kind == 'string' then
    return copyText(value, notes)
  elseif kind == 'number' and shape and shape.amount and notes.isMission and math.type(value) == 'float' then
    -- JavaScript cannot tell 5.000 from 5.
    return { __is = 'float', value = value }
  elseif kind == 'number' or kind == 'nil' or kind == 'boolean' then
    return value
  elseif kind == 'function' or kind == 'table' and rawget(value, '__cfx_functionReference') then
    return copyFunction(value, shape, notes)
  elseif kind == 'table' and shape then
    local id = shape.player and serverIdOf(value)
    if id then
      return copy(id, nil, notes)
    elseif shape.max and not (shape.player and type((next(value))) == 'string') then
      return copyEntries(value, shape, notes)
    end
  elseif shape and shape.vector and kind:find('^vector') then
    return { value.x, value.y, kind ~= 'vector2' and value.z or 0, kind == 'vector4' and value.w or nil }
  end
  return { __is = kind }
end

return copy
