fx_version 'cerulean'
game 'gta5'
version '1.17.2'

client_script 'client.lua'
