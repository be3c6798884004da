import type { Status } from '../shared/page';
import { isComplete } from '../shared/rules';
import { type Callbacks, expiryCallback } from './callbacks';
import { toMs } from './durations';
import type { ListListener } from './listener';
import type { List, Task } from './model';
import type { Registry } from './registry';
import type { Scheduler } from './scheduler';

/** Statuses and expiries, and what follows from them: `onComplete` and `autoClose`. */
export class Progress<L extends List> {
  constructor(
    private readonly scheduler: Scheduler,
    private readonly listener: ListListener<L>,
    private readonly callbacks: Callbacks,
    private readonly registry: Registry<L>,
  ) {}

  setStatus(list: L, task: Task, status: Status): void {
    const previous = task.status;
    if (status === previous) return;
    task.status = status;
    this.listener.taskChanged(list, task, 'status');
    // Settled before any listener runs, because one may call SetStatus again.
    const announceCompletion = !list.completed && isComplete(list.tasks) ? this.complete(list) : undefined;
    this.callbacks.scripts.raise('StatusChange', [list.id, task.id, status, previous]);
    announceCompletion?.();
  }

  /** Of a task's timer, or of the clock. */
  announceExpiry(list: L, task: Task | undefined): void {
    this.callbacks.prepare(list, expiryCallback(task), task?.id)();
  }

  /** On a list that has completed already, the seconds count from now. */
  setAutoClose(list: L, seconds: number | undefined): void {
    list.autoClose = seconds;
    this.scheduler.cancel(list.closing);
    list.closing = undefined;
    if (list.completed && seconds !== undefined) this.closeIn(list, toMs(seconds));
  }

  closeIn(list: L, ms: number): void {
    list.closing = this.scheduler.after(ms, () => this.registry.destroy(list));
  }

  private complete(list: L): () => void {
    list.completed = true;
    this.setAutoClose(list, list.autoClose);
    this.listener.decided(list);
    return this.callbacks.prepare(list, 'onComplete');
  }
}
