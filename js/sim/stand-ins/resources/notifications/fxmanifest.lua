fx_version 'cerulean'
game 'gta5'
description 'Runs as each of the well-known notification resources'

client_script 'client.lua'
