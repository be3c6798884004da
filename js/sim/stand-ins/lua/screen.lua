-- What a script shows a player, and the things that take a player's time.
local screen = { notify = StandInNotify, prompt = StandInPrompt }

local MINIGAME_MS <const> = 2000
local running

---Joins what there is of a title and a text.
function screen.notifyTitled(title, text)
  screen.notify(title and text and ('%s: %s'):format(title, text) or text or title)
end

function screen.hidePrompt() screen.prompt(nil) end

function screen.isBusy() return running ~= nil end

---Waits, and gives false if it was cancelled meanwhile.
function screen.progress(label, ms)
  local bar = promise.new()
  running, ms = bar, tonumber(ms) or 0
  StandInProgress(label or '', ms)
  SetTimeout(ms, function() bar:resolve(true) end)
  local hasFinished = Citizen.Await(bar)
  if running == bar then running = nil end
  return hasFinished
end

---Returns at once.
function screen.progressThen(label, ms, onFinish, onCancel)
  StandIn.run(function()
    if screen.progress(label, ms) then StandIn.run(onFinish) else StandIn.run(onCancel) end
  end)
end

function screen.cancelProgress()
  if not running then return end
  StandInProgress(nil)
  running:resolve(false)
end

---Waits, and gives whether the player won.
function screen.minigame()
  screen.progress('Minigame', MINIGAME_MS)
  return StandInWins()
end

---The player's next queued answers, or else each field's default. A field is `{ default, type, options, min }`.
function screen.fillIn(fields)
  local answers = StandInAnswers()
  Wait(0)
  if answers then return answers end
  answers = {}
  for index, field in ipairs(fields) do
    local option = field.options and field.options[1]
    local isNumber = field.type == 'number' or field.type == 'slider'
    answers[index] = field.default or option and option.value or isNumber and (field.min or 1) or ''
    if field.type == 'checkbox' then answers[index] = field.checked or false end
  end
  return answers
end

return screen
