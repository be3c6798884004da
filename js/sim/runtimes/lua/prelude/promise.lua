-- `promise` and `Citizen.Await`. Scripts read `state` and `value`, so those keep FiveM's meaning.
local env = ...
local threads = env.import('threads')

local PENDING <const>, RESOLVED <const>, REJECTED <const> = 0, 3, 4
local Promise = {}
Promise.__index = Promise

promise = {}

function promise.new() return setmetatable({ state = PENDING, listeners = {} }, Promise) end

local function settle(self, state, value)
  if self.state ~= PENDING then return self end
  self.state, self.value = state, value
  for _, listener in ipairs(self.listeners) do listener() end
  return self
end

function Promise:reject(reason) return settle(self, REJECTED, reason) end

function Promise:resolve(value)
  if getmetatable(value) ~= Promise then return settle(self, RESOLVED, value) end
  value:next(function(result) self:resolve(result) end, function(reason) self:reject(reason) end)
  return self
end

function Promise:next(onResolved, onRejected)
  local following = promise.new()
  local function listener()
    local handler = onRejected
    if self.state == RESOLVED then handler = onResolved end
    if not handler then return settle(following, self.state, self.value) end
    local ok, result = pcall(handler, self.value)
    return ok and following:resolve(result) or following:reject(result)
  end
  if self.state == PENDING then table.insert(self.listeners, listener) else listener() end
  return following
end

function promise.all(promises)
  local all, results, left = promise.new(), {}, #promises
  for i, each in ipairs(promises) do
    each:next(function(value)
      results[i], left = value, left - 1
      if left == 0 then all:resolve(results) end
    end, function(reason) all:reject(reason) end)
  end
  return #promises == 0 and all:resolve(results) or all
end

function promise.first(promises)
  local first = promise.new()
  for _, each in ipairs(promises) do first:resolve(each) end
  return first
end

function Citizen.Await(awaited)
  if awaited.state == PENDING then threads.park(function(wake) awaited:next(wake, wake) end) end
  if awaited.state == REJECTED then error(awaited.value, 2) end
  return awaited.value
end
