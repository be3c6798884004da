import { encode } from '@msgpack/msgpack';
import { nearest } from '../../host/entities';
import type { Entity, EntityType } from '../../host/entity';
import { ORIGIN } from '../../host/space';
import type { Caller } from '../../host/world';
import { UNARMED } from '../../runtimes/natives/combat';
import { entitiesOf, handleOf } from '../../runtimes/natives/handles';
import { each, flag, luaVector, type Natives, Packed, playerOf, several } from '../../runtimes/natives/native';
import type { UiOf } from '../game-ui';

const SIGHT_METRES = 10;
const RAY_IS_READY = 2;

/** A player faces whatever a script has made nearest to them: a ped for their weapon, and a vehicle for a ray. */
export function aimNatives(uiOf: UiOf): Natives {
  const uses = (caller: Caller, button: string): boolean =>
    uiOf(caller).keys.get(button)?.from !== undefined && (playerOf(caller).ped.weapon ?? UNARMED) !== UNARMED;
  const faced = (caller: Caller, type: EntityType): Entity | undefined => {
    const { ped } = playerOf(caller);
    const others = entitiesOf(caller, type).filter((entity) => !entity.playerId && entity !== ped.lastVehicle);
    return nearest(others, ped.coords, SIGHT_METRES);
  };
  const aimedAt = (caller: Caller): number =>
    uses(caller, 'MOUSE_RIGHT') ? handleOf(caller, faced(caller, 'ped')) : 0;
  return {
    IsPedShooting: (caller, ped) => flag(ped === playerOf(caller).ped.handle && uses(caller, 'MOUSE_LEFT')),
    IsPlayerFreeAiming: (caller) => flag(uses(caller, 'MOUSE_RIGHT')),
    IsPlayerFreeAimingAtEntity: (caller, _player, entity) => flag(entity && aimedAt(caller) === entity),
    GetEntityPlayerIsFreeAimingAt: (caller) => several(flag(aimedAt(caller)), aimedAt(caller)),
    ...each('GetShapeTestResult GetRaycastResult', (caller) => {
      const vehicle = faced(caller, 'vehicle');
      const at = vehicle?.coords ?? ORIGIN;
      const [hit, handle] = [vehicle ? 1 : 0, handleOf(caller, vehicle)];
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
