import type { Status } from '../shared/page';
import { activeTask, isCritical, isOpen, parentOf } from '../shared/rules';
import type { Callbacks } from './callbacks';
import type { Conditions } from './conditions/conditions';
import type { ListListener } from './listener';
import type { List, Task } from './model';
import { countOf, verdictOf } from './need';
import { hasRunOut, type Outcomes } from './outcomes';
import type { Play } from './play';

/** Of a change that no script made. */
export interface Cause {
  by?: number;
  /** What happened, as the list's reason if it fails by this. */
  why?: string;
  /** Runs once the change is in place, and before scripts hear of it. */
  effects?(): void;
}

/** Statuses and expiries, and what follows from them. */
export class Progress<L extends List> {
  constructor(
    private readonly listener: ListListener<L>,
    private readonly callbacks: Callbacks,
    private readonly conditions: Conditions<L>,
    private readonly play: Play<L>,
    private readonly outcomes: Outcomes<L>,
  ) {}

  setStatus(list: L, task: Task, status: Status, cause: Cause = {}): void {
    const { by, why, effects } = cause;
    const previous = task.status;
    if (status === previous) return;
    this.play.change(list, () => {
      const parent = parentOf(list.tasks, task);
      task.status = status;
      this.listener.taskChanged(list, task, 'status');
      if (!isOpen(task)) this.play.leave(list, task);
      this.recount(list, parent);
      const announce = this.callbacks.prepare(list, 'StatusChange', 'onStatusChange', task.id, status, previous, by);
      // Decided before any listener runs, because one may call SetStatus again.
      const isFatal = status === 'failed' && isCritical(list, task);
      const completion = isFatal ? undefined : this.outcomes.decideIfDone(list);
      effects?.();
      announce();
      if (!isOpen(task) && list.tasks.includes(task)) {
        if (task.status === 'failed') this.failIfCritical(list, task, why);
        this.applyNeed(list, parent, task.status === 'complete', { by, why });
      }
      if (completion) this.outcomes.announceAndSettle(completion);
      if (!isOpen(task)) this.passMetParent(list);
    });
  }

  /** Brings the chip of a parent with `need` up to date. */
  recount(list: L, parent: Task | undefined): void {
    if (!parent?.need) return;
    const count = countOf(list.tasks, parent);
    parent.tally = count && [Math.min(count.done, count.needed), count.needed];
    this.listener.taskChanged(list, parent, 'tally');
  }

  applyNeed(list: L, parent: Task | undefined, afterSuccess: boolean, cause?: Cause): void {
    const count = parent && isOpen(parent) && list.alive && !list.isOver && countOf(list.tasks, parent);
    const verdict = count && verdictOf(count, afterSuccess);
    if (parent && verdict) this.setStatus(list, parent, verdict, cause);
  }

  /** Completes a parent whose turn has come, if enough of its sub-objectives were given as complete. */
  passMetParent(list: L): void {
    const parent = activeTask(list);
    const count = parent?.need && !parent.inPlay && countOf(list.tasks, parent);
    if (count && count.done >= count.needed) this.applyNeed(list, parent, true);
  }

  /** Of a task's timer, or of the clock. */
  announceExpiry(list: L, task: Task | undefined): void {
    if (list.isOver) return;
    const { callbacks, outcomes } = this;
    this.play.change(list, () => {
      if (task) {
        this.conditions.expired(list, task, () => callbacks.prepare(list, 'TaskTimerEnd', 'onTaskTimerEnd', task.id)());
        return;
      }
      callbacks.prepare(list, 'TimerEnd', 'onTimerEnd')();
      if (list.alive && list.failOnTimeout && hasRunOut(list)) outcomes.fail(list, 'timeout');
    });
  }

  private failIfCritical(list: L, task: Task, why: string | undefined): void {
    const reason = (typeof task.critical === 'string' && task.critical) || why || task.text || undefined;
    if (list.alive && isCritical(list, task)) this.outcomes.fail(list, 'objective', reason);
  }
}
