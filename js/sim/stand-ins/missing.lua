-- Runs before an author's own scripts, and makes up for what the simulator lacks:
-- the globals of well-known includes, and most of each framework's functions.

-- The playground fills in the resources whose includes are not there.
local absent = { --[[ absent ]] }
local reported = {}

--- Has every field, and when called only says, once, that it does nothing.
local function inert(path, fields)
  return setmetatable(fields or {}, {
    __index = function(_, key)
      if type(key) == 'string' and key:find('^%a') then return inert(path .. '.' .. key) end
    end,
    __call = function()
      if not reported[path] then print(path .. ' does nothing in the playground') end
      reported[path] = true
    end,
  })
end

local function addCommand(names, params, handler)
  local function run(player, words, line)
    for index, param in ipairs(params or {}) do
      local isNumber = param.type == 'number' or param.type == 'playerId'
      words[param.name] = isNumber and tonumber(words[index]) or words[index]
    end
    handler(player, words, line)
  end
  for _, name in ipairs(type(names) == 'table' and names or { names }) do RegisterCommand(name, run, false) end
end

-- Includes

local modules = {}

local function requireOwnFile(module)
  if module:sub(1, 1) == '@' then return inert(module) end
  if not modules[module] then
    local resource, file = GetCurrentResourceName(), module:gsub('%.', '/') .. '.lua'
    local code = LoadResourceFile(resource, file) or error(("module '%s' not found"):format(module), 2)
    modules[module] = assert(load(code, ('@@%s/%s'):format(resource, file)))() or true
  end
  return modules[module]
end

local function asText(key) return key end
local function zone(name) return inert(name, { Create = function() return inert(name) end }) end

local lib = inert('lib', {
  addCommand = function(names, options, handler) addCommand(names, options and options.params, handler) end,
})

local globals = {
  ox_lib = { lib = lib, cache = {}, locale = asText, require = requireOwnFile },
  oxmysql = { MySQL = inert('MySQL') },
  ['mysql-async'] = { MySQL = inert('MySQL') },
  ['qb-core'] = { Locale = { new = function() return { t = function(_, key) return key end } end } },
  qbx_core = { qbx = inert('qbx'), QBX = inert('QBX') },
  es_extended = { Locales = {}, _ = asText, _U = asText, Translate = asText, TranslateCap = asText },
  ox_core = { Ox = inert('Ox') },
  PolyZone = { PolyZone = zone('PolyZone'), BoxZone = zone('BoxZone'), CircleZone = zone('CircleZone') },
}

for _, resource in ipairs(absent) do
  for name, value in pairs(globals[resource] or {}) do _G[name] = value end
end

-- Frameworks

local function completePlayer(player)
  if type(player) ~= 'table' then return player end
  if player.Functions then
    inert('Player.Functions', player.Functions)
    return player
  end
  -- An xPlayer mixes data with methods, whose names are like addInventoryItem.
  return setmetatable(player, {
    __index = function(_, key) return tostring(key):find('^%l+%u') and inert('xPlayer.' .. key) or nil end,
  })
end

local function completePlayersOf(functions, ...)
  for _, name in ipairs({ ... }) do
    local get = rawget(functions, name)
    functions[name] = get and function(id) return completePlayer(get(id)) end
  end
end

local function completeQBCore(core)
  completePlayersOf(inert('QBCore.Functions', core.Functions or {}), 'GetPlayer', 'GetPlayerByCitizenId')
  core.Commands = inert('QBCore.Commands')
  function core.Commands.Add(name, _, _, _, handler) addCommand(name, nil, handler) end
  return inert('QBCore', core)
end

local function completeESX(core)
  completePlayersOf(core, 'GetPlayerFromId')
  function core.RegisterCommand(names, _, handler, _, suggestion)
    addCommand(names, suggestion and suggestion.arguments, function(player, args)
      handler(core.GetPlayerFromId(player), args, print)
    end)
  end
  return inert('ESX', core)
end

local completions = {
  ['qb-core'] = { GetCoreObject = completeQBCore },
  qbx_core = { GetPlayer = completePlayer },
  es_extended = { getSharedObject = completeESX },
}

local realExports = exports
_G.exports = setmetatable({}, {
  __call = function(_, ...) return realExports(...) end,
  __index = function(_, resource)
    local real, completed = realExports[resource], {}
    for name, complete in pairs(completions[resource] or {}) do
      completed[name] = function(...) return complete(real[name](...)) end
    end
    return next(completed) and setmetatable(completed, { __index = real }) or real
  end,
})
