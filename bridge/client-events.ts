// What the spawn manager and each framework raise on a client.

export const RESPAWN_EVENTS = [
  'playerSpawned',
  'esx:onPlayerSpawn',
  'hospital:client:Revive',
  'qbx_medical:client:playerRevived',
  'ox:playerRevived',
] as const;

export const LOGOUT_EVENTS = ['esx:onPlayerLogout', 'QBCore:Client:OnPlayerUnload', 'ox:playerLogout'] as const;
