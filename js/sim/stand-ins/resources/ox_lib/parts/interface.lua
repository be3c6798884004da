local screen, menu = StandIn.screen, StandIn.menu
local contexts, menus = {}, {}
local prompt, openContext

function lib.notify(notification) screen.notifyTitled(notification.title, notification.description) end
lib.defaultNotify = lib.notify

function lib.showTextUI(text)
  prompt = text
  screen.prompt(text)
end
function lib.hideTextUI() lib.showTextUI(nil) end
function lib.isTextUIOpen() return prompt ~= nil, prompt end

lib.progressBar = StandIn.bars.ox
lib.progressCircle, lib.progressActive, lib.cancelProgress = lib.progressBar, screen.isBusy, screen.cancelProgress

-- Every script's bars are in one queue, in ox_lib itself.
if GetCurrentResourceName() ~= 'ox_lib' then
  for name in ('progressBar progressCircle progressActive cancelProgress'):gmatch('%S+') do
    lib[name] = function(bar) return exports.ox_lib[name](nil, bar) end
  end
end

lib.skillCheckActive = screen.isPlaying

function lib.skillCheck()
  if screen.isPlaying() then return nil end
  SetNuiFocus(true, false)
  local hasWon = screen.minigame()
  SetNuiFocus(false, false)
  return hasWon
end

function lib.alertDialog(alert)
  screen.notifyTitled(alert.header, alert.content)
  Wait(0)
  return 'confirm'
end

lib.inputDialog, lib.closeInputDialog = StandIn.dialog.fillIn, StandIn.dialog.close

function lib.registerContext(given)
  for _, context in ipairs(given.id and { given } or given) do contexts[context.id] = context end
end

function lib.showContext(id)
  local context = contexts[id] or error(('No context menu with the id %s has been registered'):format(id), 2)
  local function onDismiss()
    openContext = nil
    StandIn.run(context.onExit)
  end
  openContext = id
  menu.open(context.options, function(row, key)
    if row.disabled or row.readOnly then return end
    return row.title or key, function()
      openContext = nil
      if row.menu then return lib.showContext(row.menu) end
      StandIn.run(row.onSelect, row.args)
      if row.event then TriggerEvent(row.event, row.args) end
      if row.serverEvent then TriggerServerEvent(row.serverEvent, row.args) end
    end
  end, { onDismiss = onDismiss })
end

function lib.getOpenContextMenu() return openContext end

function lib.hideContext(callsOnExit)
  if callsOnExit then return menu.dismiss() end
  openContext = nil
  menu.close()
end

function lib.registerMenu(list, onSelect)
  menus[list.id] = { options = list.options, onSelect = onSelect, onClose = list.onClose }
end

function lib.showMenu(id)
  local list = menus[id] or error(('No menu with the id %s has been registered'):format(id), 2)
  menu.open(list.options, function(row, index)
    return row.label, function() StandIn.run(list.onSelect, index, row.values and 1, row.args) end
  end, { onDismiss = list.onClose })
end

lib.hideMenu = menu.close
