-- Items that do something when they are used. A framework sets `call`, which hands a slot to a script's function.
local usables = { handlers = {} }
local owners = {}

function usables.register(name, handler)
  usables.handlers[name], owners[name] = handler, GetInvokingResource()
end

function usables.names()
  local names = {}
  for name in pairs(usables.handlers) do names[#names + 1] = name end
  table.sort(names)
  return names
end

function usables.use(playerId, name)
  local slot = StandIn.items.slots(playerId, name)[1] or StandIn.items.describe(name)
  usables.call(usables.handlers[name], playerId, slot)
end

AddEventHandler('onResourceStop', function(resource)
  for name, owner in pairs(owners) do
    if owner == resource then usables.handlers[name] = nil end
  end
end)

StandIn.offers(function(offer, playerId)
  for _, name in ipairs(usables.names()) do
    local isHeld = StandIn.items.count(playerId, name) > 0
    offer({ label = name, kind = 'item', inReach = isHeld, use = function() usables.use(playerId, name) end })
  end
end)

return usables
