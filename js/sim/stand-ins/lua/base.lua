-- Runs before a resource's scripts. `StandIn.name` is the module of that name in this folder, loaded when first used.
local load = load

StandIn = setmetatable({ isServer = IsDuplicityVersion(), idle = StandInIdle }, {
  __index = function(modules, name)
    local source = StandInModule(name)
    modules[name] = source and assert(load(source, '=[sim]/stand-ins/' .. name))()
    return rawget(modules, name)
  end,
})

---A function that came from another resource is a table.
function StandIn.isFunction(value)
  return type(value) == 'function' or type(value) == 'table' and rawget(value, '__cfx_functionReference') ~= nil
end

---Calls a script's function, if there is one, without waiting for it. Its error is reported as that script's.
function StandIn.run(fn, ...)
  local args = table.pack(...)
  if type(fn) == 'function' then
    Citizen.CreateThreadNow(function() fn(table.unpack(args, 1, args.n)) end)
  elseif StandIn.isFunction(fn) then
    Citizen.InvokeFunctionReference(rawget(fn, '__cfx_functionReference'), msgpack.pack_args(...))
  end
end

---Scripts give one thing or a list of them.
function StandIn.list(value) return type(value) == 'table' and value or { value } end

---Exports each function of a table, under this resource's name or another's.
function StandIn.export(functions, resource)
  for name, fn in pairs(functions) do
    if type(fn) == 'function' then
      local event = ('__cfx_export_%s_%s'):format(resource or GetCurrentResourceName(), name)
      AddEventHandler(event, function(give) give(fn) end)
    end
  end
end
