import type { Point } from '../../shared/distance';

interface Peds {
  positionOf(player: number): Point | undefined;
  speedOf(player: number): number;
  hasDeadPed(player: number): boolean;
  isInVehicle(player: number): boolean;
  bucketOf(player: number): number;
}

/** What the server knows of players' peds, which is nothing without OneSync. */
export function createPeds(hasOneSync: () => boolean): Peds {
  /** `GetPlayerPed` can give a handle that is dead, for which most natives throw. */
  function pedOf(player: number): number | undefined {
    const ped = hasOneSync() && GetPlayerPed(String(player));
    return ped && DoesEntityExist(ped) ? ped : undefined;
  }

  return {
    positionOf(player): Point | undefined {
      const ped = pedOf(player);
      return ped ? (GetEntityCoords(ped) as Point) : undefined;
    },
    /** A ped in a vehicle has no speed of its own. */
    speedOf(player): number {
      const ped = pedOf(player);
      const vehicle = ped && GetVehiclePedIsIn(ped, false);
      return ped ? GetEntitySpeed(vehicle && DoesEntityExist(vehicle) ? vehicle : ped) : 0;
    },
    hasDeadPed(player): boolean {
      const ped = pedOf(player);
      return ped !== undefined && GetEntityHealth(ped) <= 0;
    },
    isInVehicle(player): boolean {
      const ped = pedOf(player);
      return Boolean(ped && GetVehiclePedIsIn(ped, false));
    },
    bucketOf: (player) => GetPlayerRoutingBucket(String(player)),
  };
}
