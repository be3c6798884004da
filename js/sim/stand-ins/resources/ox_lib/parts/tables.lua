-- As in ox_lib, lib.table, lib.math and lib.string are Lua's own tables with more in them.
local values = StandIn.values

lib.table, lib.math, lib.string = table, math, string
table.deepclone, table.contains = values.copy, values.contains
math.round, math.groupdigits = values.round, values.groupDigits
string.random = values.random

function table.freeze(subject) return subject end

function table.matches(a, b)
  if type(a) ~= 'table' or type(b) ~= 'table' then return a == b end
  for key, value in pairs(a) do
    if not table.matches(value, b[key]) then return false end
  end
  return values.size(a) == values.size(b)
end

function table.merge(target, other, addsNumbers)
  for key, value in pairs(other) do
    local both = type(value) == type(target[key]) and type(value)
    if both == 'table' then value = table.merge(target[key], value, addsNumbers) end
    target[key] = both == 'number' and addsNumbers ~= false and target[key] + value or value
  end
  return target
end

function table.shuffle(list)
  for index = #list, 2, -1 do
    local other = math.random(index)
    list[index], list[other] = list[other], list[index]
  end
  return list
end

lib.array = StandIn.partial.inert('lib.array', { includes = values.contains })

function lib.array.forEach(list, visit)
  for _, item in ipairs(list) do visit(item) end
end

function lib.array.map(list, convert)
  local results = {}
  for index, item in ipairs(list) do results[index] = convert(item, index, list) end
  return results
end

function lib.array.filter(list, keeps)
  local kept = {}
  for _, item in ipairs(list) do kept[#kept + 1] = keeps(item) and item or nil end
  return kept
end

function lib.array.find(list, matches) return lib.array.filter(list, matches)[1] end

lib.print = { verbose = noop, debug = noop }
for _, level in ipairs({ 'error', 'warn', 'info' }) do
  lib.print[level] = function(...) print(('[%s] [%s]'):format(cache.resource, level:upper()), ...) end
end
