-- A job for anyone: take parcels from the depot to three shops. A player can do it again and again.
-- To switch it on, copy this file into the folder missions. In the server console, type: refresh
-- and then: ensure taskui_missions
-- tutorial.lua says how to read these files. All places here are from qb-shops.

local DEPOT = vector3(69.09, 127.68, 79.21)

TaskUI.Define('parcel_round', {
  title = 'Parcel round',

  -- The depot is on the map. A player who stands there presses E to start, alone or with their phone group.
  startOn = {
    coords = DEPOT,
    blip = { sprite = 67, colour = 5 }, -- The game's numbers for a van and for yellow.
  },

  -- To keep it for one job, remove the two dashes on the next line and write that job's name.
  -- only = { job = 'trucker' },

  maxTime = 900, -- The round fails after 900 seconds, which is 15 minutes.

  -- It pays between 250 and 350 in cash, which a group shares. A round of less than 60 seconds pays nothing.
  reward = { cash = { min = 250, max = 350 }, split = true, minTime = 60 },

  objectives = {
    {
      id = 'parcel',
      text = 'Deliver a parcel',
      pick = 3, -- Each round goes to 3 of these places, chosen by chance. Add as many places as you like.
      places = {
        vector3(-40.51, -1747.45, 29.29),
        vector3(-702.89, -917.44, 19.21),
        vector3(1160.62, -312.06, 69.28),
        vector3(-1226.92, -901.82, 12.28),
        vector3(-1468.29, -387.61, 38.79),
        vector3(1129.73, -989.27, 45.97),
      },
      marker = true,   -- A marker stands on the ground there.
      interact = true, -- The player presses E there,
      within = 4,      -- from at most 4 metres away.
    },
    {
      id = 'return',
      text = 'Return to the ~y~depot',
      coords = DEPOT,
      arriveWithin = 10,
    },
  },
})
