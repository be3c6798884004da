local near = StandIn.entities.near
local DEFAULT_RADIUS <const> = 2

for name, pool in pairs({ Vehicle = 'CVehicle', Ped = 'CPed', Object = 'CObject' }) do
  lib['getNearby' .. name .. 's'] = function(coords, radius)
    return lib.array.map(near(pool, coords, radius or DEFAULT_RADIUS), function(found)
      return { [name:lower()] = found.entity, coords = found.coords }
    end)
  end
  lib['getClosest' .. name] = function(coords, radius)
    local found = near(pool, coords, radius or DEFAULT_RADIUS)[1] or {}
    return found.entity, found.coords
  end
end

---The last argument is a player to leave out on the server, and in a game whether to count its own.
function lib.getNearbyPlayers(coords, radius, option)
  local except = StandIn.isServer and option or not StandIn.isServer and not option and PlayerId()
  return lib.array.map(near('players', coords, radius or DEFAULT_RADIUS, except), function(found)
    return { id = found.id, ped = found.entity, coords = found.coords }
  end)
end

function lib.getClosestPlayer(...)
  local found = lib.getNearbyPlayers(...)[1] or {}
  return found.id, found.ped, found.coords
end
