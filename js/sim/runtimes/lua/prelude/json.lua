-- `json.encode` and `json.decode`. Bytes that are not UTF-8 pass through, and an empty table is an array.
local env = ...
env.import('vectors')

local ESCAPES = { ['"'] = '"', ['\\'] = '\\', ['/'] = '/', b = '\b', f = '\f', n = '\n', r = '\r', t = '\t' }
local ESCAPED = {}
for letter, character in pairs(ESCAPES) do ESCAPED[character] = '\\' .. letter end

local function quote(text)
  return '"' .. text:gsub('[%c"\\]', function(c) return ESCAPED[c] or ('\\u%04X'):format(c:byte()) end) .. '"'
end

local function number(value)
  if value ~= value or math.abs(value) == math.huge then return 'null' end
  return tonumber(tostring(value)) == value and tostring(value) or ('%.17g'):format(value)
end

---The length of a table that is written as an array: holes become null, unless they outnumber the items.
local function arrayLength(value)
  local count, last = 0, 0
  for key in pairs(value) do
    if type(key) ~= 'number' or key < 1 or key % 1 ~= 0 then return nil end
    count, last = count + 1, math.max(last, key)
  end
  return (last <= 10 or last <= count * 2) and last or nil
end

local function encode(value, depth)
  local kind = type(value)
  if kind == 'string' then return quote(value) end
  if kind == 'number' then return number(value) end
  if kind == 'boolean' then return tostring(value) end
  if kind == 'nil' then return 'null' end
  if kind == 'quat' or kind:find('^vector') then
    value = { x = value.x, y = value.y, z = value.z, w = value.w }
  elseif kind ~= 'table' then
    error(("type '%s' is not supported by JSON"):format(kind), 0)
  end
  if depth > 64 then error('json: a table holds itself, or is nested too deeply', 0) end
  local items, length = {}, arrayLength(value)
  if length then
    for i = 1, length do items[i] = encode(value[i], depth + 1) end
    return '[' .. table.concat(items, ',') .. ']'
  end
  for key, item in pairs(value) do items[#items + 1] = quote(tostring(key)) .. ':' .. encode(item, depth + 1) end
  return '{' .. table.concat(items, ',') .. '}'
end

local function skip(text, at) return text:find('%S', at) or #text + 1 end

local function decodeString(text, at)
  local parts = {}
  if text:sub(at, at) ~= '"' then error(at, 0) end
  at = at + 1
  while true do
    local stop = text:find('["\\]', at) or error(at, 0)
    parts[#parts + 1] = text:sub(at, stop - 1)
    if text:sub(stop, stop) == '"' then return table.concat(parts), stop + 1 end
    local high, low = text:match('^\\u([dD][89abAB]%x%x)\\u([dD][c-fC-F]%x%x)', stop)
    local unit = text:match('^\\u(%x%x%x%x)', stop)
    if high then
      local point = 0x10000 + ((tonumber(high, 16) & 0x3ff) << 10) + (tonumber(low, 16) & 0x3ff)
      parts[#parts + 1], at = utf8.char(point), stop + 12
    elseif unit then
      parts[#parts + 1], at = utf8.char(tonumber(unit, 16)), stop + 6
    else
      parts[#parts + 1], at = ESCAPES[text:sub(stop + 1, stop + 1)] or error(stop, 0), stop + 2
    end
  end
end

---Returns the value at `at` and the position after it; raises the position of a mistake.
local function decode(text, at)
  at = skip(text, at)
  local first = text:sub(at, at)
  if first == '"' then return decodeString(text, at) end
  local closer = first == '[' and ']' or first == '{' and '}'
  if not closer then
    local word = text:match('^[%w.+-]+', at) or error(at, 0)
    if word == 'null' then return nil, at + 4 end
    if word == 'true' or word == 'false' then return word == 'true', at + #word end
    return tonumber(word) or error(at, 0), at + #word
  end
  local result, count = {}, 0
  local inside = skip(text, at + 1)
  if text:sub(inside, inside) == closer then return result, inside + 1 end
  repeat
    count = count + 1
    local key = count
    if closer == '}' then
      key, at = decodeString(text, skip(text, at + 1))
      at = text:match('^%s*():', at) or error(at, 0)
    end
    result[key], at = decode(text, at + 1)
    at = skip(text, at)
  until text:sub(at, at) ~= ','
  if text:sub(at, at) ~= closer then error(at, 0) end
  return result, at + 1
end

json = { setoption = function() end }

function json.encode(value) return encode(value, 0) end

function json.decode(text)
  if text == nil then return nil end
  local ok, value, after = pcall(decode, text, 1)
  if ok and skip(text, after) > #text then return value end
  return nil, ok and after or value, 'Invalid value.'
end
