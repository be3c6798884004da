import type { List, Task } from '../model';

/** One way in which an objective completes or fails by itself. Each function is called only while it is in play. */
export interface Condition<L extends List> {
  appliesTo(task: Task): unknown;
  started?(list: L, task: Task): void;
  ended?(list: L, task: Task): void;
  /** Looks at the world. Gives the milliseconds until it must look again, or undefined. */
  look?(list: L, task: Task): number | undefined;
  /** The game of a member who may arrive says that it is time to look. Gives what `look` gives. */
  reported?(list: L, task: Task, player: number): number | undefined;
  /** The objective's timer has run out. `announce` tells the scripts. */
  expired?(list: L, task: Task, announce: () => void): void;
}

export const SLOW_POLL_MS = 1000;
export const FAST_POLL_MS = 500;
/** An arrival that was refused is tried again this often. */
export const RETRY_MS = 2000;
