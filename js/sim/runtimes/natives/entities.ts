import { nearest } from '../../host/entities';
import { ENTITY_TYPES, type Entity, type EntityType } from '../../host/entity';
import { ORIGIN, sum } from '../../host/space';
import { text } from '../../host/text';
import type { Caller } from '../../host/world';
import { changing, coordsOf, entitiesOf, entityOf, handleOf, isHeardOf, reading } from './handles';
import { each, flag, hash, type Native, type Natives, point, table, vector } from './native';

/** The types as `GetGamePool` names them. */
export const POOLS: Record<string, EntityType> = { CPed: 'ped', CVehicle: 'vehicle', CObject: 'object' };

const TANK_LITRES = 65;
const VEHICLE_TYPES = ['automobile', 'bike', 'boat', 'heli', 'plane', 'submarine', 'trailer', 'train'];

function create(caller: Caller, type: EntityType, [model, x, y, z, heading, isNetworked]: unknown[]): Entity {
  const { player, world } = caller;
  const entity = player
    ? world.entities.create(type, Boolean(isNetworked))
    : world.entities.create(type, true, world.entities.delays);
  entity.model = hash(model);
  if (typeof model === 'string') world.hashedNames.set(entity.model, model);
  entity.coords = point(x, y, z);
  entity.heading = Number(heading ?? 0);
  entity.madeBy = player?.id;
  entity.bucket = player?.bucket ?? 0;
  return entity;
}

/** The server gives a handle for an entity that does not exist yet. */
function creating(make: (caller: Caller, ...args: unknown[]) => Entity): Native {
  return (caller, ...args) => {
    const entity = make(caller, ...args);
    return caller.player ? handleOf(caller, entity) : entity.handle;
  };
}

const CREATING: Natives = {
  CreatePed: creating((caller, _type, ...args) => create(caller, 'ped', args)),
  CreateVehicle: creating((caller, ...args) => create(caller, 'vehicle', args)),
  CreateVehicleServerSetter: creating((caller, model, type, ...args) => {
    if (!VEHICLE_TYPES.includes(text(type))) throw new Error(`Invalid entity type ${text(type)}`);
    return create(caller, 'vehicle', [model, ...args]);
  }),
  ...each(
    'CreateObject CreateObjectNoOffset',
    creating((caller, model, x, y, z, isNetworked) => create(caller, 'object', [model, x, y, z, 0, isNetworked])),
  ),
  CreatePedInsideVehicle: creating((caller, handle, _type, model, seat, isNetworked) => {
    const ped = create(caller, 'ped', [model, 0, 0, 0, 0, isNetworked]);
    changing((vehicle) => ped.enter(vehicle, Number(seat)))(caller, handle);
    return ped;
  }),
  ...each(
    'DeleteEntity DeletePed DeleteVehicle DeleteObject',
    reading(undefined, (entity) => entity.delete()),
  ),
  // These keep an entity from being cleared away, which nothing here does.
  ...each('SetEntityAsMissionEntity SetEntityOrphanMode', () => undefined),
};

function listing(caller: Caller, type: EntityType | undefined): unknown {
  return table(entitiesOf(caller, type).map((entity) => handleOf(caller, entity)));
}

function closest(type: EntityType): Native {
  return (caller, x, y, z, radius, model) => {
    const candidates = entitiesOf(caller, type).filter((entity) => !model || entity.model === hash(model));
    return handleOf(caller, nearest(candidates, point(x, y, z), Number(radius)));
  };
}

function byNetId(caller: Caller, netId: unknown): number {
  return handleOf(caller, caller.world.entities.byNetId(Number(netId)));
}

const FINDING: Natives = {
  GetGamePool: (caller, pool) => listing(caller, POOLS[text(pool)]),
  GetAllPeds: (caller) => listing(caller, 'ped'),
  GetAllVehicles: (caller) => listing(caller, 'vehicle'),
  GetAllObjects: (caller) => listing(caller, 'object'),
  GetClosestObjectOfType: closest('object'),
  GetClosestVehicle: closest('vehicle'),
  IsAnyVehicleNearPoint: (caller, x, y, z, radius) => flag(closest('vehicle')(caller, x, y, z, radius)),
  IsObjectNearPoint: (caller, model, x, y, z, radius) => flag(closest('object')(caller, x, y, z, radius, model)),
  DoesEntityExist: (caller, handle) => flag(entityOf(caller, handle)?.exists),

  ...each('NetworkDoesEntityExistWithNetworkId NetworkDoesNetworkIdExist', (caller, id) => flag(byNetId(caller, id))),
  ...each('NetworkGetEntityFromNetworkId NetToVeh NetToPed NetToObj NetToEnt', (caller, netId) => {
    const handle = byNetId(caller, netId);
    if (!handle && caller.player) caller.machine.print(`^3Warning: GetNetworkObject: no object by ID ${netId}^7`);
    return handle;
  }),
  ...each(
    'NetworkGetNetworkIdFromEntity VehToNet PedToNet ObjToNet',
    reading(0, ({ netId }) => netId),
  ),
  NetworkGetEntityIsLocal: reading(false, ({ netId }) => flag(!netId)),
  NetworkGetEntityIsNetworked: reading(false, ({ netId }) => flag(netId)),
  GetEntityFromStateBagName: (caller, bag) => {
    const [kind, id] = text(bag).split(':');
    if (kind === 'localEntity') return handleOf(caller, entityOf(caller, id));
    return kind === 'entity' ? byNetId(caller, id) : 0;
  },
};

