---A function from another runtime arrives as a callable table that holds its reference.
---@param value unknown
---@return string? ref Nil for anything else.
return function(value)
  return type(value) == 'table' and rawget(value, '__cfx_functionReference') or nil
end
