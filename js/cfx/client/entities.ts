import { metresBetween, type Point } from '../../shared/distance';
import { hasPlayer } from '../seats';
import { ownPosition } from './player';

/** The scope is 424 m. The rest is for how far an entity and the player can have moved since it was last seen. */
const SURELY_IN_SCOPE_METRES = 250;

export const clientEntities = {
  exists: (handle: number): boolean => Boolean(DoesEntityExist(handle)),
  // The lookup alone would print a warning for each miss.
  byNetId: (netId: number): number | undefined =>
    NetworkDoesEntityExistWithNetworkId(netId) ? NetworkGetEntityFromNetworkId(netId) : undefined,
  netIdOf: (handle: number): number | undefined =>
    (!NetworkGetEntityIsLocal(handle) && NetworkGetNetworkIdFromEntity(handle)) || undefined,
  positionOf: (handle: number): Point => GetEntityCoords(handle, true) as Point,
  speedOf: (handle: number): number => GetEntitySpeed(handle),
  isAlive: (handle: number): boolean => GetEntityHealth(handle) > 0 && !IsEntityDead(handle),
  isVehicle: (handle: number): boolean => Boolean(IsEntityAVehicle(handle)),
  hasPlayer: (handle: number): boolean =>
    Boolean(IsEntityAVehicle(handle)) && (GetVehiclePedIsIn(PlayerPedId(), false) === handle || hasPlayer(handle)),
  modelOf: (handle: number): number => GetEntityModel(handle),
  bucketOf: (): number => 0,
  remove(handle: number): void {
    // The game deletes only what it controls and a script has claimed. Control takes a moment to come.
    NetworkRequestControlOfEntity(handle);
    SetEntityAsMissionEntity(handle, true, true);
    DeleteEntity(handle);
  },
  isOutOfScope: (lastSeenAt: Point): boolean => metresBetween(ownPosition(), lastSeenAt) > SURELY_IN_SCOPE_METRES,
};
