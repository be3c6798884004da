-- The rest of a character, and of its player object.
local items = StandIn.items
local JOB_TYPES = {
  police = 'leo', sheriff = 'leo', bcso = 'leo', sasp = 'leo', ambulance = 'ems', mechanic = 'mechanic',
}
local BANK_OVERDRAFT <const> = 5000

local plainGroup = GroupOf
function GroupOf(name, ...)
  local group = plainGroup(name, ...)
  group.type, group.payment, group.grade.payment = JOB_TYPES[name] or 'none', 0, 0
  return group
end

local function fillIn(data)
  local phone = ('555%07d'):format(joaat(data.citizenid) % 10000000)
  data.charinfo = {
    firstname = 'Player', lastname = tostring(data.source), birthdate = '2000-01-01', gender = 0, nationality = 'USA',
    phone = phone, account = 'US' .. phone,
  }
  data.metadata = {
    hunger = 100, thirst = 100, stress = 0, armor = 0, injail = 0, callsign = 'NO CALLSIGN',
    isdead = false, inlaststand = false, ishandcuffed = false, tracker = false, fingerprint = data.citizenid,
    rep = {}, jobrep = { tow = 0, trucker = 0, taxi = 0, hotdog = 0 }, dealerrep = 0, craftingrep = 0,
    licences = { driver = true, business = false, weapon = false }, criminalrecord = { hasRecord = false },
    inside = { apartment = {} }, status = {}, phone = {}, jailitems = {},
  }
end

---An inventory keeps cash as the item `money`, which QBCore's own list leaves out.
local function carried(playerId)
  local slots = items.bySlot(playerId)
  for number, slot in pairs(slots) do
    if slot.name == 'money' then slots[number] = nil end
  end
  return slots
end

local function addMoneyMethods(methods, data)
  local function transfer(action, balanceAfter)
    return function(kind, amount, reason)
      kind, amount = kind:lower(), tonumber(amount)
      if not amount or amount < 0 or not data.money[kind] then return false end
      local balance = balanceAfter(data.money[kind], amount)
      if balance < (kind == 'bank' and -BANK_OVERDRAFT or 0) then return false end
      data.money[kind] = balance
      items.set(data.source, 'money', data.money.cash)
      Announce.field(data, 'money')
      TriggerClientEvent('QBCore:Client:OnMoneyChange', data.source, kind, amount, action, reason or 'unknown')
      TriggerEvent('QBCore:Server:OnMoneyChange', data.source, kind, amount, action, reason or 'unknown')
      return true
    end
  end
  methods.AddMoney = transfer('add', function(balance, amount) return balance + amount end)
  methods.RemoveMoney = transfer('remove', function(balance, amount) return balance - amount end)
  methods.SetMoney = transfer('set', function(_, amount) return amount end)
end

local function addItemMethods(methods, id)
  function methods.AddItem(name, count, _, info) return items.add(id, name, count, info) end
  function methods.RemoveItem(name, count, slot) return items.remove(id, name, count, nil, slot) end
  function methods.HasItem(wanted, count) return items.has(id, wanted, count) end
  function methods.GetItemByName(name) return items.slots(id, name)[1] end
  function methods.GetItemsByName(name) return items.slots(id, name) end
  function methods.GetItemBySlot(slot) return items.bySlot(id)[tonumber(slot)] end
end

local function addDataMethods(methods, data)
  function methods.SetPlayerData(key, value)
    data[key] = value
    Announce.field(data, key)
  end
  function methods.SetMetaData(key, value)
    data.metadata[key] = value
    Announce.field(data, 'metadata')
  end
  function methods.GetMetaData(key) return data.metadata[key] end
  function methods.GetRep(kind) return data.metadata.rep[kind] or 0 end
  function methods.AddRep(kind, amount)
    data.metadata.rep[kind] = math.max(methods.GetRep(kind) + amount, 0)
    Announce.field(data, 'metadata')
  end
  function methods.RemoveRep(kind, amount) methods.AddRep(kind, -amount) end
  function methods.GetPlayerData() return data end
  function methods.GetName() return data.charinfo.firstname .. ' ' .. data.charinfo.lastname end
  function methods.Notify(...) QBCore.Functions.Notify(data.source, ...) end
end

local announceLogin = Announce.login
function Announce.login(player)
  local data, methods = player.PlayerData, player.Functions
  if not data.charinfo.firstname then fillIn(data) end
  items.follow(data.source, data.citizenid)
  data.items = carried(data.source)
  addMoneyMethods(methods, data)
  addItemMethods(methods, data.source)
  addDataMethods(methods, data)
  -- Since 1.3 the methods are also on the player itself.
  for name, method in pairs(methods) do player[name] = method end
  StandIn.partial.mark('Player.Functions', methods)
  announceLogin(player)
  Player(data.source).state.isLoggedIn = true
  TriggerClientEvent('standIn:spawn', data.source)
end

AddEventHandler('QBCore:Server:OnPlayerUnload', function(id) Player(id).state.isLoggedIn = false end)

AddEventHandler('standIn:itemsChanged', function(id, name)
  local player = QBCore.Players[id]
  if not player then return end
  if name ~= 'money' then return player.Functions.SetPlayerData('items', carried(id)) end
  local cash = items.count(id, 'money')
  if cash ~= StandIn.values.round(player.PlayerData.money.cash) then player.Functions.SetMoney('cash', cash) end
end)

function Drive.money(id) return Loaded(id).PlayerData.money end

function Drive.items(id) return Loaded(id).PlayerData.items end

function Drive.setMoney(id, account, amount)
  if Loaded(id).Functions.SetMoney(account == 'money' and 'cash' or account, amount) then return end
  error(('The account is cash, bank or crypto, not %s'):format(account), 0)
end
