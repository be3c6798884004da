-- The API's functions for one calling resource, as the shim and the includes all make them.
local api = require 'api'
local copy = require 'copy'
local integers = require 'integers'
local referenceOf = require 'reference'

local type, pcall, packArguments, unpack = type, pcall, msgpack.pack_args, msgpack.unpack
local InvokeFunctionReference = Citizen.InvokeFunctionReference
-- The reply to nearly every change, which needs no unpacking.
local PACKED_TRUE = packArguments(true)

-- A colon passes the table itself. One from GetLib() comes back as a copy, so it is known by what it holds.
local function isFunctionTable(value)
  local member = rawget(value, 'SetStatus')
  return member and (type(member) == 'function' or referenceOf(member))
end

local function resultOf(reply, refused, callerPosition)
  local results = reply and unpack(reply)
  if not results then
    return type(refused) == 'table' and {} or refused
  end
  local result = integers(results[1])
  if type(result) ~= 'table' or not result.__lines then
    return result
  end
  -- An include prints its own refusals and warnings, because only it can see where the call was made.
  local position = callerPosition and callerPosition()
  for _, line in ipairs(result.__lines) do
    print(line .. (position and ' (' .. position .. ')' or '') .. '^7')
  end
  return result.result
end

-- The engine holds the callbacks that it accepts. FiveM frees any other only when a last holder lets go.
local function release(callbacks)
  for ref in next, callbacks do
    DuplicateFunctionReference(ref)
    DeleteFunctionReference(ref)
  end
end

---@param referenceTo fun(name: string): string? Gives the engine's function of that name, or nil when there is none.
---@param hint fun(topic: string)
---@param callerPosition? fun(): string? Gives the file and line of the call, as `@resource/file.lua:1`.
---@return table<string, function>
return function(referenceTo, hint, callerPosition)
  local functions = {}
  for name, shapes in pairs(api.functions) do
    local ref
    -- The engine gets a mission's position, and finds each field's own line from there.
    local isMission = shapes.isMission
    local count = #shapes + (isMission and 1 or 0)

    local function send(payload)
      local ran, reply
      if ref then
        ran, reply = pcall(InvokeFunctionReference, ref, payload)
      end
      if not ran then
        -- A reference to a taskui that has stopped fails before anything runs, so the call is safe to make again.
        local failed = ref
        ref = referenceTo(name)
        if ref and ref ~= failed then
          ran, reply = pcall(InvokeFunctionReference, ref, payload)
        end
      end
      return ran and reply
    end

    functions[name] = function(...)
      local args, notes = { ... }, isMission and { isMission = true } or {}
      local skipped = type(args[1]) == 'table' and isFunctionTable(args[1]) and 1 or 0
      for index = 1, #shapes do
        args[index] = copy(args[index + skipped], shapes[index], notes)
      end
      if isMission then
        args[count] = copy(callerPosition and callerPosition(), nil, {})
      end
      local reply = send(packArguments(table.unpack(args, 1, count)))
      local result = reply == PACKED_TRUE or resultOf(reply, shapes.refused, not isMission and callerPosition)
      if notes.callbacks and (notes.mayBeIgnored or not result) then
        release(notes.callbacks)
      end
      if notes.repaired then
        hint('codePage')
      end
      return result
    end
  end
  return functions
end
