-- Helpers for text, numbers and tables that every framework has under a name of its own.
local values = {}

function values.round(number, places)
  if not places then return math.floor(number + 0.5) end
  return math.floor(number * 10 ^ places + 0.5) / 10 ^ places
end

function values.groupDigits(number, separator)
  local text, count = tostring(number), 1
  while count > 0 do text, count = text:gsub('^(%-?%d+)(%d%d%d)', '%1' .. (separator or ',') .. '%2') end
  return text
end

function values.trim(text) return text and tostring(text):strtrim() end

function values.capitalise(text) return text and (text:gsub('^%l', string.upper)) end

function values.split(text, separator)
  local parts = {}
  for part in (text .. separator):gmatch('(.-)' .. separator:gsub('%p', '%%%0')) do parts[#parts + 1] = part end
  return parts
end

local RANGES = { ['1'] = { 48, 57 }, A = { 65, 90 }, a = { 97, 122 }, ['.'] = { 65, 90 } }

---In the pattern, 1 is a digit, A or a dot a capital, a is a small letter, and ^ keeps the next character as it is.
function values.random(pattern)
  return (pattern:gsub('%^?.', function(token)
    return RANGES[token] and string.char(math.random(table.unpack(RANGES[token]))) or token:sub(-1)
  end))
end

function values.size(subject)
  local count = 0
  for _ in pairs(subject) do count = count + 1 end
  return count
end

function values.contains(subject, wanted)
  for _, value in pairs(subject) do
    if value == wanted then return true end
  end
  return false
end

function values.copy(original)
  if type(original) ~= 'table' or StandIn.isFunction(original) then return original end
  local copy = {}
  for key, value in pairs(original) do copy[key] = values.copy(value) end
  return copy
end

---Nested phrases by their dotted keys.
function values.flatten(tree, into, prefix)
  for key, value in pairs(tree) do
    local path = prefix and prefix .. '.' .. key or key
    if type(value) == 'table' then values.flatten(value, into, path) else into[path] = value end
  end
  return into
end

return values
