-- A short tour of the city, which ends with a phone, food and some money. Each character gets it at login, until they
-- have completed it.
--
-- How to read these files:
--   Two dashes start a note, like this one. The server does not read notes.
--   A text stands between 'quotes'. A number has none. Keep every comma and every bracket. Times are in seconds.
--   A place is vector3(x, y, z). Your admin menu can copy the place where you stand.
--   In vector4(x, y, z, heading), the last number is the way that someone or something faces.
--   'burger|sandwich|bread' means the first of these items that your server has. Put your own item's name in front.
--   A line such as `local DEPOT = ...` names something once, for the whole file. Change it there.
-- After a change, type this in the server console: ensure taskui_missions

-- 'tutorial' is the mission's name, for console commands and for other missions. Players see the title.
TaskUI.Define('tutorial', {
  title = 'Welcome to Los Santos',
  description = 'Find your way around the city.',

  startOn = 'login',     -- It starts by itself.
  oncePer = 'character', -- A character can complete it only once.
  persist = true,        -- The player's progress is kept when the server restarts.

  -- What does not fit in the player's pockets is given as soon as there is room.
  reward = {
    cash = 200,
    bank = 500,
    items = { phone = 1, ['burger|sandwich|bread'] = 2, ['water_bottle|water'] = 2 },
    minTime = 15, -- A player who needs less than 15 seconds has cheated, and gets nothing.
  },

  -- The player reads this at the end, for 15 seconds.
  summary = { { 'Looking for work?', 'Type /missions' } },
  autoClose = 15,

  -- The player does these from top to bottom. Each needs an id of its own, which can be any word.
  objectives = {
    {
      id = 'jobs',
      text = 'Go to the ~y~job centre', -- ~y~ makes the words after it yellow.
      description = 'Choose a job here.',
      coords = vector3(-265.0, -963.6, 31.2), -- The place is from qb-cityhall. ESX has its job centre there too.
      arriveWithin = 8,                       -- It is done when the player is within 8 metres.
    },
    {
      id = 'bank',
      text = 'Go to the ~y~bank',
      description = 'Your money is safe here.',
      coords = vector3(149.91, -1040.74, 29.37), -- From esx_banking.
      arriveWithin = 8,
    },
    {
      id = 'shop',
      text = 'Go to the ~y~shop',
      description = 'Buy food and water here.',
      coords = vector3(25.7, -1347.3, 29.49), -- From qb-shops.
      arriveWithin = 8,
    },
  },
})
