-- A job for anyone: borrow a tool at the quarry, mine five rocks, and sell the ore. A player can do it again and again.
-- tutorial.lua says how to read these files. The places are from jim-mining and wasabi_mining.

local FOREMAN = vector4(2960.9, 2754.14, 43.71, 204.58)

-- No framework comes with a pickaxe, so the others stand in until you add one to your inventory.
local TOOL = 'pickaxe|screwdriverset|carotool|weapon_hammer'
local ORE = 'iron_ore|ironore|iron|scrapmetal'

-- A player who quits keeps the tool and loses this. So keep it above the tool's price in your shops.
local DEPOSIT = 400

local ROCKS = 5 -- How many in one shift. Each gives one ore.

TaskUI.Define('mining', {
  title = 'Quarry shift',
  description = 'Mine ore and sell it. The reward includes your deposit.',

  -- The foreman stands there, and is on the map. A player presses E beside him to start.
  startOn = {
    coords = FOREMAN,
    ped = 's_m_y_construct_01',
    blip = { sprite = 618, colour = 5 }, -- The game's numbers for a rock and for yellow.
  },

  -- To keep it for one job, remove the two dashes on the next line and write that job's name.
  -- only = { job = 'miner' },

  persist = true, -- A shift, and so its deposit, is kept when the server restarts.

  takes = { bank = DEPOSIT }, -- The player pays this at the start.

  -- The price of the ore is between 200 and 280. A shift of less than 30 seconds pays nothing.
  reward = { cash = { min = 200, max = 280 }, bank = DEPOSIT, minTime = 30 },

  objectives = {
    {
      id = 'borrow',
      text = 'Borrow a tool',
      coords = FOREMAN,
      interact = true, -- The player presses E there.
      gives = TOOL,
    },
    {
      id = 'rock',
      text = 'Mine the ~y~rock',
      pick = ROCKS, -- Each shift goes to this many of the places, chosen by chance. Add as many places as you like.
      places = {
        vector3(2977.45, 2741.62, 44.62),
        vector3(2982.64, 2750.89, 42.99),
        vector3(2994.92, 2750.43, 44.04),
        vector3(3004.01, 2763.27, 43.56),
        vector3(3001.79, 2791.01, 44.82),
        vector3(2937.98, 2744.81, 43.28),
      },
      marker = true,                             -- A marker stands on the ground there.
      within = 3,                                -- From at most 3 metres away,
      interact = { seconds = 8, anim = 'mine' }, -- E begins 8 seconds of work.
      requires = TOOL,                           -- The player must have this, and keeps it.
      gives = ORE,
    },
    {
      id = 'return',
      text = 'Hand the tool back to the ~y~foreman',
      coords = FOREMAN,
      interact = true,
      takes = TOOL, -- The player must have this, and loses it.
    },
    {
      id = 'sell',
      text = 'Sell the ore at the ~y~loading point',
      coords = vector3(2971.78, 2743.33, 43.29), -- Not at the foreman, where one E too many would start another shift.
      marker = true,
      interact = true,
      takes = { items = { [ORE] = ROCKS } },
    },
  },
})
