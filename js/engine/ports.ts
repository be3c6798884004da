// All that the engine needs from outside. FiveM provides it in production, and fakes do in tests.
import type { Clock, Scripts } from '../core/ports';
import type { Point, UpdateMessage } from '../shared/wire';

export interface WallClock extends Clock {
  unixMs(): number;
  /** Like `now`, but it counts on through a restart of taskui. */
  steadyMs(): number;
}

export interface Transport {
  /** Gives the message's size in bytes. */
  send(message: UpdateMessage, targets: Iterable<{ source: number }>): number;
}

export interface Players {
  isConnected(source: number): boolean;
  licenseOf(source: number): string | undefined;
  /** As the server knows it, which it does only with OneSync. */
  positionOf(source: number): Point | undefined;
}

/** Where `persist` lists are kept. No method may wait for a disk or a network: buffer instead. */
export interface Storage {
  keys(prefix: string): string[];
  read(key: string): string | undefined;
  write(key: string, text: string): void;
  remove(key: string): void;
}

export interface Ports {
  clock: WallClock;
  transport: Transport;
  scripts: Scripts;
  players: Players;
  storage: Storage;
  isRunning(resource: string): boolean;
  /** Sets a key of the global state bag, or clears it. Gives the value's size in bytes. */
  publish(key: string, value: object | undefined): number;
  hasOneSync(): boolean;
}
