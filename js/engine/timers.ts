import { Refusal } from '../shared/api/arguments';
import { LIMITS } from '../shared/limits';
import { HeaderSlot, TaskSlot } from '../shared/wire';
import type { Alarms } from './alarms';
import type { Changes } from './changes';
import type { Expiries } from './expiries';
import type { List, Task } from './model';
import { msLeft, msToKeep, toMs } from './time';

/** A list's clock and its tasks' timers. Where `task` is undefined, a method means the clock. */
export class Timers {
  constructor(
    private readonly alarms: Alarms,
    private readonly changes: Changes,
    private readonly expiries: Expiries,
  ) {}

  /** A restored timer may start overdue. */
  start(list: List, task: Task | undefined, ms: number): void {
    const holder = task ?? list;
    this.alarms.cancel(holder.timer?.alarm);
    if (list.paused) holder.timer = { alarm: undefined, heldMs: ms };
    else {
      const alarm = this.alarms.after(ms, () => {
        this.stop(list, task);
        this.expiries.ranOut(list, task, alarm.at);
      });
      holder.timer = { alarm, heldMs: 0 };
    }
    this.changed(list, task);
  }

  /** A task's chip goes, while a clock stays at 00:00. */
  stop(list: List, task: Task | undefined): void {
    const holder = task ?? list;
    if (!holder.timer) return;
    this.alarms.cancel(holder.timer.alarm);
    holder.timer = task ? undefined : { alarm: undefined, heldMs: 0 };
    this.changed(list, task);
  }

  /** Gives the seconds left. Taking a timer that had time on it to 0 is an expiry. */
  set(list: List, task: Task | undefined, ms: number): number {
    if (ms > LIMITS.timerSeconds * 1000) throw new Refusal('seconds would take the timer past 365 days');
    if (ms > 0) {
      this.start(list, task, ms);
      return Math.ceil(ms / 1000);
    }
    const { timer } = task ?? list;
    if (timer && msToKeep(timer, this.alarms.now()) > 0) {
      this.stop(list, task);
      this.expiries.announce(list, task);
    }
    return 0;
  }

  add(list: List, task: Task | undefined, seconds: number): number {
    const { timer } = task ?? list;
    const left = this.set(list, task, (timer ? msLeft(timer, this.alarms.now()) : 0) + toMs(seconds));
    if (!task && list.timer) this.changes.outbox.flash(list, seconds);
    return left;
  }

  setPaused(list: List, paused: boolean): void {
    if (list.paused === paused) return;
    list.paused = paused;
    this.changes.drawn(list, undefined, HeaderSlot.paused);
    const now = this.alarms.now();
    for (const task of [undefined, ...list.tasks]) {
      const { timer } = task ?? list;
      const ms = timer ? msToKeep(timer, now) : 0;
      if (ms > 0) this.start(list, task, ms);
    }
  }

  private changed(list: List, task: Task | undefined): void {
    this.changes.drawn(list, task, task ? TaskSlot.timer : HeaderSlot.clock);
  }
}
