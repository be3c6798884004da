// From a script's handle to an entity, and back. The server and each game number entities differently.
import type { Entity, EntityType } from '../../host/entity';
import type { Vector3 } from '../../host/space';
import type { Caller, World } from '../../host/world';
import type { Native } from './native';

export function entityOf({ world, player }: Caller, handle: unknown): Entity | undefined {
  if (player) return player.scope.find(Number(handle));
  const entity = world.entities.byHandle(Number(handle));
  if (!entity || entity.since.exists > world.time.now) return undefined;
  const owner = entity.playerId === undefined ? undefined : world.players.get(entity.playerId);
  return owner && !(owner.hasPed && world.hasOneSync) ? undefined : entity;
}

export function handleOf({ player }: Caller, entity: Entity | undefined): number {
  if (player) return player.scope.handleOf(entity);
  return entity?.exists && entity.netId ? entity.handle : 0;
}

/** What the caller's side has of a type. */
export function entitiesOf({ world, player }: Caller, type: EntityType | undefined): Entity[] {
  const isHere = (entity: Entity): boolean => (player ? player.scope.has(entity) : entity.netId !== 0);
  return world.entities.all().filter((entity) => entity.type === type && isHere(entity));
}

export function coordsOf({ world, player }: Caller, entity: Entity): Vector3 {
  const trailing = !player && entity.playerId !== undefined && world.players.get(entity.playerId)?.serverCoords;
  return trailing || entity.coords;
}

/** The server hears an entity's health and plate from the game that runs it. */
export function isHeardOf(entity: Entity, { entities, owners }: World): boolean {
  return !entities.delays.syncNeedsPlayer || entity.wasOwned || owners.of(entity) !== undefined;
}

type Action = (entity: Entity, caller: Caller, ...args: unknown[]) => unknown;

/** A native that reads an entity. For a dead handle it throws on the server, and gives `otherwise` in a game or for 0. */
export function reading(otherwise: unknown, read: Action): Native {
  return (caller, handle, ...args) => {
    const entity = entityOf(caller, handle);
    if (entity) return read(entity, caller, ...args);
    if (!caller.player && Number(handle)) throw new Error(`Tried to access invalid entity: ${handle}`);
    return otherwise;
  };
}

/** A native that changes an entity. The server passes these on to a game, so they may name one that is still spawning. */
export function changing(change: Action): Native {
  return (caller, handle, ...args) => {
    const entity = caller.player ? entityOf(caller, handle) : caller.world.entities.byHandle(Number(handle));
    if (entity) change(entity, caller, ...args);
  };
}

/** A native that works only in the game that runs the entity. The server sends it there. */
export function controlling(change: Action): Native {
  return changing((entity, caller, ...args) => {
    const { world, player } = caller;
    const apply = (): void => void change(entity, caller, ...args);
    if (!player) world.owners.send(entity, apply);
    else if (world.owners.of(entity) === player) world.owners.apply(entity, apply);
  });
}
