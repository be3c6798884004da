-- Any name is an account, which starts empty.
local balances = {}

local function account(name, owner)
  local key = ('%s/%s'):format(name, owner)
  local self = { name = name, owner = owner, money = balances[key] or 0 }
  function self.setMoney(amount) balances[key] = amount end
  function self.addMoney(amount) self.setMoney((balances[key] or 0) + amount) end
  function self.removeMoney(amount) self.addMoney(-amount) end
  return self
end

StandIn.export({ GetAccount = account, GetSharedAccount = account })
AddEventHandler('esx_addonaccount:getAccount', function(name, owner, give) StandIn.run(give, account(name, owner)) end)
AddEventHandler('esx_addonaccount:getSharedAccount', function(name, give) StandIn.run(give, account(name)) end)
