// The natives that make entities, and a key script, as the engine sees them.
import type { Point } from '../../js/shared/distance';
import type { Spawner, VehicleScripts } from '../../js/shared/spawns';
import type { FakeEntity, fakeEntities } from './world';

export interface MadeEntity extends FakeEntity {
  kind?: string;
  type?: string;
  heading?: number;
  plate?: string;
  owner?: number;
}

/** As on a real server, a plate is lost on an entity that no game runs. */
export function fakeSpawner(entities: ReturnType<typeof fakeEntities>) {
  const state = { made: [] as MadeEntity[], keys: [] as [player: number, plate: string][], refuses: false };
  const find = (handle: number): MadeEntity => {
    const entity = entities.all.get(handle);
    if (!entity) throw new Error(`entity ${handle} does not exist`);
    return entity;
  };
  const spawner: Spawner = {
    hashOf: (name) => (typeof name === 'string' ? name.length : name),
    make(kind, model, [x, y, z, heading], type) {
      if (state.refuses) return 0;
      const entity = entities.spawn([x, y, z], { model, isVehicle: kind === 'vehicle', hasHealth: kind === 'ped' });
      state.made.push(Object.assign(entity, { kind, type, heading }));
      return entity.handle;
    },
    setBucket: (handle, bucket) => void Object.assign(find(handle), { bucket }),
    ownerOf: (handle) => find(handle).owner,
    vehiclesIn: (bucket) =>
      [...entities.all.values()].filter((one) => one.isVehicle && one.bucket === bucket).map(({ at }): Point => at),
    plateOf: (handle) => find(handle).plate ?? '',
    setPlate: (handle, plate) => void (find(handle).owner && Object.assign(find(handle), { plate })),
  };
  const vehicles: VehicleScripts = {
    typeOf: (model) => (model === 'dinghy' ? 'boat' : undefined),
    prepare: (_vehicle, _plate, isLocked) => (isLocked ? 2 : 1),
    giveKeys: (player, _vehicle, plate) => void state.keys.push([player, plate]),
  };
  return Object.assign(state, { ports: { spawner, vehicles } });
}
