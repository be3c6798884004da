import type { Client } from '../host/client';
import type { Vector3 } from '../host/player-state';
import { ORIGIN, PED_BASE } from '../runtimes/natives/native';

/** As `GetGamePool` names them, in the order in which `GetEntityType` counts. */
export const POOLS = ['CPed', 'CVehicle', 'CObject'] as const;

export interface Entity {
  /** Its network id too. */
  readonly handle: number;
  readonly pool: (typeof POOLS)[number];
  readonly model: number;
  /** The player whose ped it is. */
  readonly player?: Client;
  /** The only game that has it. Absent for one that is networked. */
  readonly localTo?: Client;
  /** Put there for a target to point at, and in no pool. */
  readonly isProp?: boolean;
  coords: Vector3;
  heading: number;
  isDead?: boolean;
  isHidden?: boolean;
  plate?: string;
  weapon?: number;
  attachedTo?: Entity;
  lastVehicle?: Entity;
  ride?: { vehicle: Entity; seat: number };
}

const FIRST_HANDLE = 200_000;
const FREEMODE_MODEL = 1_885_233_650;

export function distance(a: Vector3, b: Vector3): number {
  return Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
}

/** The players' peds, and what scripts have created. Nothing moves by itself. */
export class Entities {
  readonly #made = new Map<number, Entity>();
  readonly #peds = new WeakMap<Client, Entity>();
  #lastHandle = FIRST_HANDLE;

  constructor(private readonly players: ReadonlyMap<number, Client>) {}

  create(fields: Omit<Entity, 'handle'>): Entity {
    const entity = { ...fields, handle: ++this.#lastHandle };
    this.#made.set(entity.handle, entity);
    return entity;
  }

  delete(entity: Entity): void {
    for (const ped of this.occupantsOf(entity)) this.leaveVehicle(ped);
    this.#made.delete(entity.handle);
  }

  pedOf(player: Client): Entity {
    const handle = PED_BASE + player.id;
    const ped = this.#peds.get(player) ?? {
      handle,
      pool: 'CPed',
      model: FREEMODE_MODEL,
      player,
      coords: ORIGIN,
      heading: 0,
    };
    this.#peds.set(player, ped);
    return ped;
  }

  find(handle: unknown): Entity | undefined {
    const player = this.players.get(Number(handle) - PED_BASE);
    return player ? this.pedOf(player) : this.#made.get(Number(handle));
  }

  /** What a game has or, for no `viewer`, the server. */
  inPool(pool: unknown, viewer: Client | undefined): Entity[] {
    const all = [...Array.from(this.players.values(), (player) => this.pedOf(player)), ...this.#made.values()];
    return all.filter(
      (entity) => entity.pool === pool && !entity.isProp && (!entity.localTo || entity.localTo === viewer),
    );
  }

  nearest(candidates: Entity[], to: Vector3, radius = Number.POSITIVE_INFINITY): Entity | undefined {
    const away = (entity: Entity): number => distance(this.coordsOf(entity), to);
    return candidates.filter((entity) => away(entity) <= radius).sort((a, b) => away(a) - away(b))[0];
  }

  occupantsOf(vehicle: Entity): Entity[] {
    if (vehicle.pool !== 'CVehicle') return [];
    const peds = [...Array.from(this.players.values(), (player) => this.pedOf(player)), ...this.#made.values()];
    return peds.filter(({ ride }) => ride?.vehicle === vehicle);
  }

  /** A vehicle is where a player in it is, and whatever it carries is there too. */
  coordsOf(entity: Entity, carried: Entity[] = []): Vector3 {
    const player = entity.player ?? this.occupantsOf(entity).find((ped) => ped.player)?.player;
    if (player) return player.coords;
    const carrier = entity.ride?.vehicle ?? entity.attachedTo;
    return carrier && !carried.includes(carrier) ? this.coordsOf(carrier, [...carried, entity]) : entity.coords;
  }

  move(entity: Entity, to: Vector3): void {
    entity.coords = to;
    for (const { player } of [entity, ...this.occupantsOf(entity)]) if (player) player.coords = { ...to };
  }

  enterVehicle(ped: Entity, vehicle: Entity, seat: number): void {
    this.leaveVehicle(ped);
    for (const other of this.occupantsOf(vehicle)) if (other.ride?.seat === seat) this.leaveVehicle(other);
    this.move(ped, this.coordsOf(vehicle));
    ped.ride = { vehicle, seat };
    ped.lastVehicle = vehicle;
  }

  leaveVehicle(ped: Entity): void {
    if (!ped.ride) return;
    ped.coords = { ...this.coordsOf(ped) };
    ped.ride.vehicle.coords = ped.coords;
    ped.ride = undefined;
  }
}
