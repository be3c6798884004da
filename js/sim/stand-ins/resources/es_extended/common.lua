-- What ESX has on the server and in a game alike.
local values, mark = StandIn.values, StandIn.partial.mark

ESX = mark('ESX', ESX)
ESX.Items = mark('items', ESX.Items)
ESX.Round, ESX.DumpTable = values.round, json.encode
ESX.SetTimeout = function(ms, fn) return SetTimeout(ms, function() StandIn.run(fn) end) end
ESX.ClearTimeout = ClearTimeout

ESX.Math = mark('ESX.Math', {
  Round = values.round, GroupDigits = values.groupDigits, Trim = values.trim,
  Random = function(low, high) return math.random(low or 1, high or 10) end,
})
ESX.Table = mark('ESX.Table', { SizeOf = values.size, Clone = values.copy, TableContains = values.contains })

function ESX.GetConfig(key)
  local config = { Locale = GetConvar('esx:locale', 'en'), MaxWeight = 24, OxInventory = false, EnableDebug = false }
  if key then return config[key] end
  return config
end

function ESX.GetRandomString(length) return values.random(('A'):rep(length)) end
function ESX.GetWeaponLabel(name) return name end
function ESX.GetWeaponList() return {} end

AddEventHandler('esx:getSharedObject', function(receive) receive(ESX) end)
