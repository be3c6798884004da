fx_version 'cerulean'
game 'gta5'
version '3.30.6'

client_scripts { 'init.lua', 'exports.lua' }
files { 'parts/*.lua' }
