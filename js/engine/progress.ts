import type { Status } from '../shared/page';
import { isComplete } from '../shared/rules';
import { TaskSlot } from '../shared/wire';
import type { Alarms } from './alarms';
import type { Callbacks } from './callbacks';
import type { Changes } from './changes';
import type { List, Task } from './model';
import type { Registry } from './registry';
import { toMs } from './time';

/** Statuses, and what follows from the last of them: `onComplete` and `autoClose`. */
export class Progress {
  constructor(
    private readonly alarms: Alarms,
    private readonly changes: Changes,
    private readonly callbacks: Callbacks,
    private readonly registry: Registry,
  ) {}

  setStatus(list: List, task: Task, status: Status): void {
    const previous = task.status;
    if (status === previous) return;
    task.status = status;
    this.changes.drawn(list, task, TaskSlot.status);
    // Settled before any listener runs, because one may call SetStatus again.
    const announceCompletion = !list.completed && isComplete(list.tasks) ? this.complete(list) : undefined;
    this.callbacks.scripts.raise('StatusChange', [list.id, task.id, status, previous]);
    announceCompletion?.();
  }

  /** On a list that has completed already, the seconds count from now. */
  setAutoClose(list: List, seconds: number | undefined): void {
    list.autoClose = seconds;
    this.alarms.cancel(list.closing);
    list.closing = undefined;
    if (list.completed && seconds !== undefined) this.closeIn(list, toMs(seconds));
  }

  closeIn(list: List, ms: number): void {
    list.closing = this.alarms.after(ms, () => this.registry.destroy(list));
  }

  private complete(list: List): () => void {
    list.completed = true;
    this.setAutoClose(list, list.autoClose);
    this.changes.storeNow(list);
    return this.callbacks.prepare(list, 'onComplete');
  }
}
