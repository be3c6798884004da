fx_version 'cerulean'
game 'gta5'
version '2.44.1'

shared_script 'shared.lua'
