-- Remembers who has taken an export, across restarts of taskui.
local invoke = require 'invoke'
local referenceOf = require 'reference'

local CONVAR = 'taskui:internal:callers'
local SELF = GetCurrentResourceName()

-- A caller's witness is the function with which it last took an export. That dies when the caller stops, and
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

---@param resource string
---@param receiver table The function reference that takes the export.
function callers.tookExport(resource, receiver)
  local witness = referenceOf(receiver)
  if not witness then
    return
  end
  local caller = known[resource] or {}
  DuplicateFunctionReference(witness)
  if caller.witness then
    DeleteFunctionReference(caller.witness)
  end
  caller.witness, known[resource] = witness, caller
end

---@param resource string
function callers.tookLib(resource)
  if known[resource] then
    known[resource].hasLib = true
  end
end

AddEventHandler('onResourceStop', function(resource)
  known[resource] = nil
  if resource ~= SELF then
    return
  end
  -- A witness that was taken in its resource's own stop handler is dead already, and would testify falsely.
  for name, caller in pairs(known) do
    known[name] = invoke(caller.witness) and caller or nil
  end
  SetConvar(CONVAR, json.encode(known))
end)

return callers
