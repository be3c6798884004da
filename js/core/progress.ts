import type { Status } from '../shared/page';
import { isComplete, type Outcome } from '../shared/rules';
import { type Callbacks, expiryCallback } from './callbacks';
import type { Countdowns } from './countdowns';
import { msToKeep, toMs } from './durations';
import type { ListListener } from './listener';
import type { List, Task } from './model';
import type { Registry } from './registry';
import type { Scheduler } from './scheduler';

/** Statuses and expiries, and what follows from them: a list's outcome, and `autoClose`. */
export class Progress<L extends List> {
  constructor(
    private readonly scheduler: Scheduler,
    private readonly listener: ListListener<L>,
    private readonly callbacks: Callbacks,
    private readonly registry: Registry<L>,
    private readonly countdowns: Countdowns<L>,
  ) {}

  /** `by` is the player who caused it, if no script did. */
  setStatus(list: L, task: Task, status: Status, by?: number): void {
    const previous = task.status;
    if (status === previous) return;
    task.status = status;
    this.listener.taskChanged(list, task, 'status');
    // Settled before any listener runs, because one may call SetStatus again.
    const announceCompletion = !list.outcome && isComplete(list.tasks) ? this.decide(list, 'complete') : undefined;
    const change = [list.id, task.id, status, previous];
    this.callbacks.scripts.raise('StatusChange', by === undefined ? change : [...change, by]);
    announceCompletion?.();
  }

  fail(list: L, reason: string | undefined): boolean {
    if (list.outcome) return false;
    list.failReason = reason;
    if (reason !== undefined) this.listener.headerChanged(list, 'failReason');
    this.decide(list, 'failed')();
    return true;
  }

  /** Of a task's timer, or of the clock. */
  announceExpiry(list: L, task: Task | undefined): void {
    if (list.outcome === 'failed') return;
    this.callbacks.prepare(list, expiryCallback(task), task?.id)();
    if (task || !list.alive || !list.failOnTimeout) return;
    if (!list.timer || msToKeep(list.timer, this.scheduler.now()) === 0) this.fail(list, undefined);
  }

  /** On a list that has its outcome already, the seconds count from now. */
  setAutoClose(list: L, seconds: number | undefined): void {
    list.autoClose = seconds;
    this.scheduler.cancel(list.closing);
    list.closing = undefined;
    if (list.outcome && seconds !== undefined) this.closeIn(list, toMs(seconds));
  }

  closeIn(list: L, ms: number): void {
    list.closing = this.scheduler.after(ms, () => this.registry.destroy(list));
  }

  /** Gives a function that tells the scripts. */
  private decide(list: L, outcome: Outcome): () => void {
    list.outcome = outcome;
    this.listener.headerChanged(list, 'outcome');
    if (outcome === 'failed') this.countdowns.rearmAll(list);
    this.setAutoClose(list, list.autoClose);
    this.listener.decided(list);
    return this.callbacks.prepare(list, outcome === 'failed' ? 'onFail' : 'onComplete', list.failReason);
  }
}
