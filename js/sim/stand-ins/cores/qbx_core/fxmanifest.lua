fx_version 'cerulean'
game 'gta5'
description 'A stand-in for Qbox. The simulator lays it over the QBCore stand-in, whose other files it shares'

provide 'qb-core'

server_scripts { 'players.lua', 'server.lua', 'items.lua' }
client_script 'client.lua'
