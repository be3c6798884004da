// Everything that the engine needs from outside. FiveM provides it in production, and fakes do in tests.
import type { EventName } from '../shared/api/table';
import type { UpdateMessage } from '../shared/wire';

export interface Clock {
  /** Milliseconds that never go backwards. */
  now(): number;
  unixMs(): number;
  /** May wake early. Gives a function that cancels it. */
  wakeIn(ms: number, wake: () => void): () => void;
}

export interface Transport {
  send(message: UpdateMessage, targets: Iterable<{ source: number }>): void;
}

/** Other resources. A callback is its function reference, `resource:instance:id`. */
export interface Scripts {
  raise(event: EventName, args: unknown[]): void;
  hold(callback: string): void;
  release(callback: string): void;
  /** Does not wait for it. False when it threw. */
  invoke(callback: string, args: unknown[]): boolean;
  isRunning(resource: string): boolean;
}

export interface Players {
  isConnected(source: number): boolean;
  licenseOf(source: number): string | undefined;
  /** Undefined when no phone can tell. */
  isInPhoneGroup(source: number): boolean | undefined;
}

/** Where `persist` lists are kept. No method may wait for a disk or a network: buffer instead. */
export interface Storage {
  keys(prefix: string): string[];
  read(key: string): string | undefined;
  write(key: string, text: string): void;
  remove(key: string): void;
}

export interface Ports {
  clock: Clock;
  transport: Transport;
  scripts: Scripts;
  players: Players;
  storage: Storage;
  /** Sets a key of the global state bag, or clears it. */
  publish(key: string, value: object | undefined): void;
  print(line: string): void;
}
