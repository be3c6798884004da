import { Refusal } from '../shared/api/reading';
import { LIMITS } from '../shared/limits';
import { heldTimer, msLeft, msToKeep, toMs } from './durations';
import type { ListListener, Postpone } from './listener';
import type { List, Task } from './model';
import type { Scheduler } from './scheduler';

/** A list's clock and its tasks' timers. Where `task` is undefined, a method means the clock. */
export class Countdowns<L extends List> {
  constructor(
    private readonly scheduler: Scheduler,
    private readonly listener: ListListener<L>,
    private readonly postpone: Postpone<L>,
    private readonly announceExpiry: (list: L, task: Task | undefined) => void,
  ) {}

  /** Tells nobody, so it is for a list or task that is yet to be added. A restored timer may start overdue. */
  arm(list: L, task: Task | undefined, ms: number): void {
    const holder = task ?? list;
    this.scheduler.cancel(holder.timer?.alarm);
    if (list.paused || list.isOver) holder.timer = heldTimer(ms);
    else {
      const alarm = this.scheduler.after(ms, () => {
        this.stop(list, task);
        // The end of a stay has no callback to wait for.
        const waits = !task?.stayFor && this.postpone(list, task?.key ?? 'clock', alarm.at);
        if (!waits) this.announceExpiry(list, task);
      });
      holder.timer = { endsAt: alarm.at, heldMs: 0, alarm };
    }
  }

  start(list: L, task: Task | undefined, ms: number): void {
    this.arm(list, task, ms);
    this.changed(list, task);
  }

  /** A task's chip goes, while a clock stays at 00:00. */
  stop(list: L, task: Task | undefined): void {
    const holder = task ?? list;
    if (!holder.timer) return;
    this.scheduler.cancel(holder.timer.alarm);
    holder.timer = task ? undefined : heldTimer(0);
    this.changed(list, task);
  }

  /** Gives the seconds left. Taking a timer that had time on it to 0 is an expiry. */
  set(list: L, task: Task | undefined, ms: number): number {
    if (ms > LIMITS.timerSeconds * 1000) throw new Refusal('seconds would take the timer past 365 days');
    if (ms > 0) {
      this.start(list, task, ms);
      return Math.ceil(ms / 1000);
    }
    const { timer } = task ?? list;
    if (timer && msToKeep(timer, this.scheduler.now()) > 0) {
      this.stop(list, task);
      this.announceExpiry(list, task);
    }
    return 0;
  }

  add(list: L, task: Task | undefined, seconds: number): number {
    const { timer } = task ?? list;
    const left = this.set(list, task, (timer ? msLeft(timer, this.scheduler.now()) : 0) + toMs(seconds));
    if (!task && list.timer && list.alive) this.listener.flashed(list, seconds);
    return left;
  }

  setPaused(list: L, paused: boolean): void {
    if (list.paused === paused) return;
    list.paused = paused;
    this.listener.headerChanged(list, 'paused');
    this.rearmAll(list);
  }

  /** Stops or starts each timer where it stands, as the list's state now asks. */
  rearmAll(list: L): void {
    const now = this.scheduler.now();
    for (const task of [undefined, ...list.tasks]) {
      const { timer } = task ?? list;
      const ms = timer ? msToKeep(timer, now) : 0;
      if (ms > 0) this.start(list, task, ms);
    }
  }

  private changed(list: L, task: Task | undefined): void {
    if (task) this.listener.taskChanged(list, task, 'timer');
    else this.listener.headerChanged(list, 'timer');
  }
}
