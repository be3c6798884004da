fx_version 'cerulean'
game 'gta5'
lua54 'yes'

description "A job that runs on the player's game, with a list of their own. It needs no framework."

client_scripts {
  '@taskui/lua-shims/init.lua',
  'client.lua',
}
