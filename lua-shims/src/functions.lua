-- The API's functions for one calling resource, as the shim and the includes all make them.
local api = require 'api'
local carry = require 'carry'
local integers = require 'integers'
local referenceOf = require 'reference'

local type, packArguments, unpack = type, msgpack.pack_args, msgpack.unpack
-- The commonest reply, which needs no unpacking.
local DONE = packArguments(true)

-- Each extra value costs both runtimes time, so a call sends its own arguments and no more.
local PACKERS = {
  function(shapes, notes, a)
    return packArguments(carry(a, shapes[1], notes))
  end,
  function(shapes, notes, a, b)
    return packArguments(carry(a, shapes[1], notes), carry(b, shapes[2], notes))
  end,
  function(shapes, notes, a, b, c)
    return packArguments(carry(a, shapes[1], notes), carry(b, shapes[2], notes), carry(c, shapes[3], notes))
  end,
  function(shapes, notes, a, b, c, d)
    return packArguments(
      carry(a, shapes[1], notes), carry(b, shapes[2], notes), carry(c, shapes[3], notes), carry(d, shapes[4], notes)
    )
  end,
}

-- A colon passes the table itself. One from GetLib() comes back as a copy, so it is known by what it holds.
local function isFunctionTable(value)
  local member = rawget(value, 'SetStatus')
  return type(member) == 'function' or referenceOf(member)
end

---@param send fun(name: string, payload: string): string? Makes the hop to the engine. Gives nil when there is none.
---@param hint fun(topic: string)
---@return table<string, function>
return function(send, hint)
  local functions = {}
  for name, declared in pairs(api.functions) do
    local pack, refused = PACKERS[declared.arity], declared.refused
    functions[name] = function(a, b, c, d, e)
      if type(a) == 'table' and isFunctionTable(a) then
        a, b, c, d = b, c, d, e
      end
      local notes = {}
      local reply = send(name, pack(declared, notes, a, b, c, d))
      for index = 1, #notes do
        DeleteFunctionReference(notes[index])
      end
      if notes.repaired then
        hint('codePage')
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
