-- MessagePack as FiveM's Lua writes and reads it. Strings are bytes, whatever their encoding.
local env = ...
local vectors = env.import('vectors')
local type, spread, vectorKinds = vectors.rawtype, vectors.unpack, vectors.kinds
local next, rawget, rawlen, select, getmetatable = next, rawget, rawlen, select, getmetatable
local pack, unpack, char, byte, sub = string.pack, string.unpack, string.char, string.byte, string.sub
local concat, numberType = table.concat, math.type

local MAX_DEPTH <const> = 16
local FUNCTION <const> = 10
local VECTOR_TAGS = { vector2 = 20, vector3 = 21, vector4 = 22, quat = 23 }
local VECTOR_KINDS = { [20] = 'vector2', [21] = 'vector3', [22] = 'vector4', [23] = 'quat' }
local FIXED_EXTENSIONS = { [1] = 0xd4, [2] = 0xd5, [4] = 0xd6, [8] = 0xd7, [16] = 0xd8 }

local BYTES = {}
for value = 0, 255 do BYTES[value] = char(value) end

-- `referenceTo` and `callable` are filled in by the references module.
local codec = {}

local function integer(value)
  if value >= 0 then
    if value < 0x80 then return BYTES[value] end
    if value < 0x100 then return char(0xcc, value) end
    if value < 0x10000 then return pack('>BI2', 0xcd, value) end
    return value < 0x100000000 and pack('>BI4', 0xce, value) or pack('>Bi8', 0xcf, value)
  end
  if value >= -0x20 then return BYTES[value + 0x100] end
  if value >= -0x80 then return pack('>Bi1', 0xd0, value) end
  if value >= -0x8000 then return pack('>Bi2', 0xd1, value) end
  return value >= -0x80000000 and pack('>Bi4', 0xd2, value) or pack('>Bi8', 0xd3, value)
end

local function header(size, fixed, wide)
  if size < 16 then return BYTES[fixed + size] end
  return size < 0x10000 and pack('>BI2', wide, size) or pack('>BI4', wide + 1, size)
end

local function extension(tag, data)
  local fixed = FIXED_EXTENSIONS[#data]
  return (fixed and char(fixed, tag) or char(0xc7, #data, tag)) .. data
end

---Appends `value` to the `n` pieces in `out`, and returns their new count.
local function write(out, n, value, depth)
  local kind = type(value)
  n = n + 1
  if kind == 'string' then
    local size = #value
    out[n] = size < 32 and BYTES[0xa0 + size] or header(size, 0, 0xda)
    n = n + 1
    out[n] = value
  elseif kind == 'number' then
    out[n] = numberType(value) == 'integer' and integer(value) or pack('>Bd', 0xcb, value)
  elseif kind == 'boolean' then
    out[n] = value and '\xc3' or '\xc2'
  elseif kind == 'function' or kind == 'table' and rawget(value, '__cfx_functionReference') then
    out[n] = extension(FUNCTION, codec.referenceTo(value))
  elseif kind ~= 'table' or depth >= MAX_DEPTH then
    out[n] = '\xc0'
  elseif vectorKinds[getmetatable(value)] then
    local size = rawlen(value)
    local data = pack('<' .. ('f'):rep(size), spread(value, 1, size))
    out[n] = extension(VECTOR_TAGS[vectorKinds[getmetatable(value)]], data)
  else
    local size, border, isArray = 0, rawlen(value), true
    for key in next, value do
      size = size + 1
      isArray = isArray and numberType(key) == 'integer' and key >= 1 and key <= border
    end
    if isArray and size == border then
      out[n] = header(size, 0x90, 0xdc)
      for i = 1, size do n = write(out, n, value[i], depth + 1) end
    else
      out[n] = header(size, 0x80, 0xde)
      for key, item in next, value do n = write(out, write(out, n, key, depth + 1), item, depth + 1) end
    end
  end
  return n
end

local SCALARS = {
  [0xc4] = '>s1', [0xc5] = '>s2', [0xc6] = '>s4', [0xca] = '>f', [0xcb] = '>d',
  [0xcc] = '>I1', [0xcd] = '>I2', [0xce] = '>I4', [0xcf] = '>i8',
  [0xd0] = '>i1', [0xd1] = '>i2', [0xd2] = '>i4', [0xd3] = '>i8',
  [0xd9] = '>s1', [0xda] = '>s2', [0xdb] = '>s4',
}
local LENGTHS = {
  [0xc7] = '>I1', [0xc8] = '>I2', [0xc9] = '>I4', [0xdc] = '>I2', [0xdd] = '>I4', [0xde] = '>I2', [0xdf] = '>I4',
}

local function readExtension(data, at, size)
  local tag, body = byte(data, at), sub(data, at + 1, at + size)
  if tag == FUNCTION or tag == FUNCTION + 1 then return codec.callable(body) end
  if not VECTOR_KINDS[tag] then return nil end
  local parts = { unpack('<' .. ('f'):rep(size // 4), body) }
  parts[#parts] = nil
  return vectors.build(VECTOR_KINDS[tag], parts)
end

---Returns the value at `at`, the position after it and, for an array, its length with trailing nils.
local function read(data, at)
  local tag = byte(data, at) or error('msgpack: the data ends early', 0)
  at = at + 1
  if tag < 0x80 then return tag, at end
  if tag >= 0xe0 then return tag - 0x100, at end
  if tag >= 0xa0 and tag < 0xc0 then
    local after = at + tag - 0xa0
    return sub(data, at, after - 1), after
  end
  local size = tag & 0x0f
  if tag >= 0xc0 then
    if tag == 0xc0 then return nil, at end
    if tag == 0xc2 or tag == 0xc3 then return tag == 0xc3, at end
    if SCALARS[tag] then return unpack(SCALARS[tag], data, at) end
    if tag == 0xc1 then error('msgpack: unknown type 0xc1', 0) end
    if LENGTHS[tag] then size, at = unpack(LENGTHS[tag], data, at) else size = 1 << (tag - 0xd4) end
    if tag < 0xdc then return readExtension(data, at, size), at + size + 1 end
  end
  local result = {}
  if tag < 0x90 or tag >= 0xde then
    for _ = 1, size do
      local key, item
      key, at = read(data, at)
      item, at = read(data, at)
      if key ~= nil and key == key then result[key] = item end
    end
    return result, at
  end
  for i = 1, size do result[i], at = read(data, at) end
  return result, at, size
end

local function writeAll(out, ...)
  local values, n = { ... }, #out
  for i = 1, select('#', ...) do n = write(out, n, values[i], 0) end
  return concat(out)
end

function codec.pack(...) return writeAll({}, ...) end

function codec.packArgs(...) return writeAll({ header(select('#', ...), 0x90, 0xdc) }, ...) end

function codec.unpack(data)
  if data == '' then return nil end
  return (read(data, 1))
end

---The items of a packed array, nils included.
function codec.unpackArgs(data)
  local values, _, count = read(data, 1)
  return spread(type(values) == 'table' and values or {}, 1, count)
end

msgpack = { pack = codec.pack, pack_args = codec.packArgs, unpack = codec.unpack, setoption = function() end }

return codec
