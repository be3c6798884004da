RegisterNetEvent('tl', function(...) SendNUIMessage({ ... }) end)

local function resync() TriggerServerEvent('tl:sync') end
AddEventHandler('playerSpawned', resync)
resync()
