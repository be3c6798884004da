fx_version 'cerulean'
game 'gta5'
version '2.13.0'
description 'A database with no rows, which keeps nothing. Also runs as mysql-async and ghmattimysql'

server_scripts { 'lib/MySQL.lua', 'exports.lua' }
