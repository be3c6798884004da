-- A daily task for taxi drivers: five fares. It counts the work in your server's taxi job, which stays as it is.
-- It comes switched off, because a cheater can collect its reward without driving.
-- To switch it on, copy this file into the folder missions. In the server console, type: refresh
-- and then: ensure taskui_missions
-- tutorial.lua says how to read these files.

TaskUI.Define('daily_taxi', {
  title = 'Daily task',
  position = 'left',

  startOn = 'login',
  only = { job = 'taxi' }, -- Only taxi drivers get it.
  oncePer = 'day',         -- A new day begins at midnight, by the server's clock.
  persist = true,          -- An unfinished count is kept when the server restarts, and into the next day.

  -- A cheater can send the events below without driving. So keep the reward small, and keep minTime (in seconds).
  reward = { bank = 300, minTime = 180 },

  objectives = {
    {
      id = 'fares',
      text = 'Drive passengers in your taxi',
      description = "Only the taxi job's own passengers count.",
      counter = { goal = 5 },
      -- A job sends an event to the server each time a player has done a piece of work. Any of these counts.
      netEvent = {
        'esx_taxijob:success',   -- ESX: esx_taxijob
        'qb-taxi:server:NpcPay', -- QBCore: qb-taxijob. Qbox: qbx_taxijob
      },
    },
  },
})
