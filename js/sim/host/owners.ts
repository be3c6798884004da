import { nearest } from './entities';
import type { Entity } from './entity';
import type { Scope } from './scope';

interface Owner {
  readonly id: number;
  readonly ped: Entity;
  readonly scope: Scope;
  readonly game: unknown;
}

/** Which player's game runs each entity, and what becomes of one that no game runs. */
export class Owners<Player extends Owner> {
  readonly #owners = new WeakMap<Entity, Player>();
  /** What the server has set on entities that have no owner. */
  readonly #waiting = new Map<Entity, (() => void)[]>();
  /** Peds on which a game has set something. */
  readonly #equipped = new Set<Entity>();

  constructor(private readonly players: ReadonlyMap<number, Player>) {}

  /** An owner stays while the entity is in their scope. Then the nearest follows, first of those who run scripts. */
  of(entity: Entity): Player | undefined {
    if (entity.playerId !== undefined) return this.players.get(entity.playerId);
    const known = this.#owners.get(entity) ?? this.players.get(entity.madeBy ?? 0);
    if (known?.game && this.players.has(known.id) && known.scope.has(entity)) return known;
    const near = [...this.players.values()].filter(({ scope }) => scope.has(entity));
    const peds = (near.some(({ game }) => game) ? near.filter(({ game }) => game) : near).map(({ ped }) => ped);
    const owner = this.players.get(nearest(peds, entity.coords)?.playerId ?? 0);
    if (owner) this.give(entity, owner);
    return owner;
  }

  give(entity: Entity, player: Player): void {
    this.#owners.set(entity, player);
    entity.wasOwned = true;
  }

  /** A server's setter is a message to the owner. With none it waits for the first, and is never sent again. */
  send(entity: Entity, change: () => void): void {
    if (this.of(entity)) this.apply(entity, change);
    else this.#waiting.set(entity, [...(this.#waiting.get(entity) ?? []), change]);
  }

  apply(entity: Entity, change: () => void): void {
    change();
    if (entity.type === 'ped' && entity.playerId === undefined) this.#equipped.add(entity);
  }

  tick(): void {
    for (const [entity, changes] of this.#waiting) {
      if (!this.of(entity)) continue;
      this.#waiting.delete(entity);
      for (const change of changes) this.apply(entity, change);
    }
    for (const ped of this.#equipped) {
      if (this.of(ped)) continue;
      this.#equipped.delete(ped);
      ped.weapon = undefined;
      ped.combat = { dropsWeapon: true };
    }
  }

  forget(entity: Entity): void {
    this.#waiting.delete(entity);
    this.#equipped.delete(entity);
  }
}
