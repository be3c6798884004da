import type { Entity } from './entity';
import type { Scope } from './scope';
import type { Vector3 } from './space';

export interface Blip extends Vector3 {
  route: boolean;
  name?: string;
  sprite?: number;
  colour?: number;
  routeColour?: number;
}

export interface BlipDetails {
  /** What it is attached to. */
  entity?: Entity;
  radius?: number;
  scale?: number;
  /** From 0 to 255. Opaque when absent. */
  alpha?: number;
  flashes?: boolean;
  shortRange?: boolean;
}

export type MapBlip = Blip & BlipDetails;

/** A checkpoint, which the game draws until it is deleted. */
export interface Marker extends Vector3 {
  type: number;
  diameter: number;
  rgba: number[];
  height?: number;
}

/** What a player's map shows at one moment. */
export interface MapView {
  /** Points, and blips on entities. */
  blips: MapBlip[];
  areas: (MapBlip & { radius: number })[];
  /** The blip or area to which the GPS leads. */
  route: MapBlip | undefined;
  markers: Marker[];
  /** Absent until a script sets one. It has no height, so this is the player's at that time. */
  waypoint?: Vector3;
}

/** One game's blips and checkpoints. */
export class GameMap {
  readonly checkpoints = new Map<number, Marker>();
  waypoint: Vector3 | undefined;
  readonly #blips = new Map<number, Blip>();
  readonly #details = new WeakMap<Blip, BlipDetails>();
  readonly #attached = new Map<number, Entity>();

  constructor(private readonly scope: Scope) {}

  get blips(): Map<number, Blip> {
    this.followEntities();
    return this.#blips;
  }

  add(handle: number, { x, y, z }: Vector3, details: BlipDetails): number {
    const blip = { x, y, z, route: false };
    this.#blips.set(handle, blip);
    this.#details.set(blip, details);
    if (details.entity) this.#attached.set(handle, details.entity);
    return handle;
  }

  detailsOf(blip: Blip): BlipDetails {
    return this.#details.get(blip) ?? {};
  }

  /** A blip moves with its entity, and goes when the game no longer has that. */
  followEntities(): void {
    for (const [handle, entity] of this.#attached) {
      const blip = this.#blips.get(handle);
      const { x, y, z } = entity.coords;
      if (blip && this.scope.has(entity)) Object.assign(blip, { x, y, z });
      else for (const kept of [this.#blips, this.#attached]) kept.delete(handle);
    }
  }

  view(): MapView {
    const all = Array.from(this.blips.values(), (blip): MapBlip => ({ ...blip, ...this.detailsOf(blip) }));
    return {
      blips: all.filter(({ radius }) => radius === undefined),
      areas: all.filter((blip): blip is MapView['areas'][number] => blip.radius !== undefined),
      route: all.find(({ route }) => route),
      markers: Array.from(this.checkpoints.values(), (marker) => ({ ...marker })),
      ...(this.waypoint && { waypoint: this.waypoint }),
    };
  }
}
