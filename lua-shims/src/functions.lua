-- The API's functions, as the shim and the include both make them.
local api = require 'api'
local carry = require 'carry'
local integers = require 'integers'

local packArguments, unpack = msgpack.pack_args, msgpack.unpack

---@param send fun(payload: string): string? Makes the hop to the engine. Gives nil when there is none.
---@return table<string, fun(caller: string, ...): unknown>
return function(send)
  local functions = {}
  for _, declared in ipairs(api.functions) do
    local name, refused, takesCallbacks = declared.name, declared.refused, declared.takesCallbacks
    local first, second, third = table.unpack(declared.shapes, 1, 3)
    functions[name] = function(caller, a, b, c, d)
      local held = takesCallbacks and {} or nil
      local reply = send(
        packArguments(caller, name, carry(a, first, held), carry(b, second, held), carry(c, third, held), carry(d))
      )
      for index = 1, held and #held or 0 do
        DeleteFunctionReference(held[index])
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
