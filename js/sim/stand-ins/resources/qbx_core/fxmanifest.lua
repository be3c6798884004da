fx_version 'cerulean'
game 'gta5'
version '1.23.0'
description 'A stand-in for Qbox. The simulator lays it over the QBCore stand-in, whose other files it shares'

provide 'qb-core'

server_scripts {
  'players.lua', 'server.lua', 'items.lua', 'common.lua', 'player.lua', 'functions.lua', 'police.lua', 'exports.lua',
}
client_scripts { 'common.lua', 'client.lua', 'exports.lua' }
files { 'shared/locale.lua', 'modules/*.lua' }
