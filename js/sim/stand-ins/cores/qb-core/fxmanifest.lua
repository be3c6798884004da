fx_version 'cerulean'
game 'gta5'
description 'A stand-in for QBCore'

server_scripts { 'players.lua', 'server.lua', 'items.lua' }
client_script 'client.lua'
