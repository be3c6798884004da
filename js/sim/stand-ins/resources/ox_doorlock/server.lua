-- Any name is a door, which is locked until a script opens it.
local states = {}

local function door(id) return { id = id, name = id, state = states[id] or 1 } end

local function setState(id, state)
  states[id] = (state == 1 or state == true) and 1 or 0
  return true
end

StandIn.export({ getDoor = door, getDoorFromName = door, setDoorState = setState })
RegisterNetEvent('ox_doorlock:setState', setState)
