---Calls a function by its reference, and does not wait for it.
---@param ref string
---@return boolean ran False when its resource has stopped since it made the reference.
---@return table? results Nil also when it threw, which FiveM has printed.
return function(ref, ...)
  local ran, reply = pcall(Citizen.InvokeFunctionReference, ref, msgpack.pack_args(...))
  -- Unpacked even though unused: a function in the reply is freed only by its receiver.
  return ran, ran and reply and msgpack.unpack(reply) or nil
end
