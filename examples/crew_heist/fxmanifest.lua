fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description 'A heist for one to four players, as one mission with no client script. Needs OneSync.'

taskui_version '1.3'

server_scripts { '@taskui/lua-shims/init.lua', 'heist.lua' }
