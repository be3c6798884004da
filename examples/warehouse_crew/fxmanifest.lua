fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description "A crew's list on the server, whose steps the players' games take with trustClient. Needs OneSync."

shared_script '@taskui/lua-shims/init.lua'
server_script 'server.lua'
client_script 'client.lua'
