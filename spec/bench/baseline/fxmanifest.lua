fx_version 'cerulean'
game 'gta5'
description 'What a server would otherwise run: plain Lua, a thread for each timer, a broadcast every second'

server_script 'server.lua'
client_script 'client.lua'
