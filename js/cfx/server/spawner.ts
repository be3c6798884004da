import type { Point } from '../../shared/distance';
import type { Spawner } from '../../shared/spawns';

const CIVILIAN = 4;
const KEEP_ENTITY = 2;

/** Only these three natives make an entity at once, with nobody near, and under `sv_entityLockdown`. */
const create: Spawner['make'] = (kind, model, [x, y, z, heading], type) => {
  if (kind === 'vehicle') return CreateVehicleServerSetter(model, type, x, y, z, heading);
  if (kind === 'ped') return CreatePed(CIVILIAN, model, x, y, z, heading, true, true);
  return CreateObjectNoOffset(model, x, y, z, true, true, false);
};

export const spawner: Spawner = {
  hashOf: (name) => (typeof name === 'string' ? GetHashKey(name) : name) | 0,
  make(...description): number {
    const handle = create(...description);
    // Older builds lack this native, and keep what the server made without it.
    if (handle && typeof SetEntityOrphanMode === 'function') SetEntityOrphanMode(handle, KEEP_ENTITY);
    return handle;
  },
  setBucket: (handle, bucket) => SetEntityRoutingBucket(handle, bucket),
  ownerOf(handle): number | undefined {
    const owner = NetworkGetEntityOwner(handle);
    return owner > 0 ? owner : undefined;
  },
  vehiclesIn: (bucket) =>
    (GetAllVehicles() as number[])
      .filter((vehicle) => DoesEntityExist(vehicle) && GetEntityRoutingBucket(vehicle) === bucket)
      .map((vehicle) => GetEntityCoords(vehicle) as Point),
  plateOf: (vehicle) => (GetVehicleNumberPlateText(vehicle) ?? '').trim(),
  setPlate: (vehicle, plate) => SetVehicleNumberPlateText(vehicle, plate),
};

export function setEntityState(handle: number, key: string, value: unknown): void {
  Entity(handle).state.set(key, value, true);
}

export function sendToPlayer(event: string, player: number, ...args: unknown[]): void {
  emitNet(event, player, ...args);
}

export function versionOf(resource: string): string | undefined {
  return GetResourceMetadata(resource, 'version', 0) || undefined;
}
