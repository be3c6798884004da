import { encode } from '@msgpack/msgpack';
import type { Caller } from '../../host/world';
import { flag, luaVector, type Natives, ORIGIN, Packed } from '../../runtimes/natives/native';
import type { Entities, Entity } from '../entities';
import { each, playerOf, type SeatOf, several } from './context';
import { UNARMED } from './peds';

const SIGHT_METRES = 10;
const RAY_IS_READY = 2;

/** A player faces whatever a script has made nearest to them: a ped for their weapon, and a vehicle for a ray. */
export function aimNatives(seatOf: SeatOf, entities: Entities): Natives {
  const uses = (caller: Caller, button: string): boolean =>
    seatOf(caller).keys.get(button)?.from !== undefined &&
    (entities.pedOf(playerOf(caller)).weapon ?? UNARMED) !== UNARMED;
  const faced = (caller: Caller, pool: Entity['pool']): Entity | undefined => {
    const player = playerOf(caller);
    const own = entities.pedOf(player).lastVehicle;
    const others = entities.inPool(pool, player).filter((entity) => !entity.player && entity !== own);
    return entities.nearest(others, player.coords, SIGHT_METRES);
  };
  const aimedAt = (caller: Caller): number => (uses(caller, 'MOUSE_RIGHT') && faced(caller, 'CPed')?.handle) || 0;
  return {
    IsPedShooting: (caller, ped) => flag(entities.find(ped)?.player === caller.player && uses(caller, 'MOUSE_LEFT')),
    IsPlayerFreeAiming: (caller) => flag(uses(caller, 'MOUSE_RIGHT')),
    IsPlayerFreeAimingAtEntity: (caller, _player, entity) => flag(entity && aimedAt(caller) === entity),
    GetEntityPlayerIsFreeAimingAt: (caller) => several(flag(aimedAt(caller)), aimedAt(caller)),
    ...each('GetShapeTestResult GetRaycastResult', (caller) => {
      const vehicle = faced(caller, 'CVehicle');
      const at = vehicle ? entities.coordsOf(vehicle) : ORIGIN;
      const [hit, handle] = [vehicle ? 1 : 0, vehicle?.handle ?? 0];
      return new Packed(encode([RAY_IS_READY, hit, luaVector(at), luaVector(ORIGIN), handle]), [
        RAY_IS_READY,
        hit,
        [at.x, at.y, at.z],
        [0, 0, 0],
        handle,
      ]);
    }),
  };
}
