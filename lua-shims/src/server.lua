-- The shim on the server, which also has the event aliases, and remembers its callers across a restart.
local aliases = require 'aliases'
local callers = require 'callers'
local codePages = require 'code_pages'
local engine = require 'engine'
local leastVersion = require 'least_version'
local shim = require 'shim'
local text = require 'text'

local side = { tookLib = callers.tookLib, raise = aliases.raise }

function side.ownsCcLib()
  return false
end

function side.handOut(caller, receiver, value)
  callers.tookExport(caller, receiver)
  receiver(value)
end

leastVersion.listen()

aliases.listen(function()
  return engine.functionsFor(shim.callingResource(), false)
end)

shim.start(side, {
  restarted = callers.restarted,
  libHolders = callers.libHolders,
  answerForCcLib = function(isOurs)
    side.ownsCcLib = isOurs
  end,
  readScript = function(resource, path)
    local script = string.gsub(LoadResourceFile(resource, path) or '', '[\128-\255]', '?')
    return script
  end,
  -- Replicated, because a client's script may need the page as it loads, before any event could bring it.
  useCodePage = function(number)
    if text.page() ~= codePages[number] then
      SetConvarReplicated(text.CONVAR, codePages[number])
    end
  end,
})
