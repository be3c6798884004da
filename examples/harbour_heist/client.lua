local blips = {}

RegisterNetEvent('harbour_heist:spots', function(spots)
  for _, blip in ipairs(blips) do RemoveBlip(blip) end
  blips = {}
  for index, spot in ipairs(spots) do blips[index] = AddBlipForCoord(spot.x, spot.y, spot.z) end
end)

-- The client says only that the key was pressed. The server works out where, and whether it counts.
RegisterCommand('harbour_use', function() TriggerServerEvent('harbour_heist:use') end, false)
RegisterKeyMapping('harbour_use', 'Harbour heist: use', 'keyboard', 'E')
