StandIn.export(lib)

RegisterNetEvent('ox_lib:notify', lib.notify)
RegisterNetEvent('ox_lib:defaultNotify', lib.notify)
RegisterNetEvent('ox_lib:alertDialog', lib.alertDialog)
