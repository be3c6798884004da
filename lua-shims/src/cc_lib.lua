-- Gives the including resource an `exports.cc_lib` whose TaskUI is ours, and whose other parts are a real cc_lib's.
local connect = require 'linked'
local realExport = require 'real_cc_lib'
local referenceOf = require 'reference'

local functions, hint = connect(true)
local others = exports.cc_lib
local lib
-- Every module that a real cc_lib has given, and those that were asked for in vain.
local modules, missed = {}, {}

local function isModule(value)
  return type(value) == 'table' and not referenceOf(value)
end

-- A module is refilled, not replaced, so that one kept in a local outlives a restart of cc_lib.
local function takeModules()
  local getLib = realExport('GetLib')
  local real = getLib and getLib() or {}
  real.TaskUI = nil
  for name, module in pairs(real) do
    if isModule(modules[name]) and isModule(module) then
      for key, value in pairs(module) do
        modules[name][key] = value
      end
    else
      modules[name] = module
    end
    if rawget(lib, name) == nil then
      lib[name] = modules[name]
    end
  end
end

local function findModule(_, name)
  takeModules()
  if rawget(lib, name) == nil and not missed[name] then
    missed[name] = true
    print(('[taskui] %s: cc_lib.%s is not there: taskui has TaskUI alone, and no running cc_lib offers it')
      :format(GetCurrentResourceName(), name))
  end
  return rawget(lib, name)
end

local own = {}

function own.GetLib()
  if not lib then
    lib = setmetatable({ TaskUI = functions }, { __index = findModule })
    takeModules()
  end
  return lib
end

-- As with any export, the first argument is dropped.
for name, call in pairs(functions) do
  own['TaskUI_' .. name] = function(_, ...)
    if name == 'Create' and ... == nil then
      hint('colon')
    end
    return call(...)
  end
end

rawset(exports, 'cc_lib', setmetatable(own, { __index = others }))

AddEventHandler('onResourceStop', function(resource)
  if resource == 'cc_lib' and lib then
    for name in pairs(modules) do
      lib[name] = nil
    end
  end
end)

-- A joining player's game raises only the second.
for _, event in ipairs { 'onResourceStart', 'onClientResourceStart' } do
  AddEventHandler(event, function(resource)
    if resource == 'cc_lib' and lib then
      takeModules()
    end
  end)
end
