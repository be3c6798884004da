fx_version 'cerulean'
game 'gta5'
lua54 'yes'

name 'taskui'
description 'The on-screen objective list for heists and jobs'
-- `npm run generate` copies this from package.json.
version '1.3.0'

-- On older builds, a call to a stopped taskui returns nothing instead of failing, and the includes would not relink.
dependency '/server:8978'

provide 'cc_lib'
provide 'taskui'

-- Patterns, so that an unbuilt copy gives warnings for its missing folders and check-build's line, but no load error.
-- On each side the engine comes before the shim, which attaches to it.
server_scripts {
  'lua-shims/check-build.lua',
  'dist/server/*.js',
  'dist/server/*.lua',
}
client_scripts {
  'dist/client/*.js',
  'dist/client/*.lua',
}

-- No nui_callback_strict_mode: it blocks the page's callbacks in a folder whose name has a capital.
ui_page 'dist/ui/index.html'
files {
  'dist/ui/*',
  'lua-shims/cc_lib.lua',
  'lua-shims/init.lua',
  'lua-shims/library.lua',
  'ui/theme.css',
}
