local function choose(row)
  local params = row.params or {}
  if row.action then return StandIn.run(row.action) end
  if params.isAction then return StandIn.run(params.event, params.args) end
  if params.isServer then return TriggerServerEvent(params.event, params.args) end
  if params.isCommand or params.isQBCommand then return ExecuteCommand(params.event) end
  if params.event then TriggerEvent(params.event, params.args) end
end

local function open(rows)
  StandIn.menu.open(rows or {}, function(row)
    if row.isMenuHeader or row.disabled or row.hidden then return end
    return row.header, function() choose(row) end
  end, { onDismiss = function() TriggerEvent('qb-menu:client:menuClosed') end })
end

StandIn.export({ openMenu = open, showHeader = open, closeMenu = StandIn.menu.close })
RegisterNetEvent('qb-menu:client:openMenu', open)
RegisterNetEvent('qb-menu:client:closeMenu', StandIn.menu.close)
