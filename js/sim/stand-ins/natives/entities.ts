import { text } from '../../host/text';
import type { Caller } from '../../host/world';
import { flag, type Native, type Natives, ORIGIN, vector } from '../../runtimes/natives/native';
import { SHARED } from '../../runtimes/natives/shared';
import { type Entities, type Entity, POOLS } from '../entities';
import { each, hash, point, table } from './context';

/** A native whose first argument is an entity. For a handle that is nobody's it gives `otherwise`. */
export function onEntity(
  entities: Entities,
  otherwise: unknown,
  act: (entity: Entity, ...args: unknown[]) => unknown,
): Native {
  return (_, handle, ...args) => {
    const entity = entities.find(handle);
    return entity ? act(entity, ...args) : otherwise;
  };
}

function creating(entities: Entities): Natives {
  const create = (
    { player }: Caller,
    pool: Entity['pool'],
    [model, x, y, z, heading, isNetworked]: unknown[],
  ): number =>
    entities.create({
      pool,
      model: hash(model),
      coords: point(x, y, z),
      heading: Number(heading ?? 0),
      localTo: isNetworked ? undefined : player,
    }).handle;
  return {
    CreatePed: (caller, _type, ...args) => create(caller, 'CPed', args),
    CreateVehicle: (caller, ...args) => create(caller, 'CVehicle', args),
    CreateVehicleServerSetter: (caller, model, _type, ...args) => create(caller, 'CVehicle', [model, ...args]),
    ...each('CreateObject CreateObjectNoOffset', (caller, model, x, y, z, isNetworked) =>
      create(caller, 'CObject', [model, x, y, z, 0, isNetworked]),
    ),
    CreatePedInsideVehicle: (caller, handle, _type, model, seat, isNetworked) => {
      const ped = entities.find(create(caller, 'CPed', [model, 0, 0, 0, 0, isNetworked]));
      const vehicle = entities.find(handle);
      if (ped && vehicle) entities.enterVehicle(ped, vehicle, Number(seat));
      return ped?.handle;
    },
    ...each(
      'DeleteEntity DeletePed DeleteVehicle DeleteObject',
      onEntity(entities, undefined, (entity) => entities.delete(entity)),
    ),
  };
}

function finding(entities: Entities): Natives {
  const handlesIn = ({ player }: Caller, pool: unknown): unknown =>
    table(entities.inPool(pool, player).map(({ handle }) => handle));
  const closest =
    (pool: Entity['pool']): Native =>
    ({ player }, x, y, z, radius, model) => {
      const candidates = entities.inPool(pool, player).filter((entity) => !model || entity.model === hash(model));
      return entities.nearest(candidates, point(x, y, z), Number(radius))?.handle ?? 0;
    };
  const exists = onEntity(entities, false, () => 1);
  return {
    GetGamePool: handlesIn,
    GetAllPeds: (caller) => handlesIn(caller, 'CPed'),
    GetAllVehicles: (caller) => handlesIn(caller, 'CVehicle'),
    GetAllObjects: (caller) => handlesIn(caller, 'CObject'),
    GetClosestObjectOfType: closest('CObject'),
    GetClosestVehicle: closest('CVehicle'),
    IsAnyVehicleNearPoint: (caller, x, y, z, radius) => flag(closest('CVehicle')(caller, x, y, z, radius)),
    ...each('DoesEntityExist NetworkDoesEntityExistWithNetworkId NetworkDoesNetworkIdExist', exists),
    ...each(
      `NetworkGetNetworkIdFromEntity NetworkGetEntityFromNetworkId
      NetToVeh NetToPed NetToObj NetToEnt VehToNet PedToNet ObjToNet`,
      onEntity(entities, 0, ({ handle }) => handle),
    ),
    NetworkGetEntityIsNetworked: onEntity(entities, false, ({ localTo }) => flag(!localTo)),
    GetEntityFromStateBagName: (_, bag) => entities.find(/^entity:(\d+)/.exec(text(bag))?.[1])?.handle ?? 0,
  };
}

function placing(entities: Entities): Natives {
  const coords: Native = (caller, handle) => {
    const entity = entities.find(handle);
    return entity && !entity.player ? vector(entities.coordsOf(entity)) : SHARED.GetEntityCoords?.(caller, handle);
  };
  return {
    ...each('GetEntityCoords GetPedBoneCoords GetWorldPositionOfEntityBone', coords),
    GetOffsetFromEntityInWorldCoords: onEntity(entities, vector(ORIGIN), (entity, ...args) => {
      const [from, offset] = [entities.coordsOf(entity), point(args[0], args[1], args[2])];
      const [cos, sin] = [Math.cos((entity.heading * Math.PI) / 180), Math.sin((entity.heading * Math.PI) / 180)];
      return vector(
        point(from.x + offset.x * cos - offset.y * sin, from.y + offset.x * sin + offset.y * cos, from.z + offset.z),
      );
    }),
    ...each(
      'SetEntityCoords SetEntityCoordsNoOffset SetPedCoordsKeepVehicle',
      onEntity(entities, undefined, (entity, x, y, z) => entities.move(entity, point(x, y, z))),
    ),
    GetEntityHeading: onEntity(entities, 0, ({ heading }) => heading),
    SetEntityHeading: onEntity(entities, undefined, (entity, heading) => {
      entity.heading = Number(heading ?? 0);
    }),
    AttachEntityToEntity: onEntity(entities, undefined, (entity, carrier) => {
      entity.attachedTo = entities.find(carrier);
    }),
    DetachEntity: onEntity(entities, undefined, (entity) => {
      entity.coords = { ...entities.coordsOf(entity) };
      entity.attachedTo = undefined;
    }),
    IsEntityAttached: onEntity(entities, false, ({ attachedTo }) => flag(attachedTo)),
    IsEntityAttachedToEntity: onEntity(entities, false, ({ attachedTo }, other) => flag(attachedTo?.handle === other)),
  };
}

/** Creating, finding and moving peds, vehicles and objects. */
export function entityNatives(entities: Entities): Natives {
  const isIn = (wanted: Entity['pool']): Native => onEntity(entities, false, ({ pool }) => flag(pool === wanted));
  return {
    ...creating(entities),
    ...finding(entities),
    ...placing(entities),
    GetEntityModel: onEntity(entities, 0, ({ model }) => model),
    GetEntityType: onEntity(entities, 0, ({ pool }) => POOLS.indexOf(pool) + 1),
    ...each('IsEntityAPed IsPedHuman', isIn('CPed')),
    ...each('IsEntityAVehicle IsVehicleDriveable', isIn('CVehicle')),
    IsEntityVisible: onEntity(entities, false, ({ isHidden }) => flag(!isHidden)),
    SetEntityVisible: onEntity(entities, undefined, (entity, isVisible) => {
      entity.isHidden = !isVisible;
    }),
    IsEntityAnObject: isIn('CObject'),
    IsVehicleModel: onEntity(entities, false, ({ model }, wanted) => flag(model === hash(wanted))),
    GetVehicleNumberPlateText: onEntity(entities, undefined, ({ plate, handle }) => plate ?? `SM${handle}`),
    SetVehicleNumberPlateText: onEntity(entities, undefined, (entity, plate) => {
      entity.plate = text(plate).toUpperCase().slice(0, 8);
    }),
  };
}
