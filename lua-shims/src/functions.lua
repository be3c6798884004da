-- The API's functions for one calling resource, as the shim and the include both make them.
local api = require 'api'
local carry = require 'carry'
local integers = require 'integers'

local packArguments, unpack = msgpack.pack_args, msgpack.unpack
-- The commonest reply, which needs no unpacking.
local DONE = packArguments(true)

-- Each extra value costs both runtimes time, so a call sends its own arguments and no more.
local PACKERS = {
  function(shapes, held, a)
    return packArguments(carry(a, shapes[1], held))
  end,
  function(shapes, held, a, b)
    return packArguments(carry(a, shapes[1], held), carry(b, shapes[2], held))
  end,
  function(shapes, held, a, b, c)
    return packArguments(carry(a, shapes[1], held), carry(b, shapes[2], held), carry(c, shapes[3], held))
  end,
  function(shapes, held, a, b, c, d)
    return packArguments(
      carry(a, shapes[1], held), carry(b, shapes[2], held), carry(c, shapes[3], held), carry(d, shapes[4], held)
    )
  end,
}

---@param send fun(name: string, payload: string): string? Makes the hop to the engine. Gives nil when there is none.
---@return table<string, function>
return function(send)
  local functions = {}
  for _, declared in ipairs(api.functions) do
    local name, shapes, refused = declared.name, declared.shapes, declared.refused
    local pack, takesCallbacks = PACKERS[declared.arity], declared.takesCallbacks
    functions[name] = function(...)
      local held = takesCallbacks and {} or nil
      local reply = send(name, pack(shapes, held, ...))
      for index = 1, held and #held or 0 do
        DeleteFunctionReference(held[index])
      end
      if reply == DONE then
        return true
      end
      local results = reply and unpack(reply)
      if results then
        return integers(results[1])
      end
      return type(refused) == 'table' and {} or refused
    end
  end
  return functions
end
