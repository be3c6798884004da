-- One task a day for each character, drawn from a pool. Quitting or logging in again does not draw another.
-- tutorial.lua says how to read these files. The places are from qb-garbagejob and qb-shops.

TaskUI.Define('daily_task', {
  title = 'Task of the day',
  position = 'left', -- The side of the screen.

  startOn = 'login',
  after = 'tutorial', -- It waits for the tutorial. If you delete the tutorial, delete this line too.
  oncePer = 'day',    -- A new day begins at midnight, by the server's clock.
  persist = true,     -- An unfinished task is kept when the server restarts, and into the next day.

  reward = { bank = 400 },

  objectives = {
    {
      -- The pool. Add as many tasks as you like, each with an id of its own.
      oneOf = {
        {
          id = 'shifts',
          text = 'Work shifts at the ~y~quarry',
          counter = { goal = 2 },            -- How many. The player sees 0/2, and then 1/2.
          event = 'taskui:completed:mining', -- It counts the mission whose name stands after the last colon.
        },
        {
          id = 'deliveries',
          text = 'Make ~y~van deliveries',
          counter = { goal = 2 },
          event = 'taskui:completed:delivery', -- If you delete a mission, delete the task that counts it too.
        },
        {
          id = 'litter',
          text = 'Clear up the ~y~litter',
          pick = 3, -- At 3 of these places, chosen by chance.
          places = {
            vector3(-168.07, -1662.8, 33.31),
            vector3(118.06, -1943.96, 20.43),
            vector3(424.98, -1523.57, 29.28),
            vector3(488.49, -1284.1, 29.24),
            vector3(307.47, -1033.6, 29.03),
          },
          marker = true,
          within = 3,
          interact = { seconds = 6, anim = 'plant' },
        },
        {
          id = 'pier',
          text = 'Spend a minute on the ~y~pier',
          coords = vector3(-1674.18, -1073.7, 13.15),
          arriveWithin = 30,
          stayFor = 60, -- The player must stay within 30 metres for 60 seconds.
        },
      },
    },
  },
})
