import { checkedPoint, distance, ORIGIN, scaled, sum, type Vector3 } from './space';

/** In the order in which `GetEntityType` counts. */
export const ENTITY_TYPES = ['ped', 'vehicle', 'object'] as const;
export type EntityType = (typeof ENTITY_TYPES)[number];

export const FULL_HEALTH: Record<EntityType, number> = { ped: 200, vehicle: 1000, object: 1000 };

/** Scripts can attach entities to each other in a circle. */
const MAX_CARRIERS = 8;

/** What only the game that runs a ped can set, and what the ped loses with its weapon when no game has it. */
export interface Combat {
  dropsWeapon: boolean;
  armour?: number;
  /** The hash of its relationship group. */
  group?: number;
  target?: Entity;
}

/** A scenario, or a clip of a dictionary. */
export interface Animation {
  scenario?: string;
  dict?: string;
  clip?: string;
  flag?: number;
  /** On the clock of `sim.now`. */
  until: number;
}

/** What keeps entities. */
export interface Registry {
  readonly moving: Set<Entity>;
  exists(entity: Entity): boolean;
  delete(entity: Entity): void;
}

/** A ped, vehicle or object. */
export class Entity {
  /** The model's hash. */
  model = 0;
  /** 0 for one that is not networked. */
  netId = 0;
  bucket = 0;
  heading = 0;
  /** At 0 it is dead, or a wreck. */
  health: number;
  /** @internal The player whose ped it is. */
  playerId: number | undefined;
  /** @internal The player whose game made it, and has it at any distance. */
  madeBy: number | undefined;
  /** @internal When it begins to exist, and when the server learns its health. */
  since = { exists: 0, synced: 0 };
  /** @internal Put there for a target to point at, and in no pool. */
  isProp = false;
  /** @internal */
  isHidden = false;
  /** @internal Some game has run it, so the server has heard of it. */
  wasOwned = false;
  /** What `SetVehicleDoorsLocked` has set. It keeps nobody out here. */
  lock = 0;
  isFrozen = false;
  isInvincible = false;
  /** The one that a script has given a vehicle. */
  plate: string | undefined;
  combat: Combat = { dropsWeapon: true };
  /** @internal */
  animation: Animation | undefined;
  /** The hash of the weapon in a ped's hand. */
  weapon: number | undefined;
  /** @internal */
  attachedTo: Entity | undefined;
  /** @internal */
  lastVehicle: Entity | undefined;
  /** @internal By seat. */
  readonly occupants = new Map<number, Entity>();
  #vehicle: Entity | undefined;
  #coords: Vector3 = { ...ORIGIN };
  #velocity: Vector3 = ORIGIN;
  #destination: Vector3 | undefined;
  readonly #registry: Registry;

  /** @internal */
  constructor(
    registry: Registry,
    /** The server's handle. Each game has its own. */
    readonly handle: number,
    readonly type: EntityType,
  ) {
    this.#registry = registry;
    this.health = FULL_HEALTH[type];
  }

  get exists(): boolean {
    return this.#registry.exists(this);
  }

  get isDead(): boolean {
    return this.health <= 0;
  }

  /** The vehicle that this ped sits in. */
  get vehicle(): Entity | undefined {
    return this.#vehicle;
  }

  /** What gives it its position: its vehicle, what it is attached to, or itself. */
  get #carrier(): Entity {
    let carrier: Entity = this;
    for (let count = 0; count < MAX_CARRIERS; count++) {
      const next = carrier.#vehicle ?? (carrier.playerId === undefined ? carrier.attachedTo : undefined);
      if (!next) break;
      carrier = next;
    }
    return carrier;
  }

  get coords(): Vector3 {
    return this.#carrier.#coords;
  }

  /** Puts it there at once. A ped takes its vehicle along. */
  set coords(to: Vector3) {
    const moved = this.#vehicle ?? this;
    if (moved.#destination) moved.#stop();
    moved.#coords = to;
  }

  /** In metres a second. Setting it changes only what natives report: `moveTo` moves. */
  get velocity(): Vector3 {
    return this.#carrier.#velocity;
  }

  set velocity(velocity: Vector3) {
    const moved = this.#vehicle ?? this;
    moved.#stop();
    moved.#velocity = checkedPoint(velocity);
  }

  /** The length of `velocity`. One that stood still is then said to go along x. */
  get speed(): number {
    return distance(this.velocity, ORIGIN);
  }

  set speed(speed: number) {
    this.velocity = this.speed > 0 ? scaled(this.velocity, speed / this.speed) : { ...ORIGIN, x: speed };
  }

  /** Goes there in a straight line as time passes, at `speed` metres a second. A ped takes its vehicle along. */
  moveTo(to: Vector3, speed: number): void {
    if (!(Number.isFinite(speed) && speed > 0)) throw new Error(`A speed is above 0, not ${speed}`);
    const moved = this.#vehicle ?? this;
    const destination = checkedPoint(to);
    const way = sum(destination, scaled(moved.#coords, -1));
    moved.#velocity = scaled(way, speed / (distance(way, ORIGIN) || 1));
    moved.#destination = destination;
    this.#registry.moving.add(moved);
  }

  /** Kills a ped, and wrecks a vehicle or an object. */
  kill(): void {
    this.health = 0;
    this.#stop();
  }

  delete(): void {
    this.#registry.delete(this);
  }

  #stop(): void {
    this.#destination = undefined;
    this.#velocity = ORIGIN;
    this.#registry.moving.delete(this);
  }

  /** @internal */
  tick(ms: number): void {
    const step = scaled(this.#velocity, ms / 1000);
    const to = this.#destination ?? this.#coords;
    const hasArrived = distance(this.#coords, to) <= distance(step, ORIGIN) + 1e-6;
    this.#coords = hasArrived ? to : sum(this.#coords, step);
    if (hasArrived) this.#stop();
  }

  /** @internal Whoever has the seat gets out. */
  enter(vehicle: Entity, seat: number): void {
    this.leaveVehicle();
    this.#stop();
    vehicle.occupants.get(seat)?.leaveVehicle();
    vehicle.occupants.set(seat, this);
    this.#vehicle = vehicle;
    this.lastVehicle = vehicle;
  }

  /** @internal */
  leaveVehicle(): void {
    const vehicle = this.#vehicle;
    if (!vehicle) return;
    this.#coords = { ...this.coords };
    for (const [seat, ped] of vehicle.occupants) if (ped === this) vehicle.occupants.delete(seat);
    this.#vehicle = undefined;
  }
}
