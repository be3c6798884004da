import { Refusal } from '../shared/api/reading';
import { isOpen } from '../shared/rules';
import type { ListListener } from './listener';
import type { List, Task } from './model';
import type { Cause, Progress } from './progress';

/** Far above the error of adding fractions, and far below anything that a script means. */
const TOLERANCE = 1e-9;

function crosses(goal: number, from: number, to: number): boolean {
  return (from < goal && goal < to) || (to < goal && goal < from);
}

/** Ten times 0.1 is 0.9999999999999999, which a player reads as 1. */
function isAt(goal: number, from: number, to: number): boolean {
  const tolerance = Number.isInteger(to) ? 0 : TOLERANCE * Math.max(Math.abs(from), Math.abs(goal));
  return Math.abs(to - goal) <= Math.min(tolerance, Math.abs(to - from) / 2);
}

/** Counters, and the goals that complete their objectives. */
export class Counters<L extends List> {
  constructor(
    private readonly listener: ListListener<L>,
    private readonly progress: Progress<L>,
  ) {}

  set(list: L, task: Task, current: number | undefined, total: number | undefined, cause?: Cause): void {
    const goal = task.counterGoal;
    const before = task.counter?.current ?? current ?? 0;
    const isAtGoal = goal !== undefined && current !== undefined && isAt(goal, before, current);
    task.counter = current === undefined ? undefined : { current: isAtGoal ? goal : current, total: total ?? current };
    this.listener.taskChanged(list, task, 'counter');
    // A late count must not turn a failure into a payout.
    const canComplete = goal !== undefined && current !== undefined && isOpen(task);
    if (canComplete && (isAtGoal || crosses(goal, before, current)))
      this.progress.setStatus(list, task, 'complete', cause);
    else cause?.effects?.();
  }

  increment(list: L, task: Task, delta: number, cause?: Cause): boolean {
    if (!task.counter) return false;
    const current = task.counter.current + delta;
    if (!Number.isFinite(current)) throw new Refusal('delta would take the counter to infinity');
    this.set(list, task, current, task.counter.total, cause);
    return true;
  }
}
