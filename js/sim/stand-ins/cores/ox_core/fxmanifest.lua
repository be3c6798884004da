fx_version 'cerulean'
game 'gta5'
description 'A stand-in for ox_core'

server_script 'server.lua'
