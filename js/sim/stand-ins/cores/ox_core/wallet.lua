-- In ox_core cash is the item `money`, and each character has a bank account, which here has the character's id.
local items, stock = StandIn.items, StandIn.stock
local balances, refused, payments = GlobalState['standIn:ox:bank'] or {}, {}, {}

local function characterOf(id) return exports[GetCurrentResourceName()]:GetPlayer(id).charId end

local function setBalance(charId, amount)
  balances[tostring(charId)] = amount
  GlobalState:set('standIn:ox:bank', balances, false)
end

local function balanceOf(charId) return balances[tostring(charId)] or 0 end

function stock.onChange()
  local names = {}
  for name in pairs(stock.jobs) do names[#names + 1] = name end
  for name in pairs(stock.gangs) do names[#names + 1] = name end
  GlobalState.groups = names
end
stock.onChange()

exports('GetCharacterAccount', function(charId) return { accountId = charId } end)

exports('CallAccount', function(accountId, method, request)
  if method == 'get' then return balanceOf(accountId) end
  if method ~= 'addBalance' and method ~= 'removeBalance' then return nil end
  local isAdded = method == 'addBalance'
  local balance = balanceOf(accountId) + (isAdded and request.amount or -request.amount)
  if balance < 0 or isAdded and refused[accountId] then return { success = false, message = 'insufficient_balance' } end
  setBalance(accountId, balance)
  local payment = { character = tostring(accountId), account = 'bank', amount = request.amount }
  payment.reason = request.message
  payments[#payments + 1] = isAdded and payment or nil
  return { success = true }
end)

function Kit.addInventory(id, charId) items.follow(id, charId) end

---An account that was never used is left out.
function Kit.money(id) return { money = items.count(id, 'money'), bank = balances[tostring(characterOf(id))] } end

function Kit.items(id) return items.slots(id) end

function Kit.setMoney(id, account, amount)
  if account == 'bank' then return setBalance(characterOf(id), amount) end
  if account ~= 'money' and account ~= 'cash' then error('The account is money or bank, not ' .. account, 0) end
  items.set(id, 'money', amount)
end

function Kit.refuseMoney(id, refuses) refused[characterOf(id)] = refuses end

function Kit.payments() return payments end
