-- Every interior is a room with no walls, whose exit is where it was asked for.
exports('*', function(at)
  SetEntityCoords(PlayerPedId(), at.x, at.y, at.z)
  return { {}, { exit = { x = 0, y = 0, z = 0, h = 0 } } }
end)

exports('DespawnInterior', function(_, done) StandIn.run(done) end)
