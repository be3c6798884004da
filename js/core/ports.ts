// All that the core needs from outside. FiveM provides it on either side, and fakes do in tests.
import type { EventName } from '../shared/api/table';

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
}
