-- What characters carry, which every framework and inventory shares. It is in state bags, so any resource can read it.
local items = {}

local CASH = { money = true, black_money = true }

---Nothing has a weight.
function items.describe(name, label)
  return {
    name = name, label = label or StandInLabel(name) or name, image = name .. '.png', description = '', type = 'item',
    weight = 0, unique = false, useable = true, stack = true, close = true, shouldClose = true,
  }
end

local function keyOf(playerId)
  playerId = playerId or StandIn.isServer and 0 or GetPlayerServerId(PlayerId())
  return 'standIn:items:' .. (Player(playerId).state['standIn:character'] or playerId)
end

local function sameName(a, b) return a:lower() == tostring(b):lower() end

local function includes(metadata, wanted)
  if type(wanted) ~= 'table' then return not wanted or metadata.type == wanted end
  for key, value in pairs(wanted) do
    local matches = type(value) == 'table' and type(metadata[key]) == 'table' and includes(metadata[key], value)
    if not matches and metadata[key] ~= value then return false end
  end
  return true
end

---A player's slots, or those that match. Each has the fields of every inventory. A game passes no `playerId`.
function items.slots(playerId, name, metadata)
  local found = {}
  for _, stack in ipairs(GlobalState[keyOf(playerId)] or {}) do
    if (not name or sameName(stack.name, name)) and includes(stack.metadata, metadata) then
      local slot = items.describe(stack.name)
      slot.slot, slot.count, slot.amount = stack.slot, stack.count, stack.count
      slot.metadata, slot.info = stack.metadata, stack.metadata
      found[#found + 1] = slot
    end
  end
  return found
end

function items.bySlot(playerId)
  local slots = {}
  for _, slot in ipairs(items.slots(playerId)) do slots[slot.slot] = slot end
  return slots
end

function items.count(playerId, name, metadata)
  local count = 0
  for _, slot in ipairs(name and items.slots(playerId, name, metadata) or {}) do count = count + slot.count end
  return count
end

---`wanted` is a name, a list of names, or counts by name.
function items.has(playerId, wanted, count, anyWillDo)
  for key, value in pairs(StandIn.list(wanted)) do
    local name, needed = value, count or 1
    if type(key) == 'string' then name, needed = key, value end
    local isThere = items.count(playerId, name) >= needed
    if isThere == (anyWillDo or false) then return isThere end
  end
  return not anyWillDo
end

local function change(playerId, name, difference, edit)
  local key = keyOf(playerId)
  local stacks = GlobalState[key] or {}
  edit(stacks)
  GlobalState[key] = stacks
  TriggerEvent('standIn:itemsChanged', tonumber(playerId) or playerId, name, difference)
  return true
end

local function whole(count) return math.floor((tonumber(count) or 1) + 0.5) end

local function heldBy(playerId)
  local count = 0
  for _, stack in ipairs(GlobalState[keyOf(playerId)] or {}) do
    if not CASH[stack.name] then count = count + stack.count end
  end
  return count
end

---From here on only `count` more items fit, until some are taken. Without a count, any number does.
function items.setRoom(playerId, count) GlobalState[keyOf(playerId) .. ':room'] = count and heldBy(playerId) + count end

---How many more of an item fit. Cash needs room only for its first note.
function items.room(playerId, name)
  local capacity = GlobalState[keyOf(playerId) .. ':room']
  local room = capacity and math.max(capacity - heldBy(playerId), 0) or math.maxinteger
  return CASH[name] and (room > 0 or items.count(playerId, name) > 0) and math.maxinteger or room
end

function items.fit(playerId, name, count) return StandInHasItem(name) and items.room(playerId, name) >= whole(count) end

---Checks no room.
function items.add(playerId, name, count, metadata)
  count = whole(count)
  -- An inventory whose name is no number is a stash.
  local isThere = playerId and (not tonumber(playerId) or GetPlayerName(playerId))
  if not isThere or type(name) ~= 'string' or count < 1 then return false end
  if not CASH[name] and not StandInHasItem(name) then return false end
  if type(metadata) ~= 'table' then metadata = { type = metadata or nil } end
  return change(playerId, name, count, function(stacks)
    local free = 1
    for _, stack in ipairs(stacks) do
      if sameName(stack.name, name) and includes(stack.metadata, metadata) and includes(metadata, stack.metadata) then
        stack.count = stack.count + count
        return
      end
      if stack.slot == free then free = free + 1 end
    end
    table.insert(stacks, free, { name = name, count = count, slot = free, metadata = metadata })
  end)
end

---Takes nothing, and gives false, if there are too few.
function items.remove(playerId, name, count, metadata, slot)
  local function matches(stack)
    local isInSlot = not slot or stack.slot == tonumber(slot)
    return isInSlot and sameName(stack.name, name) and includes(stack.metadata, metadata)
  end
  local left, held = whole(count), 0
  for _, stack in ipairs(items.slots(playerId)) do held = held + (matches(stack) and stack.count or 0) end
  if left < 1 or held < left then return false end
  return change(playerId, name, -left, function(stacks)
    for index = #stacks, 1, -1 do
      local stack = stacks[index]
      local taken = matches(stack) and math.min(left, stack.count) or 0
      stack.count, left = stack.count - taken, left - taken
      if stack.count == 0 then table.remove(stacks, index) end
    end
  end)
end

---As the qb inventories do: from the slot that is named, or else the first that has the item.
function items.removeFromSlot(playerId, name, count, slot)
  local first = items.slots(playerId, name)[1]
  return first ~= nil and items.remove(playerId, name, count, nil, tonumber(slot) or first.slot)
end

function items.set(playerId, name, count)
  local missing = whole(count) - items.count(playerId, name)
  if missing > 0 then items.add(playerId, name, missing) else items.remove(playerId, name, -missing) end
end

---Follows a framework's account. ox_inventory cannot when it has no room, and the framework then loses the money.
function items.setBalance(playerId, name, amount)
  if GetResourceState('ox_inventory') == 'started' and items.room(playerId, name) == 0 then return end
  items.set(playerId, name, amount)
end

---From here on the player carries what this character does.
function items.follow(playerId, character) Player(playerId).state['standIn:character'] = 'of:' .. character end

return items
