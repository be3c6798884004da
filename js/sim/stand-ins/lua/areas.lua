-- Follows the player through zones and points.
local areas, watched = {}, {}
local isWatching = false

local function visit(area, coords, hasMoved)
  if area.isRemoved or area.isPaused then return end
  if hasMoved or area.moves or area.isInside == nil then
    local was = area.isInside or false
    area.isInside = area.shape.contains(coords)
    if area.isInside ~= was then StandIn.run(area.isInside and area.enter or area.leave, coords) end
  end
  if not area.isInside or not area.stay or area.isBusy or area.isRemoved then return end
  -- One that waits is not run again meanwhile, and one that throws is not run again at all.
  area.isBusy = true
  StandIn.run(function()
    area.stay(coords)
    area.isBusy = false
  end)
end

local function watch()
  local last
  while true do
    local coords = GetEntityCoords(PlayerPedId())
    local hasMoved = coords ~= last
    for index = 1, #watched do visit(watched[index], coords, hasMoved) end
    for index = #watched, 1, -1 do
      if watched[index].isRemoved then table.remove(watched, index) end
    end
    last = coords
    Wait(0)
  end
end

---`area` has a `shape` and any of `label`, `enter`, `leave`, `stay` (each frame) and `moves`. `isRemoved` ends it.
function areas.add(area)
  watched[#watched + 1] = area
  if not isWatching then CreateThread(watch) end
  isWatching = true
  return area
end

StandIn.offers(function(offer)
  for _, area in ipairs(watched) do
    local label, inReach = area.label or 'Zone', area.isInside == true
    if not area.isRemoved then
      offer({ label = label, kind = 'place', coords = area.shape.center, inReach = inReach })
    end
  end
end)

return areas
