fx_version 'cerulean'
game 'gta5'
description 'Also runs as esx_skin'

shared_script 'shared.lua'
