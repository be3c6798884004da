-- Loaded in place of an include that is not there: the globals that well-known ones define.

--- Has every field, and does nothing when called.
local function inert(fields)
  return setmetatable(fields or {}, {
    __index = function(_, key) return type(key) == 'string' and inert() or nil end,
    __call = function() end,
  })
end

local function keyAsText(key) return key end

local function requireOwnFile()
  local loaded = {}
  return function(module)
    if loaded[module] == nil then
      local resource, file = GetCurrentResourceName(), module:gsub('%.', '/') .. '.lua'
      local code = LoadResourceFile(resource, file)
      if not code and module:sub(1, 1) ~= '@' then error(("module '%s' not found"):format(module), 2) end
      loaded[module] = not code and inert() or assert(load(code, ('@@%s/%s'):format(resource, file)))() or true
    end
    return loaded[module]
  end
end

local function addCommand(names, options, handler)
  local function run(player, words, line)
    for index, param in ipairs(options and options.params or {}) do
      local isNumber = param.type == 'number' or param.type == 'playerId'
      words[param.name] = isNumber and tonumber(words[index]) or words[index]
    end
    handler(player, words, line)
  end
  for _, name in ipairs(type(names) == 'table' and names or { names }) do RegisterCommand(name, run, false) end
end

local function zone() return inert({ Create = function() return inert() end }) end
local function translations() return { t = function(_, key) return key end } end

local globals = {
  ox_lib = { lib = inert({ addCommand = addCommand }), cache = {}, locale = keyAsText, require = requireOwnFile() },
  oxmysql = { MySQL = inert() },
  ['mysql-async'] = { MySQL = inert() },
  ['qb-core'] = { Locale = { new = translations } },
  qbx_core = { qbx = inert(), QBX = inert() },
  es_extended = { Locales = {}, _ = keyAsText, _U = keyAsText, Translate = keyAsText, TranslateCap = keyAsText },
  ox_core = { Ox = inert() },
  PolyZone = { PolyZone = zone(), BoxZone = zone(), CircleZone = zone(), ComboZone = zone(), EntityZone = zone() },
}

-- The playground fills in the name of the include's resource.
for name, value in pairs(globals['{resource}'] or {}) do _G[name] = value end
