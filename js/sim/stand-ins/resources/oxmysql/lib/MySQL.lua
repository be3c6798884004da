local function rows() return {} end
local function none() return nil end
local function one() return 1 end

local RESULTS = {
  query = rows, fetchAll = rows, fetch = rows, rawExecute = rows,
  single = none, fetchSingle = none, scalar = none, fetchScalar = none, prepare = none,
  insert = one, update = one, execute = one,
  transaction = function() return true end,
}

MySQL = StandIn.partial.inert('MySQL', { Async = {}, Sync = {} })

for name, result in pairs(RESULTS) do
  local function answer(sql)
    StandIn.idle('MySQL.' .. name)
    local statement = tostring(sql):upper()
    if statement:find('^%s*SELECT%s+COUNT') and name:lower():find('scalar') then return 0 end
    return (name == 'execute' and statement:find('^%s*SELECT') and rows or result)()
  end
  local method = setmetatable({ await = answer }, {
    __call = function(_, sql, parameters, receive)
      local value = answer(sql)
      SetTimeout(0, function() StandIn.run(receive or parameters, value) end)
    end,
  })
  MySQL[name], MySQL.Async[name], MySQL.Sync[name] = method, method, answer
end

MySQL.ready = setmetatable({ await = function() return true end }, { __call = function(_, fn) CreateThread(fn) end })
