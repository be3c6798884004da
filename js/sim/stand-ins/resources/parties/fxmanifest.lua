fx_version 'cerulean'
game 'gta5'
description 'Runs as ps-playergroups'

server_script 'server.lua'
