-- The API's functions for one calling resource, as the shim and the includes all make them.
local api = require 'api'
local carry = require 'carry'
local integers = require 'integers'
local referenceOf = require 'reference'

local type, pcall, packArguments, unpack = type, pcall, msgpack.pack_args, msgpack.unpack
local InvokeFunctionReference = Citizen.InvokeFunctionReference
-- The commonest replies, which need no unpacking.
local YES, NO = packArguments(true), packArguments(false)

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
  return member and (type(member) == 'function' or referenceOf(member))
end

-- The engine holds the callbacks of a call that it accepts. FiveM frees any other only when a last holder lets go.
local function settle(notes, hint, isAccepted)
  for ref in next, not isAccepted and notes.callbacks or {} do
    DuplicateFunctionReference(ref)
    DeleteFunctionReference(ref)
  end
  if notes.repaired then
    hint('codePage')
  end
end

local function resultOf(reply, refused)
  local results = reply and unpack(reply)
  if results then
    return integers(results[1])
  end
  return type(refused) == 'table' and {} or refused
end

---@param referenceTo fun(name: string): string? Gives the engine's function of that name, or nil when there is none.
---@param hint fun(topic: string)
---@return table<string, function>
return function(referenceTo, hint)
  -- Most calls leave no notes, so the empty table is used again.
  local functions, blank = {}, {}
  for name, declared in pairs(api.functions) do
    local pack, ref = PACKERS[declared.arity], nil

    -- A reference to a taskui that has stopped fails before anything runs, so the call is safe to make again.
    local function sendAnew(payload)
      local failed = ref
      ref = referenceTo(name)
      if ref and ref ~= failed then
        local ran, reply = pcall(InvokeFunctionReference, ref, payload)
        return ran and reply or nil
      end
    end

    functions[name] = function(a, b, c, d, e)
      if type(a) == 'table' and isFunctionTable(a) then
        a, b, c, d = b, c, d, e
      end
      local payload, notes = pack(declared, blank, a, b, c, d), nil
      if blank.callbacks or blank.repaired then
        notes, blank = blank, {}
      end
      local ran, reply
      if ref then
        ran, reply = pcall(InvokeFunctionReference, ref, payload)
      end
      if not ran then
        reply = sendAnew(payload)
      end
      local result = reply == YES or reply ~= NO and resultOf(reply, declared.refused)
      if notes then
        settle(notes, hint, result)
      end
      return result
    end
  end
  return functions
end
