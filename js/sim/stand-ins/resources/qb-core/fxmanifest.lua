fx_version 'cerulean'
game 'gta5'
version '1.3.0'
description 'A stand-in for QBCore'

server_scripts { 'players.lua', 'server.lua', 'items.lua', 'common.lua', 'player.lua', 'functions.lua', 'police.lua' }
client_scripts { 'common.lua', 'client.lua' }
file 'shared/locale.lua'
