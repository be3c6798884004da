if StandIn.isServer then return end

QBX = { PlayerData = exports.qbx_core:GetPlayerData() }

RegisterNetEvent('QBCore:Player:SetPlayerData', function(data) QBX.PlayerData = data end)
RegisterNetEvent('QBCore:Client:OnPlayerUnload', function() QBX.PlayerData = {} end)
