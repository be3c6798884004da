import { types } from 'node:util';
import type { Callable } from '../../host/codec';
import type { Functions } from '../../host/functions';
import type { Usage } from '../../host/resource';

interface Timer {
  run(): unknown;
  delay: number;
  since: number;
  repeats: boolean;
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

  #arm(repeats: boolean, fn: unknown, delay: unknown, args: unknown[]): number {
    if (typeof fn !== 'function') throw new TypeError(`Callback must be a function. Received ${fn}`);
    const run = (): unknown => this.functions.guard(fn as Callable, args);
    const wholeDelay = Math.trunc(Math.min(Math.max(Number(delay) || 1, 1), 2 ** 31 - 1));
    this.#armed.set(++this.#lastId, { run, delay: wholeDelay, since: this.lastTick, repeats });
    return this.#lastId;
  }

  /** An object, as in Node. Its number clears nothing. */
  #handle(id: number): object {
    const handle = { id, ref: () => handle, unref: () => handle, hasRef: () => true, [Symbol.toPrimitive]: () => id };
    return handle;
  }

  #everyTick(fn: Callable): number {
    let isWaiting = false;
    const carryOn = (): void => {
      isWaiting = false;
    };
    const run = (): void => {
      const result = isWaiting || this.functions.guard(fn, []);
      if (!types.isPromise(result)) return;
      isWaiting = true;
      this.functions.realm.follow(result, carryOn, carryOn);
    };
    this.#armed.set(++this.#lastId, { run, delay: Number.NEGATIVE_INFINITY, since: this.lastTick, repeats: true });
    return this.#lastId;
  }

  get globals(): Record<string, unknown> {
    const timer =
      (repeats: boolean) =>
      (fn: unknown, delay: unknown, ...args: unknown[]): object =>
        this.#handle(this.#arm(repeats, fn, delay, args));
    const clear = (handle?: { id?: number }): void => void this.#armed.delete(handle?.id ?? 0);
    return {
      setTimeout: timer(false),
      setInterval: timer(true),
      setImmediate: (fn: unknown, ...args: unknown[]) => timer(false)(fn, 0, ...args),
      setTick: (fn: Callable) => this.#everyTick(fn),
      clearTimeout: clear,
      clearInterval: clear,
      clearImmediate: clear,
      clearTick: (id: number) => clear({ id }),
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
      this.functions.enter(timer.run);
    }
    this.lastTick = now;
  }
}
