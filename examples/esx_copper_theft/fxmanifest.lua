fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description 'A one-player theft for ESX that alerts the police, through the esx_taskui events. Needs OneSync.'

dependency 'es_extended'
server_script 'server.lua'
client_script 'client.lua'
