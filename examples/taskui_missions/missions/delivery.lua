-- A job for anyone: drive the depot's van to a shop, and bring it back. A player can do it again and again.
-- tutorial.lua says how to read these files. The depot is esx_jobs' timber yard, and the shops are from qb-shops.

local DISPATCHER = vector4(1200.63, -1276.87, 35.38, 90.0)

-- The van appears at the first of these that is free. Add more for a busy server.
local PARKING = {
  vector4(1194.62, -1286.95, 35.12, 264.4),
  vector4(1204.68, -1267.67, 35.23, 177.04),
}

-- A player loses this if they wreck the van, run out of time or quit.
local DEPOSIT = 500

TaskUI.Define('delivery', {
  title = 'Van delivery',
  description = 'Supply a shop, and bring the van back. The reward includes your deposit.',

  -- The dispatcher stands there, and is on the map. A player presses E beside him to start.
  startOn = {
    coords = DISPATCHER,
    ped = 's_m_m_trucker_01',
    blip = { sprite = 67, colour = 5 }, -- The game's numbers for a van and for yellow.
  },

  -- To keep it for one job, remove the two dashes on the next line and write that job's name.
  -- only = { job = 'trucker' },

  maxTime = 900, -- It fails after 900 seconds, which is 15 minutes.

  takes = { bank = DEPOSIT }, -- The player pays this at the start.

  -- The wage is between 450 and 600. A delivery of less than 60 seconds pays nothing, so keep the shops far enough.
  reward = { cash = { min = 450, max = 600 }, bank = DEPOSIT, minTime = 60 },

  objectives = {
    {
      id = 'van',
      text = 'Get in the ~b~van',
      entity = { vehicle = 'speedo', at = PARKING }, -- It has a full tank, and the player has its keys.
      arriveWithin = 3,
    },
    {
      id = 'shop',
      text = 'Drive the van to the ~y~shop',
      entity = 'van',    -- The van of the objective above
      arriveWithin = 20, -- must come within 20 metres
      places = {         -- of one of these, chosen by chance.
        vector3(-40.51, -1747.45, 29.29),
        vector3(-1226.92, -901.82, 12.28),
        vector3(-1302.44, -385.23, 36.62),
        vector3(-1162.13, -1568.57, 4.39),
        vector3(249.0, -50.64, 69.94),
        vector3(2553.24, 399.73, 108.56),
      },
    },
    {
      id = 'unload',
      text = 'Unload the ~b~van',
      entity = 'van',
      within = 5,                                  -- On foot, at most 5 metres from the van,
      interact = { seconds = 8, anim = 'search' }, -- E begins 8 seconds of work.
    },
    {
      id = 'return',
      text = 'Bring the van back to the ~y~depot',
      entity = 'van', -- It disappears once the player has got out.
      coords = DISPATCHER,
      arriveWithin = 15,
    },
  },
})
