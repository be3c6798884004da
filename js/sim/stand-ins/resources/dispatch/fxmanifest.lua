fx_version 'cerulean'
game 'gta5'
description 'Runs as cd_dispatch and qs-dispatch'

client_script 'client.lua'
