local function vehicle()
  local handle = GetVehiclePedIsIn(PlayerPedId(), false)
  return handle ~= 0 and handle
end

local LIVE = StandIn.isServer and {} or {
  ped = PlayerPedId,
  playerId = PlayerId,
  serverId = function() return GetPlayerServerId(PlayerId()) end,
  coords = function() return GetEntityCoords(PlayerPedId()) end,
  vehicle = vehicle,
  seat = function() return vehicle() and -1 end,
  weapon = function() return IsPedArmed(PlayerPedId(), 7) and GetSelectedPedWeapon(PlayerPedId()) end,
}

cache = setmetatable({ resource = GetCurrentResourceName(), game = GetGameName() }, {
  __index = function(_, key) return LIVE[key] and LIVE[key]() or false end,
  __call = function(self, key, compute, ms)
    if rawget(self, key) == nil then
      self[key] = compute()
      if ms then SetTimeout(ms, function() self[key] = nil end) end
    end
    return self[key]
  end,
})

function lib.onCache(key, listener)
  local last = cache[key]
  CreateThread(function()
    while true do
      local value = cache[key]
      if value ~= last then StandIn.run(listener, value, last) end
      last = value
      Wait(100)
    end
  end)
end
