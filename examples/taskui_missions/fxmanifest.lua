fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description 'Ready missions for ESX, QBCore and Qbox. Each file in the folder missions is one mission. Needs OneSync.'

taskui_version '1.3'

-- The star stands for every file in the folder missions, so a new mission needs no change here. An upgrade leaves that
-- folder alone. The files in the folder available are switched off, and an upgrade replaces them.
server_scripts { '@taskui/lua-shims/init.lua', 'unset_words.lua', 'missions/*.lua' }
