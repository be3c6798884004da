fx_version 'cerulean'
game 'gta5'
lua54 'yes'

name 'taskui'
description 'The on-screen objective list for heists and jobs'
version '1.0.0'

provide 'cc_lib'
provide 'taskui'

-- Patterns, so that an unbuilt copy prints check-build's one line and no load errors.
-- The engine comes before the shim, which attaches to it.
server_scripts {
  'lua-shims/check-build.lua',
  'dist/server/*.js',
  'dist/server/*.lua',
}
client_script 'dist/client/*.js'

ui_page 'dist/ui/index.html'
nui_callback_strict_mode 'true'
files {
  'dist/ui/*',
  'ui/theme.css',
}
