fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description 'A crew heist written for cc_lib. It uses nothing that only taskui has. Needs OneSync.'

-- Start this after cc_lib or taskui. A `dependency` line would stop the heist whenever that restarts.
server_scripts { 'config.lua', 'server.lua' }
client_script 'client.lua'
