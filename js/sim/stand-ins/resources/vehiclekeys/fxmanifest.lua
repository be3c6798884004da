fx_version 'cerulean'
game 'gta5'
version '1.3.0'
description 'Runs as qb-vehiclekeys or qbx_vehiclekeys'

shared_script 'shared.lua'
