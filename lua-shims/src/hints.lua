-- Advice that only Lua can know to give. Each resource gets each line once, whichever ways in it uses.
local text = require 'text'

local LINES = {
  colon = function()
    return 'Create: no data was given. Exports take a colon (exports.taskui:Create): a dot drops the first argument'
  end,
  codePage = function()
    return ('its text is not UTF-8, so Windows-%s was assumed (taskui:codePage). Save the file as UTF-8')
      :format(text.page():sub(1, 4))
  end,
}

local given = {}

---@param caller string
---@param topic string
return function(caller, topic)
  local key = LINES[topic] and caller .. ' ' .. topic
  if key and not given[key] then
    given[key] = true
    print(('[taskui] %s: %s'):format(caller, LINES[topic]()))
  end
end
