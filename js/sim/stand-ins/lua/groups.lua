-- Whether a character has a job or a gang that is asked for.
local groups = {}

---`held` is grades by name. `filter` is a name, a list of names, or lowest grades by name.
function groups.match(held, filter)
  for key, value in pairs(StandIn.list(filter)) do
    local name, lowest = value, 0
    if type(key) == 'string' then name, lowest = key, tonumber(value) or 0 end
    if name == 'all' or (held[name] or -1) >= lowest then return true end
  end
  return false
end

---A QBCore character also answers to its job's type and its citizen id.
function groups.ofQB(data)
  if not data.job then return {} end
  local job, gang, grade = data.job, data.gang, data.job.grade.level
  return { [data.citizenid] = 0, [job.type] = grade, [job.name] = grade, [gang.name] = gang.grade.level }
end

---In a game, which asks its framework. No filter lets everyone pass.
function groups.allow(filter)
  local held = {}
  TriggerEvent('standIn:groups', function(grades) held = grades end)
  return not filter or groups.match(held, filter)
end

return groups
