import { type Entity, FULL_HEALTH } from '../../host/entity';
import type { Caller } from '../../host/world';
import { changing, entityOf, handleOf, isHeardOf, reading } from './handles';
import { each, flag, type Natives } from './native';

export const DRIVER = -1;
const WRECKED_ENGINE = -4000;

function enter(ped: Entity, caller: Caller, handle: unknown, seat: unknown): void {
  changing((vehicle) => ped.enter(vehicle, Number(seat ?? DRIVER)))(caller, handle);
}

const RIDING: Natives = {
  ...each('SetPedIntoVehicle TaskWarpPedIntoVehicle', changing(enter)),
  TaskEnterVehicle: changing((ped, caller, vehicle, _timeout, seat) => enter(ped, caller, vehicle, seat)),
  ...each(
    'TaskLeaveVehicle TaskLeaveAnyVehicle',
    changing((ped) => ped.leaveVehicle()),
  ),
  TaskEveryoneLeaveVehicle: changing(({ occupants }) => {
    for (const ped of occupants.values()) ped.leaveVehicle();
  }),
  ...each(
    'GetVehiclePedIsIn GetVehiclePedIsUsing',
    reading(0, (ped, caller, wantsLast) => handleOf(caller, wantsLast ? ped.lastVehicle : ped.vehicle)),
  ),
  ...each(
    'IsPedInAnyVehicle IsPedSittingInAnyVehicle',
    reading(false, ({ vehicle }) => flag(vehicle)),
  ),
  ...each(
    'IsPedInVehicle IsPedSittingInVehicle',
    reading(false, ({ vehicle }, caller, handle) => flag(vehicle && vehicle === entityOf(caller, handle))),
  ),
  IsPedOnFoot: reading(false, ({ vehicle }) => flag(!vehicle)),
  GetPedInVehicleSeat: reading(0, ({ occupants }, caller, seat) => handleOf(caller, occupants.get(Number(seat)))),
  IsVehicleSeatFree: reading(false, ({ occupants }, _, seat) => flag(!occupants.has(Number(seat)))),
  GetVehicleMaxNumberOfPassengers: () => 3,
};

function isSynced(entity: Entity, { world }: Caller): boolean {
  return entity.since.synced <= world.time.now && isHeardOf(entity, world);
}

/** The server knows no object's health, and no other's until a game has reported it. */
function knownHealth(entity: Entity, caller: Caller): number {
  return caller.player || (entity.type !== 'object' && isSynced(entity, caller)) ? entity.health : 0;
}

const HEALTH: Natives = {
  // What a game does not have counts as dead there.
  ...each(
    'IsEntityDead IsPedDeadOrDying IsPedFatallyInjured IsPedInjured',
    reading(1, ({ isDead }) => flag(isDead)),
  ),
  IsVehicleDriveable: reading(false, ({ type, isDead }) => flag(type === 'vehicle' && !isDead)),
  ...each('GetEntityHealth GetVehicleBodyHealth', reading(0, knownHealth)),
  GetVehicleEngineHealth: reading(0, (vehicle, caller) =>
    vehicle.type !== 'vehicle' ? 0 : vehicle.isDead ? WRECKED_ENGINE : knownHealth(vehicle, caller),
  ),
  GetEntityMaxHealth: reading(0, (entity, caller) =>
    caller.player || (entity.type === 'ped' && isSynced(entity, caller)) ? FULL_HEALTH[entity.type] : 0,
  ),
  SetEntityHealth: changing((entity, _, health) => {
    if (Number(health) > 0) entity.health = Number(health);
    else entity.kill();
  }),
};

/** Who sits where, and who is alive. */
export const PEDS: Natives = {
  ...RIDING,
  ...HEALTH,
  IsPedCuffed: reading(false, ({ playerId }, { world }) => flag(world.players.get(playerId ?? 0)?.isCuffed)),
  IsPedAPlayer: reading(false, ({ playerId }) => flag(playerId)),
};
