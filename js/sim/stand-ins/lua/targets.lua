-- What a third eye can be pointed at.
-- A subject is `{ key }` with a `shape`, an `entity`, or a `pool` and perhaps a `model`.
local targets, entries = {}, {}

local DEFAULT_REACH <const> = 7
-- The real ones measure to the surface that is looked at, and here there is only its centre.
local SLACK <const> = 1.5

---An entity's network id is its handle here.
function targets.entity(handle) return { key = 'entity' .. handle, entity = handle } end

function targets.model(name)
  local hash = type(name) == 'string' and joaat(name) or name
  return { key = 'model' .. hash, pool = 'CObject', model = hash }
end

---Removes a subject's options, or those of them with these names or labels.
function targets.remove(key, names)
  local chosen = {}
  for _, name in pairs(StandIn.list(names)) do chosen[type(name) == 'table' and name.name or name] = true end
  for index = #entries, 1, -1 do
    local entry = entries[index]
    local isChosen = not names or chosen[entry.option.name] or chosen[entry.option.label]
    if entry.subject.key == key and isChosen then table.remove(entries, index) end
  end
end

---An option has a `label`, `allows(aim)`, `select(aim)` and perhaps a `name` and a `distance`.
function targets.add(subject, option)
  if option.name then targets.remove(subject.key, option.name) end
  entries[#entries + 1] = { subject = subject, option = option, owner = GetInvokingResource() }
end

function targets.has(key)
  for _, entry in ipairs(entries) do
    if entry.subject.key == key then return true end
  end
  return false
end

AddEventHandler('onResourceStop', function(resource)
  for index = #entries, 1, -1 do
    if entries[index].owner == resource then table.remove(entries, index) end
  end
end)

local function aimAt(subject, from)
  if subject.shape then
    local distance = math.max(#(from - subject.shape.center) - subject.shape.radius, 0)
    return { entity = 0, coords = subject.shape.center, distance = subject.shape.contains(from) and 0 or distance }
  end
  local entity = subject.entity or StandInSubject(subject.pool, subject.model)
  if not DoesEntityExist(entity) then return nil end
  local coords = GetEntityCoords(entity)
  return { entity = entity, coords = coords, distance = math.max(#(from - coords) - SLACK, 0) }
end

---A check that waits, as for the server, cannot be waited for here: it counts as passed until the option is used.
local function seemsAllowed(option, aim)
  local isAllowed = true
  StandIn.run(function()
    local ran, answer = pcall(option.allows, aim)
    isAllowed = ran and answer
  end)
  return isAllowed
end

StandIn.offers(function(offer)
  local from = GetEntityCoords(PlayerPedId())
  for _, entry in ipairs(table.clone(entries)) do
    local option, aim = entry.option, aimAt(entry.subject, from)
    local inReach = aim and aim.distance <= (option.distance or DEFAULT_REACH)
    if aim and (not inReach or seemsAllowed(option, aim)) then
      offer({
        label = option.label,
        coords = aim.coords,
        inReach = inReach,
        use = function() return option.allows(aim) and option.select(aim) end,
      })
    end
  end
end)

return targets
