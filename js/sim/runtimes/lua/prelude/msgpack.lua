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

local write

local function writeTable(value, depth)
  local size, border, isArray = 0, rawlen(value), true
  for key in next, value do
    size = size + 1
    isArray = isArray and (key == size or numberType(key) == 'integer' and key >= 1 and key <= border)
  end
  if isArray and size == border then
    local out = { header(size, 0x90, 0xdc) }
    for i = 1, size do out[i + 1] = write(value[i], depth) end
    return concat(out)
  end
  local out = { header(size, 0x80, 0xde) }
  for key, item in next, value do out[#out + 1] = write(key, depth) .. write(item, depth) end
  return concat(out)
end

function write(value, depth)
  if value == nil then return '\xc0' end
  if value == true or value == false then return value and '\xc3' or '\xc2' end
  local kind = type(value)
  if kind == 'string' then return (#value < 32 and BYTES[0xa0 + #value] or header(#value, 0, 0xda)) .. value end
  if kind == 'number' then return numberType(value) == 'integer' and integer(value) or pack('>Bd', 0xcb, value) end
  if kind == 'function' or kind == 'table' and rawget(value, '__cfx_functionReference') then
    return extension(FUNCTION, codec.referenceTo(value))
  end
  if kind ~= 'table' or depth >= MAX_DEPTH then return '\xc0' end
  local vectorKind = vectorKinds[getmetatable(value)]
  if not vectorKind then return writeTable(value, depth + 1) end
  local size = rawlen(value)
  return extension(VECTOR_TAGS[vectorKind], pack('<' .. ('f'):rep(size), spread(value, 1, size)))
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

---Three at a time, since most calls have no more and then need no table.
local function writeAll(count, depth, a, b, c, ...)
  if count <= 1 then return count == 1 and write(a, depth) or '' end
  if count == 2 then return write(a, depth) .. write(b, depth) end
  return write(a, depth) .. write(b, depth) .. write(c, depth) .. (count > 3 and writeAll(count - 3, depth, ...) or '')
end

function codec.pack(...) return writeAll(select('#', ...), 0, ...) end

function codec.packArgs(...)
  local count = select('#', ...)
  return header(count, 0x90, 0xdc) .. writeAll(count, 1, ...)
end

function codec.unpack(data)
  if data == '' then return nil end
  return (read(data, 1))
end

local function readEach(data, at, count)
  local value, after = read(data, at)
  if count == 1 then return value end
  return value, readEach(data, after, count - 1)
end

---The items of a packed array, less any nils at its end.
function codec.unpackArgs(data)
  local tag = byte(data, 1) or 0
  if tag > 0x90 and tag <= 0x9f and byte(data, -1) ~= 0xc0 then return readEach(data, 2, tag - 0x90) end
  local values, _, count = read(data, 1)
  count = count or 0
  while count > 0 and values[count] == nil do count = count - 1 end
  if count > 0 then return spread(values, 1, count) end
end

msgpack = { pack = codec.pack, pack_args = codec.packArgs, unpack = codec.unpack, setoption = function() end }

return codec
