import type { Clock } from './ports';

export interface Alarm {
  readonly at: number;
  readonly order: number;
  readonly ring: () => void;
  /** Its place in the heap, or -1 once it has rung or been cancelled. */
  slot: number;
}

const before = (a: Alarm, b: Alarm): boolean => a.at < b.at || (a.at === b.at && a.order < b.order);

/** Everything that happens later: a binary heap, with one timer armed for its top and none when it is empty. */
export class Scheduler {
  private readonly heap: Alarm[] = [];
  private made = 0;
  private armed: { at: number; cancel: () => void } | undefined;
  private ringing = false;

  constructor(
    private readonly clock: Clock,
    private readonly onError: (error: unknown) => void,
  ) {}

  now(): number {
    return this.clock.now();
  }

  /** With no delay, it rings on the next tick. */
  after(ms: number, ring: () => void): Alarm {
    const alarm = { at: this.clock.now() + ms, order: this.made++, ring, slot: this.heap.length };
    this.heap.push(alarm);
    this.settle(alarm);
    this.arm();
    return alarm;
  }

  cancel(alarm: Alarm | undefined): void {
    if (!alarm || alarm.slot < 0) return;
    const last = this.heap.pop() as Alarm;
    if (last !== alarm) {
      last.slot = alarm.slot;
      this.settle(last);
    }
    alarm.slot = -1;
    this.arm();
  }

  private settle(alarm: Alarm): void {
    const { heap } = this;
    let slot = alarm.slot;
    const swapWith = (other: Alarm): void => {
      heap[slot] = other;
      [slot, other.slot] = [other.slot, slot];
    };
    while (slot > 0 && before(alarm, heap[(slot - 1) >> 1] as Alarm)) swapWith(heap[(slot - 1) >> 1] as Alarm);
    while (2 * slot + 1 < heap.length) {
      const left = heap[2 * slot + 1] as Alarm;
      const right = heap[2 * slot + 2];
      const child = right && before(right, left) ? right : left;
      if (!before(child, alarm)) break;
      swapWith(child);
    }
    heap[slot] = alarm;
    alarm.slot = slot;
  }

  private arm(): void {
    const top = this.heap[0];
    if (this.ringing || (top && this.armed && this.armed.at <= top.at)) return;
    this.armed?.cancel();
    this.armed = undefined;
    if (!top) return;
    const sleep = Math.max(top.at - this.clock.now(), 0);
    this.armed = { at: top.at, cancel: this.clock.wakeIn(sleep, () => this.wake()) };
  }

  private wake(): void {
    const now = this.clock.now();
    // Alarms set meanwhile wait for the next tick, so a chain of them cannot hold this one for ever.
    const firstNew = this.made;
    this.armed = undefined;
    this.ringing = true;
    for (let top = this.heap[0]; top && top.at <= now && top.order < firstNew; top = this.heap[0]) {
      this.cancel(top);
      try {
        top.ring();
      } catch (error) {
        this.onError(error);
      }
    }
    this.ringing = false;
    this.arm();
  }
}

/** Work that is asked for many times and done once, at the earliest time asked. */
export class Chore {
  private alarm: Alarm | undefined;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly work: () => void,
  ) {}

  request(withinMs = 0): void {
    if (this.alarm && this.alarm.at <= this.scheduler.now() + withinMs) return;
    this.scheduler.cancel(this.alarm);
    this.alarm = this.scheduler.after(withinMs, () => {
      this.alarm = undefined;
      this.work();
    });
  }
}
