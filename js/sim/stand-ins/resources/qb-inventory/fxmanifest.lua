fx_version 'cerulean'
game 'gta5'
version '2.0.0'
description 'Also runs as ps-inventory and lj-inventory, which have the same exports'

shared_script 'shared.lua'
