-- Everyone is a man with a duffel bag, which some heists ask for.
local SKIN = { sex = 0, bags_1 = 45, bags_2 = 0 }

if GetCurrentResourceName() == 'skinchanger' then
  AddEventHandler('skinchanger:getSkin', function(give) StandIn.run(give, SKIN) end)
elseif StandIn.isServer then
  StandIn.callbacks.registerReturning('esx_skin:getPlayerSkin', function()
    return SKIN, { skin_male = {}, skin_female = {} }
  end)
end
