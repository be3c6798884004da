fx_version 'cerulean'
game 'gta5'

client_script 'client.lua'
