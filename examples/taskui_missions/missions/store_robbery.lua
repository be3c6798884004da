-- A robbery for one to four players, at any of six stores: pick the till, drill the safe, and get away.
-- tutorial.lua says how to read these files. The places are from qb-shops and qb-storerobbery.
-- If your server has another store robbery, as QBCore and Qbox do, players can do both. Remove the one you like less.

local POLICE = 'police|sheriff|bcso|sasp' -- Each of these jobs that your server has.
local LOCKPICK = 'lockpick|fixtool'       -- ESX comes with no lockpick, so its repair tools stand in.

TaskUI.Define('store_robbery', {
  title = 'Store robbery',
  description = 'Empty the till and the safe. The lookout sells lockpicks.',

  -- A lookout stands at each store's start, and is on the map. Players join with E, and the first starts with E.
  startOn = { ped = 'g_m_y_mexgoon_01', blip = { sprite = 52, colour = 1 } },
  crew = { min = 1, max = 4 },

  -- To add a store, copy one of these and give it a name of its own. `till` and `safe` are the objectives' places.
  sites = {
    strawberry = {
      start = vector4(26.45, -1315.51, 29.62, 0.07),
      till = vector3(24.47, -1344.99, 29.49),
      safe = vector3(28.21, -1339.14, 29.49),
    },
    vinewood = {
      start = vector4(379.97, 357.3, 102.56, 26.42),
      till = vector3(373.14, 328.62, 103.56),
      safe = vector3(378.17, 333.44, 103.56),
    },
    little_seoul = {
      start = vector4(-702.89, -917.44, 19.21, 181.96),
      till = vector3(-706.08, -915.42, 19.21),
      safe = vector3(-709.74, -904.15, 19.21),
    },
    morningwood = {
      start = vector4(-1468.29, -387.61, 38.79, 220.13),
      till = vector3(-1486.26, -378.0, 40.16),
      safe = vector3(-1478.94, -375.5, 39.16),
    },
    harmony = {
      start = vector4(541.54, 2663.53, 42.17, 120.51),
      till = vector3(549.42, 2669.06, 42.15),
      safe = vector3(546.41, 2662.8, 42.15),
    },
    grand_senora = {
      start = vector4(2662.19, 3264.95, 55.24, 168.55),
      till = vector3(2676.02, 3280.52, 55.24),
      safe = vector3(2672.69, 3286.63, 55.24),
    },
  },

  except = { job = POLICE },                           -- The police cannot rob, and do not see the lookouts.
  online = { job = POLICE, onDuty = true, count = 1 }, -- This many of them must be on duty. Write 0 to try it alone.
  cooldown = 1800,                                     -- Each store then stays closed for 30 minutes.
  oncePer = 1200,                                      -- A character can rob one store in 20 minutes.
  maxTime = 720,                                       -- It fails after 12 minutes,
  failOnDown = 'all',                                  -- or when the whole crew is down.
  showCrew = true,

  -- The safe's money, which the crew shares. A robbery of less than 50 seconds pays nothing.
  reward = { dirty = { min = 2000, max = 3500 }, split = true, minTime = 50 },

  objectives = {
    {
      id = 'start', -- With this id, its place is the store's start.
      text = 'Buy a lockpick ($200)',
      optional = true,
      counter = { goal = 3 }, -- The lookout has three.
      interact = true,
      takes = { cash = 200 },
      gives = LOCKPICK,
    },
    {
      id = 'till',
      text = 'Pick the lock of the ~y~till',
      interact = {
        -- The first of these that your server runs: Qbox has ox_lib, and QBCore qb-minigames. ESX comes with none.
        minigame = { export = 'ox_lib:skillCheck|qb-minigames:Skillbar|none', args = { 'easy' } },
        seconds = 10,
        anim = 'search',
      },
      takes = { items = { [LOCKPICK] = { chance = 35 } } }, -- It breaks in 35 of 100 tries, won or lost.
      gives = { dirty = { min = 200, max = 400 } },
    },
    {
      id = 'safe',
      text = 'Drill the ~y~safe',
      description = 'The alarm has gone off.',
      alert = { job = POLICE, onDuty = true, text = 'Store robbery' }, -- They are told as this objective begins.
      interact = { seconds = 45, anim = 'drill' },
    },
    {
      id = 'hideout',
      text = 'Take the money to the ~y~hideout',
      arriveWithin = 15,
      places = { -- One of these, chosen by chance.
        vector3(-428.64, -1728.2, 19.78),
        vector3(1109.14, -2007.87, 31.01),
        vector3(289.24, 2862.9, 43.64),
      },
    },
  },
})
