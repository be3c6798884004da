-- A shape has a `center`, the `radius` that holds it as seen from above, and `contains(point)`.
local shapes = {}

---From a vector, `{ x, y, z }` or an array.
function shapes.vector(at) return vector3(at.x or at[1], at.y or at[2], at.z or at[3] or 0) end

local function between(z, minZ, maxZ) return z >= (minZ or z) and z <= (maxZ or z) end

function shapes.sphere(center, radius, ignoresHeight)
  local shape = { center = shapes.vector(center), radius = radius }
  function shape.contains(point)
    local offset = shapes.vector(point) - shape.center
    return #(ignoresHeight and offset.xy or offset) <= shape.radius
  end
  return shape
end

---At a heading of 0 its width runs along x.
function shapes.box(center, width, length, heading, minZ, maxZ)
  local shape = { center = shapes.vector(center), radius = math.sqrt(width ^ 2 + length ^ 2) / 2 }
  local cos, sin = math.cos(math.rad(heading or 0)), math.sin(math.rad(heading or 0))
  function shape.contains(point)
    local x, y = point.x - shape.center.x, point.y - shape.center.y
    local isOver = math.abs(x * cos + y * sin) <= width / 2 and math.abs(y * cos - x * sin) <= length / 2
    return isOver and between(point.z, minZ, maxZ)
  end
  return shape
end

function shapes.polygon(points, minZ, maxZ)
  local corners, sum = {}, vector3(0, 0, 0)
  for index, point in ipairs(points) do
    corners[index] = shapes.vector(point)
    sum = sum + corners[index]
  end
  local mean = sum / #corners
  local shape = { center = vector3(mean.x, mean.y, minZ and maxZ and (minZ + maxZ) / 2 or mean.z), radius = 0 }
  for _, corner in ipairs(corners) do shape.radius = math.max(shape.radius, #(corner.xy - mean.xy)) end

  ---A line from a point inside crosses the edges an odd number of times.
  function shape.contains(point)
    local isInside, from = false, corners[#corners]
    for _, to in ipairs(corners) do
      local spans = (from.y > point.y) ~= (to.y > point.y)
      local crosses = spans and point.x < from.x + (point.y - from.y) / (to.y - from.y) * (to.x - from.x)
      if crosses then isInside = not isInside end
      from = to
    end
    return isInside and between(point.z, minZ, maxZ)
  end
  return shape
end

---The shapes of ox_lib's zones and ox_target's, from the same fields.
shapes.ox = {
  sphere = function(zone) return shapes.sphere(zone.coords, zone.radius or 2) end,
  box = function(zone)
    local center, size = shapes.vector(zone.coords), shapes.vector(zone.size or { 4, 4, 4 })
    return shapes.box(center, size.x, size.y, zone.rotation, center.z - size.z / 2, center.z + size.z / 2)
  end,
  poly = function(zone)
    local z, half = shapes.polygon(zone.points).center.z, (zone.thickness or 4) / 2
    return shapes.polygon(zone.points, z - half, z + half)
  end,
}

return shapes
