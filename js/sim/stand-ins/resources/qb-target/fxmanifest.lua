fx_version 'cerulean'
game 'gta5'
description 'Also runs as qtarget, which has the same exports'

client_script 'client.lua'
