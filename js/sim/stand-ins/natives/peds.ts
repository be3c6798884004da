import { joaat } from '../../host/text';
import { flag, type Natives } from '../../runtimes/natives/native';
import type { Entities, Entity } from '../entities';
import { each, hash, several } from './context';
import { onEntity } from './entities';

export const UNARMED = joaat('weapon_unarmed');
const DRIVER = -1;

function riding(entities: Entities): Natives {
  const inSeat = (vehicle: Entity, seat: unknown): Entity | undefined =>
    entities.occupantsOf(vehicle).find(({ ride }) => ride?.seat === seat);
  const enter = (ped: Entity, handle: unknown, seat: unknown): void => {
    const vehicle = entities.find(handle);
    if (vehicle) entities.enterVehicle(ped, vehicle, Number(seat ?? DRIVER));
  };
  return {
    ...each('SetPedIntoVehicle TaskWarpPedIntoVehicle', onEntity(entities, undefined, enter)),
    TaskEnterVehicle: onEntity(entities, undefined, (ped, vehicle, _timeout, seat) => enter(ped, vehicle, seat)),
    ...each(
      'TaskLeaveVehicle TaskLeaveAnyVehicle',
      onEntity(entities, undefined, (ped) => entities.leaveVehicle(ped)),
    ),
    TaskEveryoneLeaveVehicle: onEntity(entities, undefined, (vehicle) => {
      for (const ped of entities.occupantsOf(vehicle)) entities.leaveVehicle(ped);
    }),
    ...each(
      'GetVehiclePedIsIn GetVehiclePedIsUsing',
      onEntity(
        entities,
        0,
        ({ ride, lastVehicle }, wantsLast) => (wantsLast ? lastVehicle : ride?.vehicle)?.handle ?? 0,
      ),
    ),
    ...each(
      'IsPedInAnyVehicle IsPedSittingInAnyVehicle',
      onEntity(entities, false, ({ ride }) => flag(ride)),
    ),
    ...each(
      'IsPedInVehicle IsPedSittingInVehicle',
      onEntity(entities, false, ({ ride }, vehicle) => flag(ride && ride.vehicle.handle === vehicle)),
    ),
    IsPedOnFoot: onEntity(entities, false, ({ ride }) => flag(!ride)),
    GetPedInVehicleSeat: onEntity(entities, 0, (vehicle, seat) => inSeat(vehicle, seat)?.handle ?? 0),
    IsVehicleSeatFree: onEntity(entities, false, (vehicle, seat) => flag(!inSeat(vehicle, seat))),
    GetVehicleMaxNumberOfPassengers: () => 3,
  };
}

function arming(entities: Entities): Natives {
  const isArmed = ({ weapon = UNARMED }: Entity): 1 | false => flag(weapon !== UNARMED);
  return {
    ...each(
      'GiveWeaponToPed SetCurrentPedWeapon',
      onEntity(entities, undefined, (ped, weapon) => {
        ped.weapon = hash(weapon);
      }),
    ),
    GetSelectedPedWeapon: onEntity(entities, 0, ({ weapon }) => weapon ?? UNARMED),
    GetCurrentPedWeapon: onEntity(entities, several(false, 0), (ped) => several(isArmed(ped), ped.weapon ?? UNARMED)),
    HasPedGotWeapon: onEntity(entities, false, ({ weapon }, wanted) => flag(weapon === hash(wanted))),
    IsPedArmed: onEntity(entities, false, isArmed),
  };
}

/** Who sits where, holds what and is alive. */
export function pedNatives(entities: Entities): Natives {
  return {
    ...riding(entities),
    ...arming(entities),
    IsPedAPlayer: onEntity(entities, false, ({ player }) => flag(player)),
    ...each(
      'IsEntityDead IsPedDeadOrDying IsPedFatallyInjured IsPedInjured',
      onEntity(entities, false, ({ isDead }) => flag(isDead)),
    ),
    GetEntityHealth: onEntity(entities, 0, ({ isDead, pool }) => (isDead ? 0 : pool === 'CPed' ? 200 : 1000)),
    SetEntityHealth: onEntity(entities, undefined, (entity, health) => {
      entity.isDead = Number(health) <= 0;
    }),
  };
}
