fx_version 'cerulean'
game 'gta5'
description 'client.lua has every kind of zone, so the other includes are not needed'

file 'client.lua'
