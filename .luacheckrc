-- Only the globals that the project uses are listed, so that a misspelt one is caught.
local function words(text)
  local list = {}
  for word in text:gmatch('%S+') do
    list[#list + 1] = word
  end
  return list
end

stds.runtime = {
  read_globals = words [[
    AddEventHandler Citizen ClearTimeout CreateThread GetPlayers Player RegisterNetEvent SendNUIMessage SetTimeout
    TriggerClientEvent TriggerEvent TriggerServerEvent Wait exports json msgpack promise source vector3
  ]],
}

stds.natives = {
  read_globals = words [[
    AddBlipForCoord CreateVehicle DeleteFunctionReference DuplicateFunctionReference GetConvar GetCurrentResourceName
    GetEntityCoords GetGameTimer GetHashKey GetInvokingResource GetNumPlayerIdentifiers GetNumPlayerIndices
    GetNumResourceMetadata GetPlayerFromIndex GetPlayerIdentifier GetPlayerIdentifierByType GetPlayerName GetPlayerPed
    GetNumResources GetResourceByFindIndex GetResourceState
    GetPlayerServerId GetResourceMetadata GetStateBagValue IsDuplicityVersion LoadResourceFile PlayerId PlayerPedId
    DoesEntityExist NetworkGetNetworkIdFromEntity
    RegisterCommand RegisterKeyMapping RegisterNuiCallback RegisterResourceAsEventHandler RemoveBlip SendNuiMessage
    SetConvar SetConvarReplicated SetStateBagValue TriggerClientEventInternal TriggerEventInternal
    TriggerServerEventInternal
  ]],
}

stds.stand_ins = {
  read_globals = words [[
    AddStateBagChangeHandler Config CreateObject CreatePed DeleteEntity DoesEntityExist DrawMarker DropPlayer
    ExecuteCommand GetEntityFromStateBagName GetEntityHeading GetEntityModel GetGameName GetGamePool GetResourceState
    GetSelectedPedWeapon GetVehicleNumberPlateText GetVehiclePedIsIn IsControlJustPressed IsPedAPlayer IsPedArmed
    NetToEnt NetworkDoesNetworkIdExist
    IsPlayerAceAllowed Loaded OnPlayerData PerformHttpRequest SetEntityCoords SetPedIntoVehicle
    SetVehicleNumberPlateText StandInAnswers StandInCallback StandInCovers StandInDialog StandInIdle StandInModule
    Entity IsEntityDead IsPedCuffed SetNuiFocus StandInCallSite StandInFail StandInHasItem StandInLabel StandInSent
    StandInStock StandInWhyUnreal
    StandInNotify StandInProgress StandInPrompt StandInSubject StandInWins joaat vector4
  ]],
}

stds.manifest = {
  read_globals = words [[
    client_script client_scripts dependency description file files fx_version game lua54 name nui_callback_strict_mode
    provide server_script server_scripts shared_script shared_scripts taskui_version ui_page version
  ]],
}

std = 'lua54+runtime+natives'
exclude_files = words [[
  **/node_modules **/dist release spec/fixtures
  lua-shims/cc_lib.lua lua-shims/init.lua lua-shims/library.lua lua-shims/server-library.lua lua-shims/types.lua
]]

files['**/fxmanifest.lua'] = { std = 'manifest' }
files['lua-shims/src/include.lua'] = { globals = { 'TaskUI' } }
files['examples/harbour_heist'] = { globals = { 'Config' }, read_globals = { 'GetResourceState' } }
files['examples/crew_heist'] = { read_globals = words 'GetConvarInt TaskUI vec3 vec4' }
files['examples/taskui_missions'] = { read_globals = { 'TaskUI', 'vector4' } }
files['examples/paper_round'] = { read_globals = { 'TaskUI' } }
files['spec/bench'] = { globals = words 'NewList Play STEPS ShowToCrew StartJobs T jobs payouts' }
files['spec/bench/crew-heist'] = {
  globals = words 'Config StartHeist',
  read_globals = words [[
    AddBlipForEntity AddTextComponentSubstringPlayerName BeginTextCommandDisplayHelp BeginTextCommandDisplayText
    BeginTextCommandSetBlipName DrawMarker EndTextCommandDisplayHelp EndTextCommandDisplayText EndTextCommandSetBlipName
    GetEntityHealth IsControlJustPressed NetworkDoesEntityExistWithNetworkId NetworkGetEntityFromNetworkId SetBlipColour
    SetBlipCoords SetBlipRoute SetTextColour SetTextFont SetTextOutline SetTextScale TaskUI
  ]],
}
files['js/sim/stand-ins/cores'] = {
  globals = words 'Announce ESX GlobalState GroupOf Kit Loaded QBCore StandIn',
  read_globals = { 'StandInHasItem' },
}
-- Stand-ins define the globals of the resources that they stand in for, and extend the standard library as those do.
for _, folder in ipairs({ 'lua', 'resources' }) do
  files['js/sim/stand-ins/' .. folder] = {
    std = '+stand_ins',
    globals = words [[
      Announce BoxZone CircleZone ClearInterval ComboZone ESX EntityZone GetActivePlayers GlobalState GroupOf Kit
      Locale Locales MySQL Ox PerformHttpRequestAwait PolyZone QBCore QBX SetInterval StandIn Translate TranslateCap
      TriggerEvent _U cache io lib locale math noop os qbx require string table
    ]],
  }
end
-- The prelude is what defines the runtime's globals, and it extends the standard library as CfxLua does.
files['js/sim/runtimes/lua/prelude'] = {
  std = 'lua54+natives',
  allow_defined = true,
  ignore = { '131' },
  globals = words 'dofile io load loadfile math os print string table type',
}
