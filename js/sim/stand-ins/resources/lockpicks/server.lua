-- Robberies listen for lockpicks that another resource makes usable: on the client in QBCore, and also here in Qbox.
if GetResourceState('qb-core') ~= 'started' then return end

for name, isAdvanced in pairs({ lockpick = false, advancedlockpick = true }) do
  if not exports['qb-core']:CanUseItem(name) then
    exports['qb-core']:CreateUseableItem(name, function(playerId)
      TriggerClientEvent('lockpicks:UseLockpick', playerId, isAdvanced)
      if GetResourceState('qbx_core') == 'started' then TriggerEvent('lockpicks:UseLockpick', playerId, isAdvanced) end
    end)
  end
end
