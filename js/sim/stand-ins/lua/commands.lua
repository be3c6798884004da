-- The frameworks' ways to add a command. Every player may run each one, whatever group it asks for.
local commands = {}

local function add(names, handler)
  for _, name in ipairs(StandIn.list(names)) do RegisterCommand(name, handler, false) end
end

local function esxPlayer(id) return exports.es_extended:getSharedObject().GetPlayerFromId(id) end

local function named(playerId, words, params)
  if not params then return words end
  local args = {}
  for index, param in ipairs(params) do
    local value = words[index]
    if param.type == 'playerId' or param.type == 'player' then value = value == 'me' and playerId or tonumber(value) end
    if param.type == 'player' then value = esxPlayer(value) end
    if param.type == 'number' then value = tonumber(value) end
    if param.type == 'longString' or param.type == 'merge' then value = table.concat(words, ' ', index) end
    args[param.name] = value
  end
  return args
end

function commands.ox(names, options, handler)
  local params = options and options.params
  add(names, function(playerId, words, line) handler(playerId, named(playerId, words, params), line) end)
end

function commands.qb(name, _, _, _, handler)
  add(name, function(playerId, words, line) handler(playerId, words, line) end)
end

function commands.esx(names, _, handler, _, suggestion)
  add(names, function(playerId, words)
    local args = named(playerId, words, suggestion and suggestion.arguments)
    handler(esxPlayer(playerId) or false, args, function(message) print(message) end)
  end)
end

return commands
