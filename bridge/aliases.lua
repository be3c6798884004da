-- The API as ESX-style and QBCore-style events. In Lua, for the same reasons as the exports.
local invoke = require 'invoke'
local referenceOf = require 'reference'
local spellings = require 'spellings'

local aliases = {}

---None is registered as a net event, so no client can raise one.
---@param functionsOfSender fun(): table<string, function>
function aliases.listen(functionsOfSender)
  for name, events in pairs(spellings.functions) do
    local function handler(...)
      local call = functionsOfSender()[name]
      local args = table.pack(...)
      local reply = referenceOf(args[args.n])
      local result = call(table.unpack(args, 1, reply and args.n - 1 or args.n))
      if reply then
        invoke(reply, result)
      end
    end
    for _, event in ipairs(events) do
      AddEventHandler(event, handler)
    end
  end
end

---Raises one of the API's events in each of its spellings.
---@param name string
function aliases.raise(name, ...)
  for _, event in ipairs(spellings.events[name]) do
    TriggerEvent(event, ...)
  end
end

return aliases
