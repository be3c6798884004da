-- Runs after base.lua, before the scripts of every resource but taskui.
---The line of this resource's scripts that has led here, if any has.
function StandIn.ownSite()
  for level = 2, 12 do
    local frame = debug.getinfo(level, 'Sl')
    if not frame then break end
    local owner = frame.source:match('^@@([^/]+)/')
    if frame.currentline > 0 and (frame.source == '=code' or owner and not StandInCovers(owner)) then
      return ('%s:%d'):format(frame.source:sub(2), frame.currentline)
    end
  end
end

---That line, or else the last from which a script called a stand-in.
function StandIn.site() return StandInCallSite(StandIn.ownSite()) end

---`describe(offer, playerId)` calls `offer{ label, kind, coords, inReach, use }` for each thing that can be done now.
function StandIn.offers(describe)
  AddEventHandler('standIn:offers', function(isChosen, playerId)
    describe(function(offer)
      local at = offer.coords and { x = offer.coords.x, y = offer.coords.y, z = offer.coords.z }
      local summary = { label = tostring(offer.label), kind = offer.kind or 'target', coords = at }
      summary.inReach, summary.isHidden = offer.inReach ~= false, offer.isHidden
      if isChosen(summary) then StandIn.run(offer.use) end
    end, playerId)
  end)
end

-- Metatables do not cross between resources, so what a stand-in hands over is completed where it arrives.
local COMPLETED = { ['qb-core'] = true, qbx_core = true, es_extended = true, ox_inventory = true }
local HANDOVERS = { ['esx:getSharedObject'] = true, ['QBCore:GetObject'] = true }

local TARGETS = { ox_target = true, ['qb-target'] = true, qtarget = true }

---A copy in which each `canInteract` returns its error. Thrown, FiveM would print it each time that offers are listed.
local function guardChecks(value, depth)
  if type(value) ~= 'table' or depth == 0 or getmetatable(value) then return value end
  local copy = {}
  for key, field in pairs(value) do copy[key] = guardChecks(field, depth - 1) end
  if type(value.canInteract) == 'function' then
    function copy.canInteract(...)
      local ran, answer = pcall(value.canInteract, ...)
      return ran and answer, not ran and { canInteractError = tostring(answer) } or nil
    end
  end
  return copy
end

local function guarding(export)
  return function(self, ...)
    StandIn.site()
    return export(self, table.unpack(guardChecks({ ... }, 6), 1, select('#', ...)))
  end
end

getmetatable(exports).__index = (function(exportsOf)
  return function(self, resource)
    local functions = exportsOf(self, resource)
    local wrap = COMPLETED[resource] and StandIn.partial.completing
    if TARGETS[resource] and StandInCovers(resource) then wrap = guarding end
    if not wrap then return functions end
    return setmetatable({}, { __index = function(_, name) return wrap(functions[name]) end })
  end
end)(getmetatable(exports).__index)

local raise = TriggerEvent
function TriggerEvent(name, ...)
  local receive = ...
  if not HANDOVERS[name] or type(receive) ~= 'function' then return raise(name, ...) end
  raise(name, function(core) receive(StandIn.partial.complete(core)) end)
end

-- An event that nothing takes is reported at the line that sent it.
local SENDER <const> = StandIn.isServer and 'TriggerClientEvent' or 'TriggerServerEvent'
local send, sent = _G[SENDER], {}

rawset(_G, SENDER, function(name, ...)
  if name and not sent[name] then
    sent[name] = true
    StandInSent(name, StandIn.ownSite())
  end
  return send(name, ...)
end)

if StandIn.isServer then
  function os.execute() StandIn.idle('os.execute') end
  function io.popen() StandIn.idle('io.popen') end
  function PerformHttpRequestAwait(url)
    PerformHttpRequest(url)
    Wait(0)
    return 0, nil, {}, 'The simulator has no network'
  end
end
