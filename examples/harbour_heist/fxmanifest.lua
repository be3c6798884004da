fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description 'A crew heist written for cc_lib. It uses nothing that only taskui has. It pays on ESX, QBCore and Qbox.'

-- It needs OneSync. Start it after cc_lib or taskui: a `dependency` line would stop it whenever that restarts.
server_scripts { 'config.lua', 'server.lua' }
client_script 'client.lua'
