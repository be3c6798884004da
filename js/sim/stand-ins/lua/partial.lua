-- Tables that have only some of the real one's functions, and catalogues that have every name.
local partial = {}

---Has every field. Calling one that was not given says, once, that it does nothing, or that the real one lacks it.
function partial.inert(path, fields)
  return setmetatable(fields or {}, {
    __index = function(_, key)
      if type(key) == 'string' and key:find('^%a') then return partial.inert(path .. '.' .. key) end
    end,
    __call = function()
      local problem = StandInWhyUnreal(path)
      if problem then return StandInFail(StandIn.site(), problem) end
      return StandIn.idle(path)
    end,
  })
end

---Marks a table that is to be inert, or one of the catalogues below, in the resource that is handed it.
function partial.mark(path, fields)
  fields = fields or {}
  fields.__standIn = path
  return fields
end

local CATALOGUES = {
  items = function(name) return StandIn.items.describe(name) end,
  groups = function(name) return StandIn.stock.group(name, StandIn.values.capitalise(name)) end,
  vehicles = function(model)
    return { model = model, name = model, brand = '', price = 0, category = 'compacts', hash = joaat(model) }
  end,
  weapons = function(name) return { name = name, label = name, weapontype = 'Pistol' } end,
}

---An xPlayer mixes data with methods, whose names are like addInventoryItem.
local function missingMethod(_, key)
  return tostring(key):find('^%l+%u') and partial.inert('xPlayer.' .. key) or nil
end

local function open(path, fields)
  local describe = CATALOGUES[path]
  if path == 'items' then
    for name, item in pairs(fields) do fields[name] = StandIn.items.describe(name, item.label) end
  end
  if describe then
    return setmetatable(fields, { __index = function(_, key) return key and describe(tostring(key)) end })
  end
  if path == 'xPlayer' then return setmetatable(fields, { __index = missingMethod }) end
  -- A command must belong to the script that adds it, and end with it.
  if path == 'QBCore.Commands' then fields.Add = StandIn.commands.qb end
  if path == 'ESX' and StandIn.isServer then fields.RegisterCommand = StandIn.commands.esx end
  return partial.inert(path, fields)
end

local function complete(value, depth)
  if type(value) ~= 'table' or StandIn.isFunction(value) then return value end
  local path = rawget(value, '__standIn')
  -- The deepest table to search is a list of players, each with its Functions.
  if not path and depth >= 2 then return value end
  for key, field in pairs(value) do
    value[key] = path and StandIn.isFunction(field) and partial.completing(field) or complete(field, depth + 1)
  end
  value.__standIn = nil
  return path and open(path, value) or value
end

function partial.complete(value, ...) return complete(value, 0), ... end

local function completeResults(...)
  if select('#', ...) > 0 then return partial.complete(...) end
end

function partial.completing(fn)
  return function(...)
    StandIn.site()
    return completeResults(fn(...))
  end
end

return partial
