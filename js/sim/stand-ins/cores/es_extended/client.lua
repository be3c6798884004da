local shared = { PlayerData = {}, PlayerLoaded = false }

function shared.GetPlayerData() return shared.PlayerData end
function shared.IsPlayerLoaded() return shared.PlayerLoaded end
function shared.ShowNotification(text) print('notification: ' .. text) end

RegisterNetEvent('esx:playerLoaded', function(data) shared.PlayerData, shared.PlayerLoaded = data, true end)
RegisterNetEvent('esx:onPlayerLogout', function() shared.PlayerLoaded = false end)
RegisterNetEvent('esx:setJob', function(job) shared.PlayerData.job = job end)
RegisterNetEvent('esx:showNotification', shared.ShowNotification)

exports('getSharedObject', function() return shared end)
