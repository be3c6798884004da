-- An export is a handler of `__cfx_export_<resource>_<name>`. What it hands over is cached until that resource stops.
local env = ...
env.import('events')

local isServer, ownName = IsDuplicityVersion(), GetCurrentResourceName()
local cache = {}

local function eventOf(resource, name) return ('__cfx_export_%s_%s'):format(resource, name) end

local function lookUp(resource, name)
  local found
  TriggerEvent(eventOf(resource, name), function(fn) found = fn end)
  if not found then error(('No such export %s in resource %s'):format(name, resource), 3) end
  if not next(cache) then
    AddEventHandler(isServer and 'onServerResourceStop' or 'onClientResourceStop', function(stopped)
      if cache[stopped] then cache[stopped] = {} end
    end)
  end
  cache[resource] = cache[resource] or {}
  cache[resource][name] = found
end

local function finish(resource, name, ok, ...)
  if ok then return ... end
  error(('An error occurred while calling export `%s` in resource `%s`: %s'):format(name, resource, (...)), 2)
end

local function exportsOf(_, resource)
  return setmetatable({}, {
    __index = function(_, name)
      if not (cache[resource] and cache[resource][name]) then lookUp(resource, name) end
      -- The first argument is dropped, as the `self` of a call with a colon.
      return function(_, ...) return finish(resource, name, pcall(cache[resource][name], ...)) end
    end,
  })
end

exports = setmetatable({}, {
  __index = exportsOf,
  __newindex = function() error('cannot set values on exports', 2) end,
  __call = function(_, name, fn)
    AddEventHandler(eventOf(ownName, name), function(give) give(fn) end)
  end,
})

local directive = isServer and 'server_export' or 'export'
for index = 0, GetNumResourceMetadata(ownName, directive) - 1 do
  local name = GetResourceMetadata(ownName, directive, index)
  AddEventHandler(eventOf(ownName, name), function(give) give(_G[name]) end)
end
