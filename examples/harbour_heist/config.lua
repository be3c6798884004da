Config = {
  meetingPoint = vector3(1208.4, -3114.6, 5.5),
  crewRadius = 15.0,
  reach = 3.0,
  seconds = 480,
  -- A faster crew has cheated, and is not paid.
  minSeconds = 30,
  cooldownSeconds = 1800,
  take = 48000,

  -- A stage is done once each of its spots has been used.
  stages = {
    {
      id = 'fence',
      text = 'Cut through the fence',
      spots = { vector3(1181.2, -3093.7, 5.8) },
    },
    {
      id = 'cameras',
      text = 'Blind the cameras',
      bonusSeconds = 30,
      spots = { vector3(1152.9, -3078.3, 5.9), vector3(1127.5, -3061.0, 5.9), vector3(1103.8, -3084.6, 5.9) },
    },
    {
      id = 'container',
      text = 'Force the container',
      -- Any longer, and the patrol comes by.
      seconds = 25,
      penaltySeconds = 60,
      spots = { vector3(1078.1, -3102.4, 5.9) },
    },
    {
      id = 'crates',
      text = 'Load the crates',
      spots = {
        vector3(1071.3, -3102.4, 5.9),
        vector3(1067.6, -3106.9, 5.9),
        vector3(1063.9, -3102.4, 5.9),
        vector3(1060.2, -3106.9, 5.9),
      },
    },
    {
      id = 'lockup',
      text = 'Take the crates to the lock-up',
      spots = { vector3(846.7, -2362.5, 30.3) },
    },
  },
}
