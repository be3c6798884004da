---Takes an export of a real cc_lib, past FiveM's cache, which may hold taskui's or a dead one.
---@param name string
---@return table? exported Nil when no real cc_lib runs on this side, or it has no such export.
return function(name)
  local exported
  -- taskui's own answer is withheld on seeing the second argument.
  TriggerEvent('__cfx_export_cc_lib_' .. name, function(offered)
    exported = offered
  end, 'real')
  return exported
end
