-- The callbacks of every framework. They travel as ox_lib's do, so that the real ox_lib can be at the other end.
local PREFIX <const> = '__ox_cb_'
local callbacks, handlers, waiting = {}, {}, {}
local resource, lastKey = GetCurrentResourceName(), 0

local function send(event, playerId, ...)
  if StandIn.isServer then return TriggerClientEvent(PREFIX .. event, playerId, ...) end
  TriggerServerEvent(PREFIX .. event, ...)
end

---`ownArguments` is how many of the script's function's arguments do not come from whoever asks.
local function listen(name, fn, ownArguments, handler)
  if not handlers[name] then
    RegisterNetEvent(PREFIX .. name, function(asker, key, ...)
      local playerId = source
      handlers[name](playerId, function(...) send(asker, playerId, key, ...) end, ...)
    end)
  end
  handlers[name] = handler
  if not StandIn.isServer then return end
  local reference = type(fn) == 'table' and rawget(fn, '__cfx_functionReference') or Citizen.GetFunctionReference(fn)
  StandInCallback(name, reference, ownArguments)
end

---As in ESX and QBCore: the function is given another, to call with its answer.
function callbacks.register(name, fn)
  listen(name, fn, 2, function(playerId, answer, ...)
    if StandIn.isServer then return StandIn.run(fn, playerId, answer, ...) end
    StandIn.run(fn, answer, ...)
  end)
end

---As in ox_lib: the function returns its answer, which is `false` if it throws.
function callbacks.registerReturning(name, fn)
  listen(name, fn, 1, function(playerId, answer, ...)
    local results = { false, n = 1 }
    local _ <close> = setmetatable({}, { __close = function() answer(table.unpack(results, 1, results.n)) end })
    results = StandIn.isServer and table.pack(fn(playerId, ...)) or table.pack(fn(...))
  end)
end

RegisterNetEvent(PREFIX .. resource, function(key, ...)
  local receive = waiting[key]
  waiting[key] = nil
  StandIn.run(receive, ...)
end)

local function ask(style, name, playerId, receive, ...)
  StandInSent(PREFIX .. name, StandIn.site())
  lastKey = lastKey + 1
  waiting[style .. lastKey] = receive
  send(name, playerId, resource, style .. lastKey, ...)
end

---Only the server gives a `playerId`.
function callbacks.ask(name, playerId, receive, ...) ask('call', name, playerId, receive, ...) end

---A callback that nobody has registered gives nothing.
function callbacks.await(name, playerId, ...)
  local answered = promise.new()
  ask('await', name, playerId, function(...) answered:resolve(table.pack(...)) end, ...)
  local results = Citizen.Await(answered)
  return table.unpack(results, 1, results.n)
end

---As in QBCore: waits for the answer unless the first argument is a function.
function callbacks.askOrAwait(name, playerId, ...)
  if StandIn.isFunction((...)) then return callbacks.ask(name, playerId, ...) end
  return (callbacks.await(name, playerId, ...))
end

return callbacks
