fx_version 'cerulean'
game 'gta5'
version '1.13.4'
description 'A stand-in for ESX'

server_scripts { 'server.lua', 'items.lua', 'common.lua', 'player.lua', 'functions.lua' }
client_scripts { 'common.lua', 'client.lua', 'interface.lua', 'game.lua' }
files { 'imports.lua', 'locale.lua' }
