ESX = exports.es_extended:getSharedObject()

if not IsDuplicityVersion() then
  RegisterNetEvent('esx:playerLoaded', function(data) ESX.PlayerData, ESX.PlayerLoaded = data, true end)
  RegisterNetEvent('esx:setJob', function(job) ESX.PlayerData.job = job end)
end
