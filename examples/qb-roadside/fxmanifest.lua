fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description 'A call-out for every QBCore mechanic on duty, through the qb-taskui events. Needs OneSync.'

dependency 'qb-core'
server_script 'server.lua'
