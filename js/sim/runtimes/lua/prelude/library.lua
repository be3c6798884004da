-- Where FiveM's standard library differs from Lua's.
local env = ...
local host = env.host
env.import('json')
env.import('natives')

load = env.import('compile')
dofile, loadfile = nil, nil

function print(...)
  local parts = table.pack(...)
  for i = 1, parts.n do parts[i] = tostring(parts[i]) end
  host('print', table.concat(parts, '\t'))
end

function Citizen.Trace(text) host('print', (text:gsub('\n$', ''))) end

function joaat(text) return GetHashKey(text) end

function table.create() return {} end

function table.wipe(target)
  for key in pairs(target) do target[key] = nil end
  return target
end

function table.clone(original)
  local copy = {}
  for key, value in pairs(original) do copy[key] = value end
  return copy
end

function table.type(subject)
  local count = 0
  for _ in pairs(subject) do count = count + 1 end
  if count == 0 then return 'empty' end
  return count == #subject and 'array' or #subject == 0 and 'hash' or 'mixed'
end

function math.clamp(value, low, high) return math.min(math.max(value, low), high) end

function string.strtrim(text) return text:match('^%s*(.-)%s*$') end

function string.strjoin(separator, ...) return table.concat({ ... }, separator) end

function string.strsplit(separators, text)
  local parts, set = {}, separators:gsub('%W', '%%%0')
  for part in (text .. separators:sub(1, 1)):gmatch('([^' .. set .. ']*).') do parts[#parts + 1] = part end
  return table.unpack(parts)
end

-- Seeded, so that a test plays the same way each time.
math.randomseed(0)

if not IsDuplicityVersion() then
  os, io = nil, nil
  return
end

local time, date = os.time, os.date
function os.time(fields) return fields and time(fields) or host('unixSeconds') end
function os.date(format, at) return date(format, at or os.time()) end
function os.clock() return GetGameTimer() / 1000 end
function io.readdir() host('unknownNative', 'io.readdir') end

local function list(count, item)
  local items = {}
  for i = 1, count do items[i] = item(i - 1) end
  return items
end

function GetPlayers() return list(GetNumPlayerIndices(), GetPlayerFromIndex) end

function GetPlayerIdentifiers(player)
  return list(GetNumPlayerIdentifiers(player), function(index) return GetPlayerIdentifier(player, index) end)
end

---There is no network, so every request fails.
function PerformHttpRequest(_, callback)
  host('unknownNative', 'PerformHttpRequest')
  if callback then SetTimeout(0, function() callback(0, nil, {}, 'The simulator has no network') end) end
end
