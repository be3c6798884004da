local items = StandIn.items

if not StandIn.isServer then
  return exports('HasItem', function(wanted, count) return items.has(nil, wanted, count) end)
end

StandIn.export({
  HasItem = function(playerId, wanted, count) return items.has(playerId, wanted, count) end,
  AddItem = function(playerId, name, count, _, info)
    return items.fit(playerId, name, count) and items.add(playerId, name, count, info)
  end,
  RemoveItem = items.removeFromSlot,
  CanAddItem = function(playerId, name, count)
    if items.fit(playerId, name, count) then return true end
    return false, StandInHasItem(name) and 'weight' or nil
  end,
  GetItemCount = function(playerId, name) return items.count(playerId, name) end,
  GetItemByName = function(playerId, name) return items.slots(playerId, name)[1] end,
  GetItemsByName = function(playerId, name) return items.slots(playerId, name) end,
  GetItemBySlot = function(playerId, slot) return items.bySlot(playerId)[tonumber(slot)] end,
})
