import { expiryCallback } from '../../core/callbacks';
import type { Task } from '../../core/model';
import type { Scheduler } from '../../core/scheduler';
import { CALLBACKS, type CallbackName } from '../../shared/api/records';
import type { Copies } from '../copies';
import type { ServerList } from '../model';

const PATIENCE_MS = 30_000;

export function expectedCallbacks(list: ServerList): CallbackName[] {
  return CALLBACKS.filter((name) => list.callbacks[name] || list.orphan?.expects.includes(name));
}

/** Holds back the expiries of a `persist` list while its owner is not there to hear them. */
export class Orphans {
  constructor(
    private readonly scheduler: Scheduler,
    private readonly copies: Copies,
    private readonly announceExpiry: (list: ServerList, task: Task | undefined) => void,
  ) {}

  defers(list: ServerList, task: Task | undefined, at: number): boolean {
    const { orphan } = list;
    const name = expiryCallback(task);
    const missed = orphan && (at <= (orphan.ownerStartedAt ?? at) || orphan.expects.includes(name));
    // An expiry never overtakes one that is still waiting.
    const waits = list.overdue.length > 0 || Boolean(missed && !list.callbacks[name]);
    if (waits) list.overdue.push(task);
    return waits;
  }

  orphan(list: ServerList, expects: CallbackName[]): void {
    this.forget(list);
    list.orphan = { expects, ownerStartedAt: undefined, patience: undefined };
  }

  forget(list: ServerList): void {
    this.scheduler.cancel(list.orphan?.patience);
  }

  ownerStarted(list: ServerList): void {
    // The owner may have adopted it already, while its scripts loaded.
    if (!list.orphan || list.orphan.patience) return;
    list.orphan.ownerStartedAt = this.scheduler.now();
    this.adopt(list, PATIENCE_MS);
  }

  /** Ends the wait, by default on the next tick. */
  adopt(list: ServerList, afterMs = 0): void {
    if (!list.orphan) return;
    this.scheduler.cancel(list.orphan.patience);
    list.orphan.patience = this.scheduler.after(afterMs, () => {
      list.orphan = undefined;
      while (list.alive && list.overdue.length > 0) {
        const task = list.overdue.shift();
        this.copies.storeNow(list);
        this.announceExpiry(list, task);
      }
    });
  }
}
