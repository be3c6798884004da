local items = StandIn.items

if not StandIn.isServer then
  return exports('HasItem', function(wanted, count) return items.has(nil, wanted, count) end)
end

StandIn.export({
  HasItem = function(playerId, wanted, count) return items.has(playerId, wanted, count) end,
  AddItem = function(playerId, name, count, _, info) return items.add(playerId, name, count, info) end,
  RemoveItem = function(playerId, name, count, slot) return items.remove(playerId, name, count, nil, slot) end,
  CanAddItem = function() return true end,
  GetItemCount = function(playerId, name) return items.count(playerId, name) end,
  GetItemByName = function(playerId, name) return items.slots(playerId, name)[1] end,
  GetItemsByName = function(playerId, name) return items.slots(playerId, name) end,
  GetItemBySlot = function(playerId, slot) return items.bySlot(playerId)[tonumber(slot)] end,
})
