-- The part of the police job that heists rely on: it tells every game how many officers are on duty.
local function count() return QBCore.Functions.GetDutyCount('leo') end

local isDue = false

local function announceSoon()
  if isDue then return end
  isDue = true
  SetTimeout(0, function()
    isDue = false
    TriggerClientEvent('police:SetCopCount', -1, count())
  end)
end

for _, event in ipairs({ 'PlayerLoaded', 'OnJobUpdate', 'SetDuty' }) do
  AddEventHandler('QBCore:Server:' .. event, announceSoon)
end
AddEventHandler('qbx_core:server:onGroupUpdate', announceSoon)
AddEventHandler('playerDropped', announceSoon)
AddEventHandler('onServerResourceStart', announceSoon)
-- A player who logs out is listed for 200 ms more.
AddEventHandler('QBCore:Server:OnPlayerUnload', function() SetTimeout(200, announceSoon) end)

StandIn.callbacks.registerReturning('police:GetCops', count)
