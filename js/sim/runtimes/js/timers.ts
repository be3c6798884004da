import { types } from 'node:util';
import type { Callable } from '../../host/codec';
import type { Functions } from '../../host/functions';
import type { Usage } from '../../host/resource';

interface Timer {
  fn: Callable;
  args: unknown[];
  delay: number;
  since: number;
  repeats: boolean;
  /** For the promise that a `setTick` handler returned. */
  isWaiting: boolean;
}

const EVERY_TICK = Number.NEGATIVE_INFINITY;

/** An object, as in Node. Its number clears nothing. */
class Handle {
  constructor(readonly id: number) {}

  ref(): this {
    return this;
  }

  unref(): this {
    return this;
  }

  hasRef(): boolean {
    return true;
  }

  [Symbol.toPrimitive](): number {
    return this.id;
  }
}

/**
 * FiveM's timers. They count from the last tick, so one that is set late in a tick fires early, and they fire only
 * once their delay is exceeded, so an interval drifts.
 */
export class Timers {
  readonly #armed = new Map<number, Timer>();
  #lastId = 0;

  constructor(
    private readonly functions: Functions,
    private readonly usage: Usage,
    private lastTick: number,
  ) {}

  #arm(repeats: boolean, fn: Callable, delay: number, args: unknown[]): number {
    this.#armed.set(++this.#lastId, { fn, args, delay, since: this.lastTick, repeats, isWaiting: false });
    return this.#lastId;
  }

  #run(timer: Timer): void {
    const result = timer.isWaiting || this.functions.guard(timer.fn, timer.args);
    if (timer.delay !== EVERY_TICK || !types.isPromise(result)) return;
    timer.isWaiting = true;
    const carryOn = (): void => {
      timer.isWaiting = false;
    };
    this.functions.realm.follow(result, carryOn, carryOn);
  }

  get globals(): Record<string, unknown> {
    const timer =
      (repeats: boolean) =>
      (fn: unknown, delay: unknown, ...args: unknown[]): Handle => {
        if (typeof fn !== 'function') throw new TypeError(`Callback must be a function. Received ${fn}`);
        const wholeDelay = Math.trunc(Math.min(Math.max(Number(delay) || 1, 1), 2 ** 31 - 1));
        return new Handle(this.#arm(repeats, fn as Callable, wholeDelay, args));
      };
    const clear = (handle?: { id?: number }): void => void this.#armed.delete(handle?.id ?? 0);
    return {
      setTimeout: timer(false),
      setInterval: timer(true),
      setImmediate: (fn: unknown, ...args: unknown[]) => timer(false)(fn, 0, ...args),
      setTick: (fn: Callable) => this.#arm(true, fn, EVERY_TICK, []),
      clearTimeout: clear,
      clearInterval: clear,
      clearImmediate: clear,
      clearTick: (id: number) => void this.#armed.delete(id),
    };
  }

  tick(now: number): void {
    if (this.#armed.size > 0) this.usage.armedTicks++;
    const newest = this.#lastId;
    for (const [id, timer] of this.#armed) {
      if (id > newest || now - timer.since <= timer.delay) continue;
      if (!timer.repeats) this.#armed.delete(id);
      timer.since = now;
      this.usage.wakeUps++;
      this.functions.enter(() => this.#run(timer));
    }
    this.lastTick = now;
  }
}
