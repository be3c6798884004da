-- The frameworks' ways to add a command. Every player may run each one, whatever group it asks for.
local commands = {}

local function add(names, help, params, handler)
  for _, name in ipairs(StandIn.list(names)) do
    local function suggest(playerId) TriggerClientEvent('chat:addSuggestion', playerId, '/' .. name, help, params) end
    RegisterCommand(name, handler, false)
    suggest(-1)
    AddEventHandler('playerJoining', function() suggest(source) end)
  end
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
  options = options or {}
  add(names, options.help, options.params, function(playerId, words, line)
    handler(playerId, named(playerId, words, options.params), line)
  end)
end

function commands.qb(name, help, params, _, handler)
  add(name, help, params, function(playerId, words, line) handler(playerId, words, line) end)
end

function commands.esx(names, _, handler, _, suggestion)
  suggestion = suggestion or {}
  add(names, suggestion.help, suggestion.arguments, function(playerId, words)
    handler(esxPlayer(playerId) or false, named(playerId, words, suggestion.arguments), print)
  end)
end

return commands
