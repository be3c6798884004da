-- Events, local and over the network. Returns what the host needs to deliver one.
local env = ...
local host = env.host
local codec, threads, vectors = env.import('msgpack'), env.import('threads'), env.import('vectors')
local packArgs, spread = codec.packArgs, vectors.unpack
env.import('natives')

local handlers, netSafe, lastKey = {}, {}, 0

-- Lists are replaced, never changed, so that a handler may add or remove handlers.
function AddEventHandler(name, fn)
  lastKey = lastKey + 1
  local list = { spread(handlers[name] or {}) }
  list[#list + 1] = { key = lastKey, fn = fn }
  handlers[name] = list
  RegisterResourceAsEventHandler(name)
  return { key = lastKey, name = name }
end

function RemoveEventHandler(handle)
  if type(handle) ~= 'table' or not handlers[handle.name] then
    error('RemoveEventHandler takes what AddEventHandler returned', 2)
  end
  local list = {}
  for _, handler in ipairs(handlers[handle.name]) do
    if handler.key == handle.key then handler.fn = nil else list[#list + 1] = handler end
  end
  handlers[handle.name] = list
end

function RegisterNetEvent(name, fn)
  netSafe[name] = true
  host('openToNet', name)
  return fn and AddEventHandler(name, fn)
end

function TriggerEvent(name, ...) TriggerEventInternal(name, packArgs(...)) end

if IsDuplicityVersion() then
  RegisterServerEvent = RegisterNetEvent
  function TriggerClientEvent(name, target, ...) TriggerClientEventInternal(name, target, packArgs(...)) end
  function TriggerLatentClientEvent(name, target, _, ...) TriggerClientEvent(name, target, ...) end
else
  function TriggerServerEvent(name, ...) TriggerServerEventInternal(name, packArgs(...)) end
  function TriggerLatentServerEvent(name, _, ...) TriggerServerEvent(name, ...) end
  function SendNUIMessage(message) SendNuiMessage(json.encode(message)) end
  function RegisterNUICallback(name, fn) RegisterNuiCallback(name, fn) end
end

local function deliver(list, ...)
  for i = 1, #list do
    local fn = list[i].fn
    if fn then threads.start(function(...) fn(...) end, nil, ...) end
  end
end

local events = {}

function events.firstHandler(name)
  local first = handlers[name] and handlers[name][1]
  return first and first.fn
end

function events.deliver(name, payload, sender, fromNet)
  local list = handlers[name]
  if not list then return end
  if fromNet and not netSafe[name] then return host('print', ('event %s was not safe for net'):format(name)) end
  local outer = rawget(_G, 'source')
  source = sender
  deliver(list, codec.unpackArgs(payload))
  source = outer
end

return events
