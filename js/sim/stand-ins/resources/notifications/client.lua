local screen = StandIn.screen

local function afterKind(_, text) screen.notify(text) end
local function ofTable(notification) screen.notify(notification.text) end

local STYLES = {
  mythic_notify = {
    exports = { SendAlert = afterKind, DoHudText = afterKind, DoShortHudText = afterKind, DoLongHudText = afterKind },
    events = { ['mythic_notify:client:SendAlert'] = ofTable },
  },
  okokNotify = { exports = { Alert = screen.notifyTitled }, events = { ['okokNotify:Alert'] = screen.notifyTitled } },
  pNotify = { exports = { SendNotification = ofTable }, events = { ['pNotify:SendNotification'] = ofTable } },
}

local style = STYLES[GetCurrentResourceName()]
StandIn.export(style.exports)
for name, handler in pairs(style.events) do RegisterNetEvent(name, handler) end
