-- Remembers who has taken an export, across restarts of taskui.
local invoke = require 'invoke'

local CONVAR = 'taskui:internal:callers'
local SELF = GetCurrentResourceName()

-- A caller's witness is the function with which it first took an export. That dies when the caller stops, and
-- calling it with nil only empties one entry of the caller's cache: so it tells whether the caller has restarted.
---@type table<string, { witness: string, hasLib: boolean? }>
local known = {}
local callers = { restarted = {}, libHolders = {} }

for resource, caller in pairs(json.decode(GetConvar(CONVAR, '{}')) or {}) do
  if invoke(caller.witness) then
    known[resource] = caller
    table.insert(callers.libHolders, caller.hasLib and resource or nil)
  else
    table.insert(callers.restarted, resource)
  end
end

---@param receiver table The function reference that takes the export.
function callers.tookExport(receiver)
  local resource = GetInvokingResource()
  local witness = type(receiver) == 'table' and rawget(receiver, '__cfx_functionReference')
  if resource and witness and not known[resource] then
    DuplicateFunctionReference(witness)
    known[resource] = { witness = witness }
  end
end

function callers.tookLib()
  local caller = known[GetInvokingResource() or SELF]
  if caller then
    caller.hasLib = true
  end
end

AddEventHandler('onResourceStop', function(resource)
  if resource == SELF then
    SetConvar(CONVAR, json.encode(known))
  else
    known[resource] = nil
  end
end)

return callers
