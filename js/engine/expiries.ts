import { CALLBACKS, type CallbackName } from '../shared/api/records';
import type { Alarms } from './alarms';
import type { Callbacks } from './callbacks';
import type { Changes } from './changes';
import type { List, Task } from './model';

const PATIENCE_MS = 30_000;

const callbackFor = (task: Task | undefined): CallbackName => (task ? 'onTaskTimerEnd' : 'onTimerEnd');

export function expectedCallbacks(list: List): CallbackName[] {
  return CALLBACKS.filter((name) => list.callbacks[name] || list.orphan?.expects.includes(name));
}

/** Announces timers that ran out. Those of a `persist` list wait while its owner is not there to hear them. */
export class Expiries {
  constructor(
    private readonly alarms: Alarms,
    private readonly callbacks: Callbacks,
    private readonly changes: Changes,
  ) {}

  announce(list: List, task: Task | undefined): void {
    this.callbacks.prepare(list, callbackFor(task), task?.id)();
  }

  ranOut(list: List, task: Task | undefined, at: number): void {
    const { orphan } = list;
    const name = callbackFor(task);
    const missed = orphan && (at <= (orphan.ownerStartedAt ?? at) || orphan.expects.includes(name));
    // An expiry never overtakes one that is still waiting.
    if (list.overdue.length > 0 || (missed && !list.callbacks[name])) list.overdue.push(task);
    else this.announce(list, task);
  }

  orphan(list: List, expects: CallbackName[]): void {
    this.alarms.cancel(list.orphan?.patience);
    list.orphan = { expects, ownerStartedAt: undefined, patience: undefined };
  }

  ownerStarted(list: List): void {
    // The owner may have adopted it already, while its scripts loaded.
    if (!list.orphan || list.orphan.patience) return;
    list.orphan.ownerStartedAt = this.alarms.now();
    this.adopt(list, PATIENCE_MS);
  }

  /** Ends the wait, by default on the next tick. */
  adopt(list: List, afterMs = 0): void {
    if (!list.orphan) return;
    this.alarms.cancel(list.orphan.patience);
    list.orphan.patience = this.alarms.after(afterMs, () => {
      list.orphan = undefined;
      while (list.alive && list.overdue.length > 0) {
        const task = list.overdue.shift();
        this.changes.storeNow(list);
        this.announce(list, task);
      }
    });
  }
}
