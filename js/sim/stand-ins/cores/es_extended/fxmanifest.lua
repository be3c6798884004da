fx_version 'cerulean'
game 'gta5'
description 'A stand-in for ESX'

server_scripts { 'server.lua', 'items.lua' }
client_script 'client.lua'
file 'imports.lua'
