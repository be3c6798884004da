// What the server, the key and fuel scripts and a player's game say to each other about entities that taskui makes.
import type { Point } from './distance';

export type EntityKind = 'vehicle' | 'ped' | 'object';

/**
 * For the game that runs an entity, since only that one can set these. It is a message and no state bag: any game can
 * write the bags of the entities that it runs, and could then have other games arm passers-by or refuel a car.
 */
export interface EntitySetup {
  netId: number;
  /** It tells the entity from a later one with its network id. */
  model: number;
  /** For a ped: a weapon's hash, or 0 for one that only stands. It is set again each time the game gets the ped. */
  weapon?: number;
  /** This and the rest are set once in an entity's life. */
  armour?: number;
  /** For a vehicle, which also gets a full tank: the game's number for the state of its locks. */
  locks?: number;
  heading?: number;
}

/** Makes entities on the server. A function that takes a handle throws for a dead one. */
export interface Spawner {
  hashOf(name: string | number): number;
  /** Gives 0 when the server refuses. `type` counts for a vehicle. */
  make(kind: EntityKind, model: number, pose: readonly [...Point, number], type: string): number;
  setBucket(handle: number, bucket: number): void;
  /** The player whose game runs it. */
  ownerOf(handle: number): number | undefined;
  vehiclesIn(bucket: number): Point[];
  /** Empty until a game has synced it. */
  plateOf(vehicle: number): string;
  /** A message to the owner, which may be lost. */
  setPlate(vehicle: number, plate: string): void;
}

/** The server's framework, key script and fuel script. None of these throws. */
export interface VehicleScripts {
  typeOf(model: string | number): string | undefined;
  /** Tells them of a new vehicle. Gives the state that its locks are to have. */
  prepare(vehicle: number, plate: string, isLocked: boolean): number;
  giveKeys(player: number, vehicle: number, plate: string): void;
}
