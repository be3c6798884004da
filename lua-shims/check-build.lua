if not LoadResourceFile(GetCurrentResourceName(), 'dist/server/main.js') then
  print('^1[taskui] This copy is not built: use taskui-<version>.zip from the releases page, '
    .. 'or run "npm install" and "npm run build" in this folder.^7')
end
