-- A script sets a zone's or a point's functions after it has made it, so they are looked up at each call.
local zones, points, lastId = {}, {}, 0

local function follow(subject, all, shape, stay, label)
  lastId = lastId + 1
  subject.id, subject.coords, all[lastId] = lastId, shape.center, subject
  local area = { shape = shape, label = subject.name or label }

  function area.enter(coords)
    subject.currentDistance, subject.insideZone = #(coords - shape.center), true
    if subject.onEnter then subject:onEnter() end
  end
  function area.leave()
    subject.currentDistance, subject.insideZone = nil, false
    if subject.onExit then subject:onExit() end
  end
  function area.stay(coords)
    subject.currentDistance = #(coords - shape.center)
    if all == points then subject.isClosest = lib.points.getClosestPoint() == subject end
    if subject[stay] then subject[stay](subject) end
  end
  function subject.remove() area.isRemoved, all[subject.id] = true, nil end

  if not StandIn.isServer then StandIn.areas.add(area) end
  return subject
end

lib.zones = StandIn.partial.inert('lib.zones', { getAllZones = function() return zones end })

for kind, shapeOf in pairs(StandIn.shapes.ox) do
  lib.zones[kind] = function(zone)
    local shape = shapeOf(zone)
    function zone.contains(_, coords) return shape.contains(coords) end
    zone.setDebug = noop
    return follow(zone, zones, shape, 'inside', 'Zone')
  end
end

lib.points = StandIn.partial.inert('lib.points', { getAllPoints = function() return points end })

function lib.points.new(point, distance, fields)
  if type(point) ~= 'table' then point = table.merge({ coords = point, distance = distance }, fields or {}) end
  return follow(point, points, StandIn.shapes.sphere(point.coords, point.distance), 'nearby', 'Point')
end

function lib.points.getNearbyPoints()
  local nearby = {}
  for _, point in pairs(points) do nearby[#nearby + 1] = point.currentDistance and point or nil end
  table.sort(nearby, function(a, b) return a.currentDistance < b.currentDistance end)
  return nearby
end

function lib.points.getClosestPoint() return lib.points.getNearbyPoints()[1] end
lib.points.closest = lib.points.getClosestPoint
