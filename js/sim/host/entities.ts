import type { Time } from './clock';
import { Entity, type EntityType, type Registry } from './entity';
import { distance, type Vector3 } from './space';

/** A player's ped is numbered after the player, on the server and in their own game. */
const PED_BASE = 100_000;

const FIRST_HANDLE = 200_000;
const HIGHEST_NET_ID = 65_534;
const FREEMODE_MODEL = 1_885_233_650;

export function nearest(candidates: Entity[], to: Vector3, radius = Number.POSITIVE_INFINITY): Entity | undefined {
  const away = (entity: Entity): number => distance(entity.coords, to);
  return candidates.filter((entity) => away(entity) <= radius).sort((a, b) => away(a) - away(b))[0];
}

/** Every entity in the world. A handle is never used again, but a freed network id goes to the next entity. */
export class Entities implements Registry {
  readonly moving = new Set<Entity>();
  /** Those whose state bag has been replicated. */
  readonly withBags = new Set<Entity>();
  /** For what a server script creates: how long until it exists, and from then until the server knows its health. */
  readonly delays = { spawnMs: 0, syncMs: 50, syncNeedsPlayer: false };
  readonly #byHandle = new Map<number, Entity>();
  readonly #byNetId = new Map<number, Entity>();
  readonly #leaving = new Set<Entity>();
  readonly #freedNetIds: number[] = [];
  #lastHandle = FIRST_HANDLE;

  constructor(
    private readonly time: Time,
    private readonly announceRemoval: (entity: Entity) => void,
  ) {}

  #add(entity: Entity, isNetworked: boolean): Entity {
    if (isNetworked) {
      if (this.#byNetId.size >= HIGHEST_NET_ID) throw new Error('There is no free network id for another entity');
      entity.netId = this.#freedNetIds.pop() ?? HIGHEST_NET_ID - this.#byNetId.size;
      this.#byNetId.set(entity.netId, entity);
    }
    this.#byHandle.set(entity.handle, entity);
    return entity;
  }

  create(type: EntityType, isNetworked: boolean, { spawnMs = 0, syncMs = 0 } = {}): Entity {
    const entity = new Entity(this, ++this.#lastHandle, type);
    entity.since = { exists: this.time.now + spawnMs, synced: this.time.now + spawnMs + syncMs };
    return this.#add(entity, isNetworked);
  }

  createPed(playerId: number): Entity {
    const ped = new Entity(this, PED_BASE + playerId, 'ped');
    ped.playerId = playerId;
    ped.model = FREEMODE_MODEL;
    return this.#add(ped, true);
  }

  /** A player's ped goes only with the player. */
  delete(entity: Entity): void {
    if (entity.playerId === undefined) this.remove(entity);
  }

  /** While `entityRemoved` is handled, the entity no longer exists but can still be read. */
  remove(entity: Entity): void {
    if (!this.#byHandle.has(entity.handle) || this.#leaving.has(entity)) return;
    const isKnown = entity.netId !== 0 && this.exists(entity);
    this.#leaving.add(entity);
    if (isKnown) this.announceRemoval(entity);
    for (const ped of [entity, ...entity.occupants.values()]) ped.leaveVehicle();
    this.#leaving.delete(entity);
    this.moving.delete(entity);
    this.withBags.delete(entity);
    this.#byHandle.delete(entity.handle);
    if (this.#byNetId.delete(entity.netId)) this.#freedNetIds.push(entity.netId);
  }

  exists(entity: Entity): boolean {
    return this.#byHandle.has(entity.handle) && !this.#leaving.has(entity) && entity.since.exists <= this.time.now;
  }

  /** What the server's handle names, which may be still spawning or just leaving. */
  byHandle(handle: number): Entity | undefined {
    const entity = this.#byHandle.get(handle);
    return entity?.netId ? entity : undefined;
  }

  byNetId(netId: number): Entity | undefined {
    const entity = this.#byNetId.get(netId);
    return entity?.exists ? entity : undefined;
  }

  /** Those that exist, in any game. */
  all(): Entity[] {
    return [...this.#byHandle.values()].filter((entity) => entity.exists && !entity.isProp);
  }

  tick(ms: number): void {
    for (const entity of this.moving) entity.tick(ms);
  }
}
