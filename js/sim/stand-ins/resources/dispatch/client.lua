-- Scripts build their alert from this. The alert itself goes nowhere.
exports('GetPlayerInfo', function()
  local street = 'Vespucci Boulevard'
  local coords = GetEntityCoords(PlayerPedId())
  return { coords = coords, street = street, street_1 = street, street_2 = '', sex = 'Male', unique_id = '1' }
end)
