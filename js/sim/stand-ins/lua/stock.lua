-- The items, jobs and gangs that the server has, as tables by name that grow when a test adds to them.
local stock = {}

function stock.group(name, label)
  local grade = { name = 'Grade 0', label = 'Grade 0', payment = 0 }
  local grades = { [0] = grade, ['0'] = grade }
  return { name = name, label = label or name, defaultDuty = true, whitelisted = false, grades = grades }
end

local function entry(kind, name, label)
  return kind == 'items' and { name = name, label = label, weight = 0 } or stock.group(name, label)
end

for _, kind in ipairs({ 'items', 'jobs', 'gangs' }) do
  stock[kind] = {}
  for name, label in pairs(StandInStock(kind)) do stock[kind][name] = entry(kind, name, label) end
end

AddEventHandler('standIn:stock', function(kind, name, label)
  stock[kind][name] = entry(kind, name, label)
  if stock.onChange then stock.onChange() end
end)

return stock
