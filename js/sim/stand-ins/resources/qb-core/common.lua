-- What QBCore has on the server and in a game alike.
local values, stock, mark = StandIn.values, StandIn.stock, StandIn.partial.mark

QBCore = mark('QBCore', QBCore or { Functions = {} })
mark('QBCore.Functions', QBCore.Functions)

QBCore.Config = { Money = { MoneyTypes = { cash = 0, bank = 0, crypto = 0 } }, Server = { PVP = true }, Player = {} }

QBCore.Shared = mark('QBCore.Shared', {
  Items = mark('items', stock.items),
  Jobs = mark('groups', stock.jobs),
  Gangs = mark('groups', stock.gangs),
  Vehicles = mark('vehicles'),
  Weapons = mark('weapons'),
  MaleNoGloves = { [0] = true },
  FemaleNoGloves = { [0] = true },
  Round = values.round,
  Trim = values.trim,
  SplitStr = values.split,
  FirstToUpper = values.capitalise,
  RandomStr = function(length) return values.random(('A'):rep(length)) end,
  RandomInt = function(length) return values.random(('1'):rep(length)) end,
})

function QBCore.Functions.GetCoords(entity) return vector4(GetEntityCoords(entity), GetEntityHeading(entity)) end

function QBCore.Functions.GetShared(catalogue, name)
  local entries = QBCore.Shared[catalogue]
  if not (entries and name) then return entries end
  if catalogue == 'Items' then return StandInHasItem(name) and StandIn.items.describe(name) or nil end
  return StandIn.partial.complete(table.clone(entries))[name]
end

AddEventHandler('QBCore:GetObject', function(receive) receive(QBCore) end)
