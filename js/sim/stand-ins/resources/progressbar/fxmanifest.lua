fx_version 'cerulean'
game 'gta5'
description 'Also runs as the other progress bars'

client_script 'client.lua'
