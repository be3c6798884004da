import type { List, Overdue, Task } from './model';

/** Whoever runs the core hears of each change once it is in place, and before any script does. */
export interface ListListener<L extends List> {
  /** The list is whole, with its first objectives and timers. None has come into play yet. */
  added(list: L): void;
  headerChanged(list: L, field: keyof L): void;
  /** It is new, or has been revealed. */
  taskAdded(list: L, task: Task): void;
  /** An objective has gone, or one has come that is not the last. */
  reordered(list: L): void;
  taskChanged(list: L, task: Task, field: keyof Task): void;
  /** It has come into play or left it, as its `inPlay` says. */
  playChanged(list: L, task: Task): void;
  /** `onTaskStart` is about to run for it, if the list has one. */
  started(list: L, task: Task): void;
  /** `Update` has made all its changes. */
  updated(list: L, gainedCallback: boolean): void;
  flashed(list: L, seconds: number): void;
  /** The list has its outcome, which scripts must not hear twice. */
  decided(list: L): void;
  /** The outcome's callback has had its say, so a reward can be paid. The list may be gone by then. */
  settled(list: L): void;
  /** The outcome's event has been raised, and its callback has returned unless that has to wait. */
  announced(list: L): void;
  removed(list: L): void;
}

/** Something happened at `at`. Gives true if it has put that among the list's `overdue`, to be announced later. */
export type Postpone<L extends List> = (list: L, what: Overdue, at: number) => boolean;
