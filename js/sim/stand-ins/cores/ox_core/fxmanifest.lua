fx_version 'cerulean'
game 'gta5'
description 'A stand-in for ox_core'

server_scripts { 'server.lua', 'wallet.lua' }
