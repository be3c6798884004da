import type { Log } from '../core/log';
import type { Clock } from '../core/ports';
import { reasonOf } from '../shared/console-text';

const TOLERATED_ERRORS = 10;
const WINDOW_MS = 60_000;

export type PartName = 'framework' | 'storage' | 'publishing';

/** Catches the errors of a part that the core can do without, and switches it off when it keeps failing. */
export class CircuitBreaker {
  private failedAt: number[] = [];
  private off = false;
  private readonly catchUps: (() => void)[] = [];

  constructor(
    readonly name: PartName,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  get isOn(): boolean {
    return !this.off;
  }

  /** Whether the work ran to its end. */
  run(work: () => void): boolean {
    if (this.off) return false;
    try {
      work();
      return true;
    } catch (error) {
      this.failed(error);
      return false;
    }
  }

  /** What the work gave, unless it failed or the part is off. */
  attempt<T>(work: () => T): T | undefined {
    let result: T | undefined;
    this.run(() => {
      result = work();
    });
    return result;
  }

  /** Says how the part makes up for what it missed while it was off. */
  onEnable(catchUp: () => void): void {
    this.catchUps.push(catchUp);
  }

  enable(): void {
    this.off = false;
    this.failedAt = [];
    for (const catchUp of this.catchUps) catchUp();
  }

  private failed(error: unknown): void {
    const now = this.clock.now();
    this.failedAt = [...this.failedAt.filter((at) => now - at < WINDOW_MS), now];
    this.log.complain(`${this.name} failed: ${reasonOf(error)}`);
    if (this.failedAt.length <= TOLERATED_ERRORS) return;
    this.off = true;
    this.log.say(
      `${this.name} is switched off after more than ${TOLERATED_ERRORS} errors in a minute. ` +
        `Lists carry on without it. To switch it on again: taskui enable ${this.name}`,
    );
  }
}

export type Breakers = Record<PartName, CircuitBreaker>;

export function createBreakers(clock: Clock, log: Log): Breakers {
  const breaker = (name: PartName): CircuitBreaker => new CircuitBreaker(name, clock, log);
  return { framework: breaker('framework'), storage: breaker('storage'), publishing: breaker('publishing') };
}
