// The functions that each real library has, or has had. Calling any other is an error in the game.
export const REAL_NAMES: Record<string, string> = {
  lib: `addAce addCommand addKeybind addPrincipal addRadialItem alertDialog array cache callback cancelProgress
    cancelSkillCheck checkDependency class clearRadialItems closeAlertDialog closeInputDialog cron defaultNotify
    disableControls disableRadial dui gameEntity getClosestObject getClosestPed getClosestPlayer getClosestVehicle
    getCurrentRadialId getFilesInDirectory getLocale getLocaleKey getLocales getNearbyObjects getNearbyPeds
    getNearbyPlayers getNearbyVehicles getOpenContextMenu getOpenMenu getRelativeCoords getVehicleProperties grid
    hasLoaded heap hideContext hideMenu hideRadial hideTextUI hook inputDialog isCallbackValid isTextUIOpen load
    loadJson locale logger lru map marker math notify onCache ped playAnim player points print progressActive
    progressBar progressCircle prop raycast registerContext registerHook registerMenu registerRadial removeAce
    removePrincipal removeRadialItem requestAnimDict requestAnimSet requestAudioBank requestModel
    requestNamedPtfxAsset requestScaleformMovie requestStreamedTextureDict requestWeaponAsset require resetNuiFocus
    ringbuffer scaleform selector set setClipboard setLocale setMenuOptions setNuiFocus setValidCallback
    setVehicleProperties showContext showMenu showTextUI skillCheck skillCheckActive streamingRequest string table
    timer triggerClientEvent uuid vehicle versionCheck waitFor zones`,
  'QBCore.Functions': `AddGang AddGangs AddItem AddItems AddJob AddJobs AddPermission AddPlayerField AddPlayerMethod AttachProp
    CanUseItem CreateAccountNumber CreateAutomobile CreateBlip CreateCallback CreateClientCallback
    CreatePhoneNumber CreateUseableItem CreateVehicle DeleteVehicle DrawText DrawText3D EnumerateEntities
    ExecuteSql GetBlip GetBoneDistance GetBucketObjects GetCardinalDirection GetClosestBone GetClosestObject
    GetClosestPed GetClosestPlayer GetClosestVehicle GetCoords GetCoreVersion GetCurrentTime GetDatabaseInfo
    GetDutyCount GetEntitiesInBucket GetEntityCoords GetGroundHash GetGroundZCoord GetIdentifier GetName GetObjects
    GetOfflinePlayerByCitizenId GetPeds GetPermission GetPermissions GetPlate GetPlayer GetPlayerByAccount
    GetPlayerByCharInfo GetPlayerByCitizenId GetPlayerByLicense GetPlayerByPhone GetPlayerData GetPlayers
    GetPlayersByJob GetPlayersByJobName GetPlayersByJobType GetPlayersFromCoords GetPlayersInBucket
    GetPlayersOnDuty GetQBPlayers GetSource GetStreetNametAtCoords GetVehicleLabel GetVehicleProperties GetVehicles
    GetZoneAtCoords HasItem HasPermission HideBlip IsLicenseInUse IsOptin IsPlayerBanned IsPlayerInBucket
    IsWearingGloves IsWhitelisted Kick LoadAnimSet LoadModel LoadParticleDictionary LookAtEntity Math Notify
    PlayAnim PrepForSQL Progressbar RemoveBlip RemoveGang RemoveItem RemoveJob RemovePermission RequestAnimDict
    SetEntityBucket SetField SetMethod SetPlayerBucket SetVehicleProperties SpawnClear SpawnVehicle
    StartParticleAtCoord StartParticleOnEntity StartPayCheck ToggleOptin TriggerCallback TriggerClientCallback
    UpdateGang UpdateItem UpdateJob UseItem attachProp loadModel`,
  'Player.Functions': `AddField AddItem AddJobReputation AddMethod AddMoney AddRep ClearInventory GetCardSlot GetItemByName
    GetItemBySlot GetItemsByName GetMetaData GetMoney GetName GetPlayerData GetRep HasItem Logout Notify RemoveItem
    RemoveMoney RemoveRep Save SetCreditCard SetGang SetInventory SetJob SetJobDuty SetMetaData SetMoney
    SetPermission SetPlayerData UpdateClient UpdatePlayerData`,
  ESX: `AddItem AddItems AssertType Await AwaitClientCallback AwaitServerCallback CancelProgressbar ClearTimeout
    CloseContext CreateExtendedVehicle CreateFrame CreateJob CreatePickup CreatePointInternal CurrentRequestId
    DeleteJob DisableSpawnManager DiscordLog DiscordLogFields DoesClientCallbackExist DoesJobExist
    DoesServerCallbackExist DrawMissionText DumpTable EnsureMigrations EvalFile ExtendedPlayers FileExists
    FocusFrame Game GetAccount GetCallbackInfo GetClientCallbackInfo GetConfig GetExtendedPlayers
    GetExtendedVehicleFromPlate GetIdentifier GetInteractKey GetItemLabel GetItems GetJobs GetNumPlayers
    GetPlayerData GetPlayerFromId GetPlayerFromIdentifier GetPlayerIdFromIdentifier GetPlayerIdentifier GetPlayers
    GetRandomString GetServerCallbackInfo GetUsableItems GetVehicleType GetVehicleTypeClient GetWeapon
    GetWeaponComponent GetWeaponComponentHash GetWeaponFromHash GetWeaponLabel GetWeaponList HashString
    HidePointInternal HideUI IsFunctionReference IsPlayerLoaded IsValidLocaleString Jobs LogError LogLoopError
    LogScopeError Loop MakeScope Math OneSync OpenContext Player PlayerData PreviewContext Progressbar
    RefreshContext RefreshItems RefreshJobs RegisterClientCallback RegisterCommand RegisterInput
    RegisterInteraction RegisterPlayerFunctionOverrides RegisterServerCallback RegisterUsableItem RemoveInteraction
    RemovePointInternal Round SavePlayer SavePlayers Scaleform Scope SearchInventory SecureNetEvent
    SendFrameMessage SetPlayerData SetPlayerFunctionOverride SetTimeout ShowAdvancedNotification
    ShowFloatingHelpNotification ShowHelpNotification ShowInventory ShowNotification ShowProgressBar SpawnPlayer
    StartDBSync StartPayCheck Streaming Table TableContainsValue TableToString TextUI Trace TriggerClientCallback
    TriggerClientEvent TriggerServerCallback TypeCheck UI UseItem ValidateType load loadJson require`,
  xPlayer: `addAccountMoney addBank addInventoryItem addMoney addWeapon addWeaponAmmo addWeaponComponent canCarryItem
    canSwapItem clearMeta createAccounts createMissingAccounts displayBank displayMoney executeCommand get
    getAccount getAccounts getBank getCoords getGroup getIdentifier getInventory getInventoryItem getJob
    getLastPosition getLoadout getMaxWeight getMeta getMissingAccounts getMoney getName getPermissions getPlayTime
    getPlayer getSSN getSessionVar getSource getWeapon getWeaponTint getWeight hasItem hasMeta hasWeapon
    hasWeaponComponent isAdmin isPaycheckEnabled kick maxCarryItem removeAccountMoney removeBank
    removeInventoryItem removeMoney removeWeapon removeWeaponAmmo removeWeaponComponent serialize serializeDB set
    setAccountMoney setBankBalance setCoords setDuty setGroup setInventoryItem setJob setLastPosition setMaxWeight
    setMeta setMoney setName setPermissions setSessionVar setWeaponTint showAdvancedNotification
    showHelpNotification showNotification syncInventory togglePaycheck triggerEvent updateCoords updateWeaponAmmo`,
};
