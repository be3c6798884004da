import type { List, Task } from './model';

export type HeaderField =
  'title' | 'description' | 'position' | 'accent' | 'clock' | 'paused' | 'outcome' | 'failReason';
export type TaskField =
  'text' | 'description' | 'status' | 'counter' | 'timer' | 'optional' | 'coords' | 'arriveWithin' | 'trustClient';

/** Whoever runs the core hears of each change once it is in place, and before any script does. */
export interface ListListener<L extends List> {
  /** The list is whole, with its first objectives and timers. */
  added(list: L): void;
  headerChanged(list: L, field: HeaderField): void;
  taskAdded(list: L, task: Task): void;
  taskChanged(list: L, task: Task, field: TaskField): void;
  /** A change that nobody sees, such as a callback. */
  configured(list: L, gainedCallback: boolean): void;
  flashed(list: L, seconds: number): void;
  /** The list has its outcome, which scripts must not hear twice. */
  decided(list: L): void;
  removed(list: L): void;
  /** A timer ran out at `at`. True leaves it to the listener to have that announced, later. */
  defersExpiry(list: L, task: Task | undefined, at: number): boolean;
}
