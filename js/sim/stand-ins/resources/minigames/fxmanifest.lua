fx_version 'cerulean'
game 'gta5'
description 'Runs as each of the well-known minigames'

client_script 'client.lua'
