-- Loading Lua and JSON files by name, as ox_lib and ESX let scripts do.
local modules, loaded, LOADING = {}, {}, {}
local ownResource = GetCurrentResourceName()

---Runs a file of a stand-in, whose lines are then left out of a script's errors.
function modules.include(resource, file)
  return assert(load(LoadResourceFile(resource, file), ('=[sim]/%s/%s'):format(resource, file)))()
end

local function locate(name)
  local resource, path = name:match('^@([^/.]+)[/.](.+)')
  return resource or ownResource, ((path or name):gsub('%.', '/'))
end

function modules.load(name, env)
  local resource, path = locate(name)
  for _, file in ipairs({ path .. '.lua', path .. '/init.lua' }) do
    local source = LoadResourceFile(resource, file)
    if source then
      source = source:gsub('^\xEF\xBB\xBF', '')
      return assert(load(source, ('@@%s/%s'):format(resource, file), 't', env or _G))(name)
    end
  end
  if name == 'glm' or resource ~= ownResource and StandInCovers(resource) then return StandIn.partial.inert(name) end
  error(("module '%s' not found: there is no file @%s/%s.lua here"):format(name, resource, path), 2)
end

function modules.require(name)
  local key = table.concat({ locate(name) }, '/')
  if loaded[key] == LOADING then error(("module '%s' requires itself"):format(name), 2) end
  if loaded[key] == nil then
    loaded[key] = LOADING
    local result
    local _ <close> = setmetatable({}, { __close = function() loaded[key] = result end })
    local value = modules.load(name)
    result = value == nil or value
  end
  return loaded[key]
end

function modules.loadJson(name)
  local resource, path = locate(name)
  local text = LoadResourceFile(resource, path .. '.json')
  return json.decode(text or error(("json file '%s' not found"):format(name), 2))
end

return modules
