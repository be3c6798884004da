import type { Point } from '../../shared/distance';
import { hasPlayer } from '../seats';

const DESTROYED_ENGINE = -4000;
const VEHICLE = 2;

/** Without OneSync the server has no entities. */
export function createServerEntities(hasOneSync: () => boolean): ServerEntities {
  return {
    exists: (handle) => hasOneSync() && Boolean(DoesEntityExist(handle)),
    byNetId: (netId) => (hasOneSync() && NetworkGetEntityFromNetworkId(netId)) || undefined,
    netIdOf: (handle) => NetworkGetNetworkIdFromEntity(handle),
    positionOf: (handle) => GetEntityCoords(handle) as Point,
    speedOf: (handle) => GetEntitySpeed(handle),
    // The engine's health is 0 for what is no vehicle.
    isAlive: (handle) => GetEntityHealth(handle) > 0 && GetVehicleEngineHealth(handle) > DESTROYED_ENGINE,
    isVehicle: (handle) => GetEntityType(handle) === VEHICLE,
    hasPlayer: (handle) => GetEntityType(handle) === VEHICLE && hasPlayer(handle),
    // Only a ped has one, and it comes with the first sync of its health.
    hasHealth: (handle) => GetEntityMaxHealth(handle) > 0,
    bucketOf: (handle) => GetEntityRoutingBucket(handle),
    remove: (handle) => DeleteEntity(handle),
  };
}

/** All but the first two throw for a handle that is dead. */
interface ServerEntities {
  exists(handle: number): boolean;
  byNetId(netId: number): number | undefined;
  netIdOf(handle: number): number;
  positionOf(handle: number): Point;
  speedOf(handle: number): number;
  isAlive(handle: number): boolean;
  isVehicle(handle: number): boolean;
  hasPlayer(handle: number): boolean;
  hasHealth(handle: number): boolean;
  bucketOf(handle: number): number;
  remove(handle: number): void;
}
