// All that the core needs from outside. FiveM provides it on either side, and fakes do in tests.
import type { EventName } from '../shared/api/table';
import type { Point } from '../shared/distance';

export interface Clock {
  /** Milliseconds of real time, which never go backwards. */
  now(): number;
  /** May wake early or late. Gives a function that cancels it. */
  wakeIn(ms: number, wake: () => void): () => void;
}

/** Other resources. A callback is its function reference, `resource:instance:id`. */
export interface Scripts {
  raise(event: EventName, args: unknown[]): void;
  hold(callback: string): void;
  release(callback: string): void;
  /** Does not wait for it. False when it threw. */
  invoke(callback: string, args: unknown[]): boolean;
  /** What it returned. Undefined when it threw or waited. */
  ask(callback: string, args: unknown[]): { value: unknown } | undefined;
}

/** Vehicles, peds and objects, by their handles on this side. Only the first two may be asked of one that is gone. */
export interface Entities {
  exists(handle: number): boolean;
  byNetId(netId: number): number | undefined;
  netIdOf(handle: number): number | undefined;
  positionOf(handle: number): Point;
  speedOf(handle: number): number;
  /** False also while its health has not been synced. */
  isAlive(handle: number): boolean;
  isVehicle(handle: number): boolean;
  /** Whether it is a vehicle with a player in it. */
  hasPlayer(handle: number): boolean;
  /** On the server: true if its health is known to have been synced. */
  hasHealth?(handle: number): boolean;
  /** On a client. */
  modelOf?(handle: number): number;
  bucketOf(handle: number): number;
  remove(handle: number): void;
  /** On a client: whether an entity that vanished here may just have left the player's scope. */
  isOutOfScope?(lastSeenAt: Point): boolean;
}

/** Where players are. A position is undefined where the server cannot know it. */
export interface Bodies {
  positionOf(player: number): Point | undefined;
  speedOf(player: number): number;
  bucketOf(player: number): number;
}
