-- Loads the prelude's modules and returns the functions by which the host enters this state.
local host, isManifest = ...
local load, loaded = load, {}

-- Files are in memory, but these would reach the machine that runs the simulator.
os.execute, os.exit, io.popen, package.loadlib, debug.debug = nil, nil, nil, nil, nil -- luacheck: ignore 122

---The host never throws: a second result says that the first is an error.
local function checked(value, failed)
  if failed then error(value, 2) end
  return value
end

local env = { host = host, checked = checked }

function env.import(name)
  if loaded[name] == nil then
    local chunk = assert(load(checked(host('prelude', name)), '=[sim]/' .. name))
    loaded[name] = chunk(env) or true
  end
  return loaded[name]
end

local compile = env.import('compile')

local function compiled(source, name)
  local chunk, problem = compile(source, name)
  return chunk or error(problem, 0)
end

local function dump(source, name) return string.dump(compiled(source, name)) end

if isManifest then return { run = env.import('manifest'), dump = dump } end

for _, name in ipairs({ 'library', 'natives', 'exports', 'state-bags' }) do env.import(name) end

local threads, references, codec = env.import('threads'), env.import('references'), env.import('msgpack')
local events = env.import('events')

local function evaluate(code, packedArgs)
  local chunk = compiled(code, '=code')
  local result, failure
  local waits = threads.start(function(...) result = codec.pack((chunk(...))) end, function(message)
    if result then threads.report(message) else failure = message end
  end, codec.unpackArgs(packedArgs))
  if failure then error(failure, 0) end
  if waits then result = codec.pack(nil) end
  return result
end

local function run(source, name) threads.start(compiled(source, name)) end

---The names of a function's parameters, between spaces.
local function parameters(fn)
  if type(fn) ~= 'function' then return fn and '' end
  local info, names = debug.getinfo(fn, 'u'), {}
  for i = 1, info.nparams do names[i] = debug.getlocal(fn, i) end
  if info.isvararg then names[#names + 1] = '...' end
  return table.concat(names, ' ')
end

return {
  run = run,
  evaluate = evaluate,
  event = events.deliver,
  handlerParameters = function(name) return parameters(events.firstHandler(name)) end,
  referenceParameters = function(id) return parameters(references.functionOf(id)) end,
  position = threads.position,
  wake = threads.wake,
  call = references.call,
  retain = references.retain,
  release = references.release,
}
