-- What a player can point a target resource at.
-- A subject is `{ key }` with a `shape`, an `entity`, a `netId`, or a `pool` and perhaps a `model`.
local targets, entries = {}, {}

local DEFAULT_REACH <const> = 7
-- The real ones measure to the surface that is looked at, and here there is only its centre.
local SLACK <const> = 1.5

function targets.entity(handle) return { key = 'entity' .. handle, entity = handle } end

---It outlasts the entity's leaving the player's scope.
function targets.networked(netId) return { key = 'net' .. netId, netId = netId } end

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
  if option.distance and type(option.distance) ~= 'number' then
    return StandInFail(StandIn.site(), ("a target's distance is a number, not '%s'"):format(option.distance))
  end
  entries[#entries + 1] = { subject = subject, option = option, owner = GetInvokingResource(), site = StandIn.site() }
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
  if subject.netId and not NetworkDoesNetworkIdExist(subject.netId) then return nil end
  local entity = subject.netId and NetToEnt(subject.netId) or subject.entity
  entity = entity or StandInSubject(subject.pool, subject.model)
  if not DoesEntityExist(entity) then return nil end
  local coords = GetEntityCoords(entity)
  return { entity = entity, coords = coords, distance = math.max(#(from - coords) - SLACK, 0) }
end

---Gives whether the option is allowed, and the error of its check if that failed.
local function check(option, aim)
  local ran, answer, problem = pcall(option.allows, aim)
  -- FiveM has printed an error that comes this way, as from JavaScript, and would print it at each further call.
  if not ran then option.allows = function() return false end end
  return ran and answer, ran and not answer and type(problem) == 'table' and problem.canInteractError or nil
end

local function report(option, problem)
  if not problem or option.hasFailed then return end
  option.hasFailed = true
  StandIn.run(function() error('canInteract failed: ' .. problem, 0) end)
end

---A check that waits, as for the server, cannot be waited for here: it counts as passed until the option is used.
---The game runs no check from afar. There it runs as if the player had come close, and its error means nothing.
local function seemsAllowed(option, aim, inReach)
  if option.waits and not inReach then return true end
  local isAllowed, isDone = true, false
  StandIn.run(function()
    local answer, problem = check(option, inReach and aim or { entity = aim.entity, coords = aim.coords, distance = 0 })
    isAllowed, isDone = answer or not inReach and problem ~= nil, true
    if inReach then report(option, problem) end
  end)
  option.waits = not isDone
  return isAllowed
end

local function use(option, aim)
  local isAllowed, problem = check(option, aim)
  report(option, problem)
  if isAllowed then option.select(aim) end
end

local function offerOf(entry, from)
  local option, aim = entry.option, aimAt(entry.subject, from)
  local inReach = aim and aim.distance <= (option.distance or DEFAULT_REACH)
  local isAllowed = aim and seemsAllowed(option, aim, inReach)
  if not aim or inReach and not isAllowed then return nil end
  return {
    label = option.label or option.name or 'Target',
    coords = aim.coords,
    inReach = inReach,
    isHidden = not isAllowed or nil,
    use = function() use(option, aim) end,
  }
end

StandIn.offers(function(offer)
  local from = GetEntityCoords(PlayerPedId())
  for _, entry in ipairs(table.clone(entries)) do
    local ran, result = pcall(offerOf, entry, from)
    if not ran then
      StandInFail(entry.site, 'this target cannot be offered: ' .. tostring(result):gsub('^%S+:%d+: ', ''))
    elseif result then
      offer(result)
    end
  end
end)

return targets
