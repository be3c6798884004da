-- The client says only that the key was pressed. The server works out where, and whether it counts.
RegisterCommand('copper_use', function() TriggerServerEvent('esx_copper_theft:use') end, false)
RegisterKeyMapping('copper_use', 'Copper theft: use', 'keyboard', 'E')
