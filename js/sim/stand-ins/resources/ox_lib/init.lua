local callbacks, modules = StandIn.callbacks, StandIn.modules

lib = StandIn.partial.inert('lib', {
  name = 'ox_lib',
  context = StandIn.isServer and 'server' or 'client',
  require = modules.require,
  load = modules.load,
  loadJson = modules.loadJson,
})
require = modules.require

local FRAMEWORKS = { es_extended = true, ['qb-core'] = true, qbx_core = true, ox_core = true, ND_Core = true }

---Scripts choose their framework by this, so only one of those can be missing.
function lib.checkDependency(resource) return not FRAMEWORKS[resource] or GetResourceState(resource) == 'started' end

-- The argument after the name is the player on the server, and in a game a rate limit, which is not kept.
lib.callback = setmetatable({ register = callbacks.registerReturning, await = callbacks.await }, {
  __call = function(_, name, playerId, receive, ...)
    if not receive then return callbacks.await(name, playerId, ...) end
    callbacks.ask(name, playerId, receive, ...)
  end,
})

local parts = { 'cache', 'locale', 'timing', 'tables', 'class', 'nearby', 'zones', lib.context }
for _, part in ipairs(parts) do modules.include('ox_lib', ('parts/%s.lua'):format(part)) end
if not StandIn.isServer then modules.include('ox_lib', 'parts/interface.lua') end
