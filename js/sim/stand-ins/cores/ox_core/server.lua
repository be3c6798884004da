-- ox_core lists every connected player, with a `charId` only while a character is loaded. Jobs and gangs are groups,
-- grades start at 1, and being on duty is having the group active.
-- The characters outlast a restart in a state bag, as they do in a database.
local players, characters = {}, GlobalState['standIn:ox'] or {}

local function connect(id)
  players[id] = { source = id, userId = id, username = GetPlayerName(id), identifier = GetPlayerIdentifier(id, 0) }
end

local function characterOf(id)
  return characters[players[id] and players[id].charId] or error(('player %d is not logged in'):format(id), 0)
end

local methods = {}

function methods.getGroups(id) return players[id].charId and characterOf(id).groups or {} end
function methods.getGroup(id, name) return methods.getGroups(id)[name] end
function methods.get(id, key) return players[id].charId and characterOf(id).metadata[key] end
function methods.set(id, key, value) characterOf(id).metadata[key] = value end

function methods.setActiveGroup(id, name)
  if name and not methods.getGroup(id, name) then return false end
  local previous = methods.get(id, 'activeGroup')
  methods.set(id, 'activeGroup', name)
  TriggerEvent('ox:setActiveGroup', id, name, previous)
  return true
end

-- Leaving the active group clears it with no `ox:setActiveGroup`.
function methods.setGroup(id, name, grade)
  if grade == 0 then grade = nil end
  if methods.getGroup(id, name) == grade then return nil end
  characterOf(id).groups[name] = grade
  if not grade and methods.get(id, 'activeGroup') == name then methods.set(id, 'activeGroup', nil) end
  TriggerEvent('ox:setGroup', id, name, grade)
  TriggerClientEvent('ox:setGroup', id, name, grade)
  return true
end

function methods.logout(id)
  local player = players[id]
  if not player.charId then return end
  TriggerEvent('ox:playerLogout', id, player.userId, player.charId)
  player.charId = nil
end

for _, id in ipairs(GetPlayers()) do connect(tonumber(id)) end
AddEventHandler('playerJoining', function() connect(source) end)
AddEventHandler('playerDropped', function()
  local id = source
  methods.logout(id)
  players[id] = nil
end)

-- Alone among the frameworks, it logs everyone out as it stops.
AddEventHandler('onResourceStop', function(resource)
  if resource ~= GetCurrentResourceName() then return end
  for id in pairs(players) do methods.logout(id) end
  GlobalState:set('standIn:ox', characters, false)
end)

exports('GetPlayer', function(id) return players[tonumber(id)] end)
exports('GetPlayers', function()
  local all = {}
  for _, player in pairs(players) do all[#all + 1] = player end
  return all
end)
exports('CallPlayer', function(id, method, ...)
  if players[tonumber(id)] and methods[method] then return methods[method](tonumber(id), ...) end
  print(('cannot call method %s on OxPlayer<%s>'):format(method, id))
end)

-- What the test kit calls.
Kit = {}

function Kit.login(id, character, name, isNew)
  local charId = math.tointeger(tonumber(character)) or GetHashKey(character) & 0x7fffffff
  characters[charId] = not isNew and characters[charId] or { groups = {}, metadata = {}, isDead = false }
  players[id].charId = charId
  Kit.addInventory(id, charId)
  methods.set(id, 'name', name or methods.get(id, 'name') or 'Player ' .. id)
  Player(id).state:set('isDead', characters[charId].isDead, true)
  TriggerClientEvent('ox:setActiveCharacter', id, { charId = charId }, characters[charId].groups)
  TriggerEvent('ox:playerLoaded', id, players[id].userId, charId)
end

function Kit.logout(id)
  methods.logout(id)
  TriggerClientEvent('ox:startCharacterSelect', id, players[id].userId, {})
end

local function replace(id, slot, name, grade)
  local character = characterOf(id)
  if character[slot] and character[slot] ~= name then methods.setGroup(id, character[slot], 0) end
  character[slot] = name
  if name then methods.setGroup(id, name, math.max(grade or 1, 1)) end
end

function Kit.job(id)
  local character = characters[players[id].charId]
  if not character then return nil end
  local active = character.metadata.activeGroup
  local name = active or character.groups[character.job] and character.job
  return { name = name or 'unemployed', grade = character.groups[name] or 0, onDuty = active ~= nil }
end

function Kit.setDuty(id, onDuty)
  local active = onDuty and characterOf(id).job or nil
  if methods.get(id, 'activeGroup') ~= active then methods.setActiveGroup(id, active) end
end

function Kit.setJob(id, name, grade, onDuty)
  replace(id, 'job', name, grade)
  Kit.setDuty(id, onDuty ~= false)
end

function Kit.setGang(id, name, grade) replace(id, 'gang', name, grade) end

function Kit.removeJob(id) replace(id, 'job') end

function Kit.setDown(id, isDown)
  characterOf(id).isDead = isDown
  Player(id).state:set('isDead', isDown, true)
end

function Kit.metadata(id) return characterOf(id).metadata end
