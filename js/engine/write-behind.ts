import { DeferredJob, type Scheduler } from '../core/scheduler';
import type { CircuitBreaker } from './circuit-breaker';

const TICK_MS = 50;
/** More than this is spread over the ticks of the delay. */
const WORK_PER_TICK = 1000;

interface Pace<T> {
  delayMs: number;
  retryMs: number;
  workOf(value: T): number;
}

interface Change<T> {
  value: T;
  work: number;
}

/** Keeps a copy of some values elsewhere: changes are merged, and one that could not be written is tried again. */
export class WriteBehind<T> {
  /** Oldest first. */
  readonly unwritten = new Map<string, Change<T>>();
  private readonly flushing: DeferredJob;
  private work = 0;
  /** The most work that has waited since none did. */
  private mostWork = 0;
  /** When the last share was written, while more are to follow. */
  private sharedAt: number | undefined;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly breaker: CircuitBreaker,
    private readonly copy: { write(id: string, value: T): void },
    private readonly pace: Pace<T>,
  ) {
    this.flushing = new DeferredJob(scheduler, () => this.writeShare());
    breaker.onEnable(() => this.flush());
  }

  get unwrittenIds(): string[] {
    return [...this.unwritten.keys()];
  }

  mark(id: string, value: T): void {
    this.put(id, { value, work: this.pace.workOf(value) });
    if (this.breaker.isOn) this.flushing.request(this.work > WORK_PER_TICK ? 0 : this.pace.delayMs);
  }

  /** Without the delay. Gives whether it was written. */
  writeOrRetry(id: string, value: T): boolean {
    this.put(id, { value, work: this.pace.workOf(value) });
    const isWritten = this.breaker.run(() => this.writeNow(id));
    if (!isWritten && this.breaker.isOn) this.flushing.request(this.pace.retryMs);
    return isWritten;
  }

  /** For values that have just been read from the copy. */
  markAllWritten(): void {
    for (const id of this.unwrittenIds) this.take(id);
  }

  /** Throws if a change is waiting and cannot be written. */
  writeNow(id: string): void {
    const change = this.unwritten.get(id);
    if (!change) return;
    this.copy.write(id, change.value);
    this.take(id);
  }

  /** Whether the copy of this value is now up to date. Earlier changes are written with it, unless they are many. */
  tryNow(id: string): boolean {
    if (!this.unwritten.has(id)) return true;
    if (this.work > WORK_PER_TICK) return this.breaker.run(() => this.writeNow(id));
    this.flush();
    return !this.unwritten.has(id);
  }

  flush(): void {
    this.writeSome(Number.POSITIVE_INFINITY);
  }

  /** At this rate no change waits longer than the delay. The first share also has what waited before the rest came. */
  private writeShare(): void {
    const [now, last] = [this.scheduler.now(), this.sharedAt];
    const share = (this.mostWork * Math.max(now - (last ?? now), TICK_MS)) / Math.max(this.pace.delayMs, TICK_MS);
    this.sharedAt = now;
    this.writeSome(last === undefined ? share + WORK_PER_TICK : share);
  }

  private writeSome(work: number): void {
    const ids: string[] = [];
    let left = work;
    for (const [id, change] of this.unwritten) {
      if (left <= 0) break;
      left -= change.work;
      ids.push(id);
    }
    let hasFailed = false;
    for (const id of ids) {
      // Taken out first, because a state bag's listener may change the list while it is being written.
      const change = this.take(id);
      if (!change || this.breaker.run(() => this.copy.write(id, change.value))) continue;
      hasFailed = true;
      if (!this.unwritten.has(id)) this.put(id, change);
    }
    if (hasFailed || this.unwritten.size === 0) this.sharedAt = undefined;
    if (this.unwritten.size > 0 && this.breaker.isOn) this.flushing.request(hasFailed ? this.pace.retryMs : 0);
  }

  private put(id: string, change: Change<T>): void {
    this.work += change.work - (this.unwritten.get(id)?.work ?? 0);
    this.mostWork = Math.max(this.mostWork, this.work);
    this.unwritten.set(id, change);
  }

  private take(id: string): Change<T> | undefined {
    const change = this.unwritten.get(id);
    this.unwritten.delete(id);
    this.work -= change?.work ?? 0;
    if (this.unwritten.size === 0) [this.mostWork, this.sharedAt] = [0, undefined];
    return change;
  }
}
