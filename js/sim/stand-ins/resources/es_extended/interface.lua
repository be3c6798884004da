local screen, menu, mark = StandIn.screen, StandIn.menu, StandIn.partial.mark

function ESX.ShowNotification(text) screen.notify(text) end
function ESX.ShowAdvancedNotification(sender, _, text) screen.notifyTitled(sender, text) end
function ESX.ShowHelpNotification(text) screen.prompt(text, 1000) end
function ESX.TextUI(text) screen.prompt(text) end
ESX.ShowFloatingHelpNotification, ESX.DrawMissionText = ESX.ShowHelpNotification, ESX.ShowHelpNotification
ESX.HideUI, ESX.CancelProgressbar = screen.hidePrompt, screen.cancelProgress

for _, name in ipairs({ 'Notification', 'AdvancedNotification', 'HelpNotification' }) do
  RegisterNetEvent('esx:show' .. name, ESX['Show' .. name])
end

ESX.Progressbar = StandIn.bars.esx

local function fillIn(rows)
  local inputs = {}
  for _, row in ipairs(rows) do
    local input = row.input and { row = row, label = row.title, type = row.inputType, default = row.inputValue }
    inputs[#inputs + 1] = input or nil
  end
  local answers = #inputs == 0 and {} or StandIn.dialog.fillIn(nil, inputs)
  if not answers then return false end
  for index, input in ipairs(inputs) do input.row.inputValue = answers[index] end
  return true
end

function ESX.OpenContext(_, rows, onSelect, onClose)
  menu.open(rows, function(row)
    if row.unselectable or row.disabled or row.input then return end
    return row.title, function()
      if fillIn(rows) then StandIn.run(onSelect, { eles = rows }, row) end
    end
  end, { staysOpen = true, onDismiss = function() StandIn.run(onClose, { eles = rows }) end })
end
ESX.CloseContext = menu.dismiss

ESX.UI = mark('ESX.UI', { Menu = mark('ESX.UI.Menu', { Close = menu.close, CloseAll = menu.close }) })

function ESX.UI.Menu.Open(kind, _, _, data, submit, cancel)
  local handle = { close = menu.close, data = data }
  if kind == 'dialog' then
    StandIn.run(function()
      local answers = StandIn.dialog.fillIn(data.title, { { type = 'number' } })
      if answers then StandIn.run(submit, { value = answers[1] }, handle) else StandIn.run(cancel, data, handle) end
    end)
  else
    menu.open(data.elements or {}, function(row)
      return row.label, function() StandIn.run(submit, { current = row, elements = data.elements }, handle) end
    end, { staysOpen = true, onDismiss = function() StandIn.run(cancel, data, handle) end })
  end
  return handle
end

function ESX.UI.Menu.IsOpen() return false end

function ESX.RegisterInput(command, label, device, key, onPress, onRelease)
  RegisterCommand('+' .. command, function() StandIn.run(onPress) end, false)
  RegisterCommand('-' .. command, function() StandIn.run(onRelease) end, false)
  RegisterKeyMapping('+' .. command, label, device, key)
end

local interactions = {}

function ESX.RegisterInteraction(name, onPress, isAllowed) interactions[name] = { onPress, isAllowed } end
function ESX.RemoveInteraction(name) interactions[name] = nil end
function ESX.GetInteractKey() return 'E' end

ESX.RegisterInput('esx_interact', 'Interact', 'keyboard', 'E', function()
  for _, interaction in pairs(table.clone(interactions)) do
    local onPress, isAllowed = table.unpack(interaction)
    local ran, answer = pcall(isAllowed or function() return true end)
    if ran and answer then StandIn.run(onPress) end
  end
end)
