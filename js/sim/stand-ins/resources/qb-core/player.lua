-- The rest of a character, and of its player object.
local function fillIn(data)
  local phone = ('555%07d'):format(joaat(data.citizenid) % 10000000)
  data.charinfo = {
    firstname = data.charinfo.firstname, lastname = data.charinfo.lastname, birthdate = '2000-01-01', gender = 0,
    nationality = 'USA', phone = phone, account = 'US' .. phone,
  }
  data.metadata = {
    hunger = 100, thirst = 100, stress = 0, armor = 0, injail = 0, callsign = 'NO CALLSIGN',
    isdead = false, inlaststand = false, ishandcuffed = false, tracker = false, fingerprint = data.citizenid,
    rep = {}, jobrep = { tow = 0, trucker = 0, taxi = 0, hotdog = 0 }, dealerrep = 0, craftingrep = 0,
    licences = { driver = true, business = false, weapon = false }, criminalrecord = { hasRecord = false },
    inside = { apartment = {} }, status = {}, phone = {}, jailitems = {},
  }
end

local function addDataMethods(methods, data)
  function methods.SetPlayerData(key, value)
    data[key] = value
    Announce.field(data, key)
  end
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
  if not data.charinfo.phone then fillIn(data) end
  addDataMethods(methods, data)
  -- Since 1.3 the methods are also on the player itself.
  for name, method in pairs(methods) do player[name] = method end
  StandIn.partial.mark('Player.Functions', methods)
  announceLogin(player)
  Player(data.source).state.isLoggedIn = true
  TriggerClientEvent('standIn:spawn', data.source)
end

AddEventHandler('QBCore:Server:OnPlayerUnload', function(id) Player(id).state.isLoggedIn = false end)
