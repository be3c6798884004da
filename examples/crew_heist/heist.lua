-- The wind farm job. The first to press E at the contact leads. Others join with E, and the leader's E starts it.
-- The contact's place is from qb-truckrobbery, and the others are from cw-raidjob2.
local POLICE = { job = 'police', onDuty = true }
local GUARDS = {
  vec4(2093.2, 2345.21, 94.29, 112.51), vec4(2112.93, 2347.26, 94.28, 305.5), vec4(2094.43, 2320.3, 94.29, 210.42),
}
local BAGS = {
  vec3(2105.57, 2324.87, 93.29), vec3(2106.5, 2335.82, 93.32), vec3(2100.87, 2342.57, 93.29),
  vec3(2098.33, 2325.94, 93.29), vec3(2094.94, 2327.1, 93.38), vec3(2093.95, 2320.7, 93.29),
  vec3(2108.31, 2320.22, 93.39), vec3(2103.11, 2342.92, 93.29),
}

TaskUI.Define('wind_farm', {
  title = 'The wind farm job',
  startOn = { coords = vec3(960.71, -215.52, 76.26), blip = { sprite = 67, colour = 1 } },
  -- In a smaller crew, anyone may do a missing role's work.
  crew = { min = 1, max = 4, roles = { 'hacker', 'driver', 'gunner', 'gunner' } },
  online = { job = 'police', onDuty = true, count = GetConvarInt('crew_heist:police', 0) },
  cooldown = 30 * 60,
  maxTime = 20 * 60,
  failOnDown = 'all',
  showCrew = true,
  reward = { cash = 12000, split = true, minTime = 90 },

  objectives = {
    { id = 'meet', text = 'Meet at the ~y~camp', coords = vec3(2337.59, 2546.38, 47.72), arriveWithin = 20,
      who = 'all' },
    { id = 'search', text = 'Find the ~y~stash', coords = vec3(2101.46, 2331.92, 94.29), radius = 150,
      arriveWithin = 40 },
    { id = 'guards', text = 'Take out the ~r~guards', kill = true,
      entity = { ped = 's_m_m_security_01', weapon = 'weapon_pistol', each = GUARDS } },
    { id = 'alarm', text = 'Cut the alarm', role = 'hacker', coords = vec3(2112.26, 2309.86, 94.28), interact = true,
      timeLimit = 60, optional = true, hidden = true },
    { id = 'bags', text = 'Grab the ~g~bags', need = 5, interact = true,
      entity = { object = 'prop_money_bag_01', each = BAGS } },
    { id = 'van', text = 'Get to the ~b~van', role = 'driver', arriveWithin = 4,
      entity = { vehicle = 'gburrito', at = vec4(2080.72, 2321.15, 93.93, 151.73) } },
    -- The branch: the alarm decides which of these two stays.
    { id = 'quiet', text = 'Take the van to the ~y~buyer', entity = 'van', coords = vec3(2470.31, 3451.51, 49.83),
      arriveWithin = 15, hidden = true },
    { id = 'loud', text = 'Take the van to the ~y~hideout', entity = 'van', coords = vec3(57.85, 3714.48, 39.75),
      arriveWithin = 15, hidden = true },
  },

  onStatusChange = function(run, task, status)
    if task == 'search' then
      TaskUI.UpdateTask(run, 'alarm', { hidden = false })
    elseif task == 'alarm' and status == 'complete' then
      TaskUI.RemoveTask(run, 'loud')
    elseif task == 'alarm' then
      TaskUI.RemoveTask(run, 'quiet')
      TaskUI.ShowToGroup(run, POLICE, { watch = true })
    end
  end,

  onMemberChange = function(run, member)
    -- Anyone may take the van once the driver has been down.
    if member.role == 'driver' and member.state == 'down' then TaskUI.UpdateTask(run, 'van', { role = false }) end
  end,

  onComplete = function(run)
    TaskUI.Update(run, { summary = { { 'Bags', 5 }, { 'Crew', #TaskUI.GetMembers(run) } } })
  end,
})
