-- A weekly challenge: complete five parcel rounds. It needs parcel_round.lua.
-- To switch it on, copy this file into the folder missions. In the server console, type: refresh
-- and then: ensure taskui_missions
-- tutorial.lua says how to read these files.

TaskUI.Define('weekly_rounds', {
  title = 'Weekly challenge',
  position = 'left', -- The side of the screen.

  startOn = 'login',
  after = 'tutorial', -- It waits for the tutorial. If you delete the tutorial, delete this line too.
  oncePer = 'week',   -- A new week begins on Monday, by the server's clock.
  persist = true,     -- An unfinished count is kept when the server restarts, and into the next week.

  -- It pays 1000 into the bank, but nothing for five rounds in less than 300 seconds.
  reward = { bank = 1000, minTime = 300 },

  objectives = {
    {
      id = 'rounds',
      text = 'Complete parcel rounds',
      counter = { goal = 5 },                  -- How many. The player sees 0/5, 1/5 and so on.
      event = 'taskui:completed:parcel_round', -- To count another mission, put its name after the last colon.
    },
  },
})
