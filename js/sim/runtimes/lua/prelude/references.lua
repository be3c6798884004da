-- Function references: the functions that this state has handed out, and the callable tables that stand for others'.
local env = ...
local host, checked = env.host, env.checked
local codec, threads, vectors = env.import('msgpack'), env.import('threads'), env.import('vectors')
local pack, packArgs, unpack, unpackArgs = codec.pack, codec.packArgs, codec.unpack, codec.unpackArgs
local type, spread, rawget = vectors.rawtype, vectors.unpack, rawget
env.import('promise')

local NIL <const> = '\xc0'
local INVOKE <const> = 0
local PREFIX = host('referencePrefix')
local functions, counts, lastId = {}, {}, 0
local references = {}

function codec.referenceTo(value)
  local fn = value
  if type(value) == 'table' and rawget(value, '__cfx_functionReference') then
    fn = function(...) return value(...) end
  end
  if type(fn) ~= 'function' then return nil end
  lastId = lastId + 1
  functions[lastId], counts[lastId] = fn, 0
  return PREFIX .. lastId
end

function references.functionOf(id) return functions[id] end

function references.retain(id)
  if counts[id] then counts[id] = counts[id] + 1 end
end

function references.release(id)
  if not counts[id] then return end
  counts[id] = counts[id] - 1
  if counts[id] <= 0 then functions[id], counts[id] = nil, nil end
end

---Returns the packed results; packed nil when the function threw; a way to subscribe when it waits.
function references.call(id, packedArgs)
  local fn = functions[id]
  if not fn then
    host('print', 'Invalid ref call attempt: ' .. id)
    return NIL
  end
  local results, subscriber, waits
  waits = threads.start(function()
    results = { fn(unpackArgs(packedArgs)) }
    if subscriber then subscriber(results) end
  end, function(message)
    if subscriber and not results then
      subscriber(false, message)
    else
      host(waits and 'fail' or 'failCall', message)
    end
  end)
  if waits then return pack({ { __cfx_async_retval = function(callback) subscriber = callback end } }) end
  if not results then return NIL end
  return #results == 1 and not next(results, 1) and packArgs(results[1]) or pack(results)
end

local function invoke(reference, packedArgs) return checked(host(INVOKE, reference, packedArgs)) end

local function awaitResults(subscribe)
  local pending = promise.new()
  subscribe(function(results, problem)
    if results then pending:resolve(results) else pending:reject(problem) end
  end)
  return Citizen.Await(pending)
end

local Callable = {
  __gc = function(self) host('release', rawget(self, '__cfx_functionReference')) end,
  __index = function() error('Cannot index a funcref', 2) end,
  __newindex = function() error('Cannot set indexes on a funcref', 2) end,
  __call = function(self, ...)
    local packed = invoke(rawget(self, '__cfx_functionReference'), packArgs(...))
    local results = packed ~= '' and unpack(packed)
    if not results then threads.raise(host('takeError')) end
    local subscribe = type(results[1]) == 'table' and rawget(results[1], '__cfx_async_retval')
    return spread(subscribe and awaitResults(subscribe) or results)
  end,
}

function codec.callable(reference)
  host('retain', reference)
  return setmetatable({ __cfx_functionReference = reference }, Callable)
end

Citizen.GetFunctionReference = codec.referenceTo
Citizen.InvokeFunctionReference = invoke

return references