const PLACING: Natives = {
  ...each(
    'GetEntityCoords GetPedBoneCoords GetWorldPositionOfEntityBone',
    reading(vector(ORIGIN), (entity, caller) => vector(coordsOf(caller, entity))),
  ),
  GetOffsetFromEntityInWorldCoords: reading(vector(ORIGIN), ({ coords, heading }, _, right, forward, up) => {
    const { x, y, z } = point(right, forward, up);
    const [cos, sin] = [Math.cos((heading * Math.PI) / 180), Math.sin((heading * Math.PI) / 180)];
    return vector(sum(coords, { x: x * cos - y * sin, y: x * sin + y * cos, z }));
  }),
  ...each(
    'SetEntityCoords SetEntityCoordsNoOffset SetPedCoordsKeepVehicle',
    changing((entity, _, x, y, z) => {
      entity.coords = point(x, y, z);
    }),
  ),
  GetEntityVelocity: reading(vector(ORIGIN), ({ velocity }) => vector(velocity)),
  GetEntitySpeed: reading(0, ({ speed }) => speed),
  GetEntityHeading: reading(0, ({ heading }) => heading),
  SetEntityHeading: changing((entity, _, heading) => {
    entity.heading = Number(heading ?? 0);
  }),
  GetEntityRoutingBucket: reading(0, ({ bucket }) => bucket),
  SetEntityRoutingBucket: reading(undefined, (entity, _, bucket) => {
    entity.bucket = Number(bucket);
  }),
  AttachEntityToEntity: changing((entity, caller, carrier) => {
    entity.attachedTo = entityOf(caller, carrier);
  }),
  DetachEntity: changing((entity) => {
    if (entity.attachedTo) entity.coords = { ...entity.coords };
    entity.attachedTo = undefined;
  }),
  IsEntityAttached: reading(false, ({ attachedTo }) => flag(attachedTo)),
  IsEntityAttachedToEntity: reading(false, ({ attachedTo }, caller, other) =>
    flag(attachedTo && attachedTo === entityOf(caller, other)),
  ),
};

const isA = (wanted: EntityType): Native => reading(false, ({ type }) => flag(type === wanted));

/** Creating, finding and moving peds, vehicles and objects. */
export const ENTITIES: Natives = {
  ...CREATING,
  ...FINDING,
  ...PLACING,
  GetEntityModel: reading(0, ({ model }) => model),
  GetEntityType: reading(0, ({ type }) => ENTITY_TYPES.indexOf(type) + 1),
  ...each('IsEntityAPed IsPedHuman', isA('ped')),
  IsEntityAVehicle: isA('vehicle'),
  IsEntityAnObject: isA('object'),
  IsEntityVisible: reading(false, ({ isHidden }) => flag(!isHidden)),
  SetEntityVisible: changing((entity, _, isVisible) => {
    entity.isHidden = !isVisible;
  }),
  IsVehicleModel: reading(false, ({ model }, _, wanted) => flag(model === hash(wanted))),
  // No fuel is burnt here, and any handling value is a usual tank's volume.
  SetVehicleFuelLevel: () => undefined,
  GetVehicleHandlingFloat: () => TANK_LITRES,
  SetVehicleDoorsLocked: changing((vehicle, _, lock) => {
    vehicle.lock = Number(lock);
  }),
  GetVehicleDoorLockStatus: reading(0, ({ lock }) => lock),
  FreezeEntityPosition: changing((entity, _, isFrozen) => {
    entity.isFrozen = Boolean(isFrozen);
  }),
  SetEntityInvincible: changing((entity, _, isInvincible) => {
    entity.isInvincible = Boolean(isInvincible);
  }),
  GetVehicleNumberPlateText: reading(undefined, (vehicle, { world }) =>
    isHeardOf(vehicle, world) ? (vehicle.plate ?? `SM${vehicle.handle}`) : '',
  ),
  SetVehicleNumberPlateText: changing((vehicle, { world, player }, plate) => {
    const change = (): void => {
      vehicle.plate = text(plate).toUpperCase().slice(0, 8);
    };
    if (player || !world.entities.delays.syncNeedsPlayer) change();
    else world.owners.send(vehicle, change);
  }),
};
