// The resources and events that each framework is known by.
export type FrameworkName = 'esx' | 'qbcore' | 'qbox' | 'ox';

interface Parts {
  resource: string;
  /** ESX has its own. */
  inventory?: string;
  keys?: string;
  revived: string;
  player: string;
}

export const PARTS: Record<FrameworkName, Parts> = {
  esx: {
    resource: 'es_extended',
    revived: 'esx:onPlayerSpawn',
    player: 'exports.es_extended:getSharedObject().GetPlayerFromId',
  },
  qbcore: {
    resource: 'qb-core',
    inventory: 'qb-inventory',
    keys: 'qb-vehiclekeys',
    revived: 'hospital:client:Revive',
    player: "exports['qb-core']:GetCoreObject().Functions.GetPlayer",
  },
  qbox: {
    resource: 'qbx_core',
    inventory: 'ox_inventory',
    keys: 'qbx_vehiclekeys',
    revived: 'qbx_medical:client:playerRevived',
    player: 'exports.qbx_core:GetPlayer',
  },
  ox: {
    resource: 'ox_core',
    inventory: 'ox_inventory',
    revived: 'ox:playerRevived',
    player: 'exports.ox_core:GetPlayer',
  },
};

export const FRAMEWORKS = Object.keys(PARTS) as readonly FrameworkName[];
