import type { Log } from '../../../core/log';
import type { Scheduler } from '../../../core/scheduler';
import { reasonOf } from '../../../shared/console-text';
import type { Done, SecondStore } from '../../../shared/second-store';

const PATIENCE_MS = { least: 10_000, most: 600_000 };
/** After a hitch, an answer that is waiting gets its turn before the request is given up on. */
const LAST_CHANCE_MS = 1000;
const LONGEST_PAUSE_MS = 60_000;
/** Failures that are closer together than this are one outage. */
const CALM_MS = 30_000;
/** Attempts for which a store that has not started is no news. */
const QUIET_ATTEMPTS = 2;
/** Fewer failures in a row are a hiccup, in which nobody has restored a backup. */
const FAILURES_OF_AN_OUTAGE = 3;
const REASON_LENGTH = 200;

/** 1, 2, 4 seconds and so on. */
export const pauseAfter = (failures: number): number => Math.min(500 * 2 ** failures, LONGEST_PAUSE_MS);

export interface Request {
  /** Its failure belongs to an outage that has been reported. */
  isRetry: boolean;
  send(done: Done): void;
  /** Says what is wrong with a result, if anything is. */
  fault?(result: unknown): string | undefined;
  /** Called once. A request that failed may take effect all the same, then or later. */
  settled(succeeded: boolean, result?: unknown): void;
  /** It succeeded after it had been given up on. */
  late?(result: unknown): void;
}

function describe(error: unknown): string {
  const isBareTable = typeof error === 'object' && error !== null && !('message' in error);
  const text = isBareTable ? JSON.stringify(error) : reasonOf(error);
  // A Lua error comes in colour, with its stack.
  return text.replace(/\^\d|\n.*/gs, '').slice(0, REASON_LENGTH);
}

/** Asks a store that cannot be relied on: every request settles once, and an outage slows them and is said once. */
export class Link {
  /** Why the last request failed, unless one has succeeded since. */
  problem: string | undefined;
  private failures = 0;
  private failedAt = Number.NEGATIVE_INFINITY;
  private news: 'unsaid' | 'said' | undefined;
  private patienceMs = PATIENCE_MS.least;
  /** Each settles its request as failed. */
  private readonly open = new Set<() => void>();

  constructor(
    private readonly store: Pick<SecondStore, 'name' | 'absence'>,
    private readonly scheduler: Scheduler,
    private readonly log: Log,
    private readonly outageEnded: () => void,
  ) {}

  get unanswered(): number {
    return this.open.size;
  }

  get isFailing(): boolean {
    return this.failures > 0;
  }

  /** How long the store is to be left alone. */
  get pauseMs(): number {
    return this.isFailing ? Math.max(this.failedAt + pauseAfter(this.failures) - this.scheduler.now(), 0) : 0;
  }

  ask(request: Request): void {
    const { scheduler, open } = this;
    const sentAt = scheduler.now();
    const failuresBefore = this.failures;
    let answered = false;
    const settle = (succeeded = false, result?: unknown): void => {
      open.delete(settle);
      scheduler.cancel(alarm);
      request.settled(succeeded, result);
    };
    const fail = (problem: string, isAbsent = false): void => {
      if (!open.has(settle)) return;
      this.failed(problem, { isRetry: request.isRetry, isAbsent, failuresBefore });
      settle();
    };
    const done: Done = (error, result) => {
      if (answered) return;
      answered = true;
      const problem = error ? describe(error) : request.fault?.(result);
      if (problem !== undefined) return fail(problem);
      const endsOutage = this.news === 'said' && this.failures >= FAILURES_OF_AN_OUTAGE;
      this.succeeded(scheduler.now() - sentAt);
      if (open.has(settle)) settle(true, result);
      else request.late?.(result);
      if (endsOutage) this.outageEnded();
    };
    const silence = `no answer in ${Math.round(this.patienceMs / 1000)} s`;
    let alarm = scheduler.after(this.patienceMs - LAST_CHANCE_MS, () => {
      alarm = scheduler.after(LAST_CHANCE_MS, () => fail(silence));
    });
    open.add(settle);
    try {
      const absence = this.store.absence();
      if (absence === undefined) request.send(done);
      else fail(absence, true);
    } catch (error) {
      fail(describe(error));
    }
  }

  /** For a store that has just started: it will answer nothing from before, and deserves a fresh try. */
  reset(): void {
    for (const abandon of [...this.open]) abandon();
    this.failures = 0;
  }

  private succeeded(tookMs: number): void {
    this.failures = 0;
    this.problem = undefined;
    if (this.news === 'said') this.news = undefined;
    // A store that is always slow would otherwise never be heard.
    this.patienceMs = Math.min(Math.max(2 * tookMs, PATIENCE_MS.least), PATIENCE_MS.most);
  }

  private failed(problem: string, request: { isRetry: boolean; isAbsent: boolean; failuresBefore: number }): void {
    const now = this.scheduler.now();
    if (this.problem === undefined && !request.isRetry && now - this.failedAt > CALM_MS) this.news = 'unsaid';
    // Requests that were out together fail together, and count once.
    this.failures = Math.max(Math.min(this.failures + 1, request.failuresBefore + 1), this.failures);
    this.failedAt = now;
    this.problem = problem;
    if (this.news !== 'unsaid' || (request.isAbsent && this.failures <= QUIET_ATTEMPTS)) return;
    this.news = 'said';
    this.log.say(
      `the second store ${this.store.name} is failing (${problem}). Lists carry on in KVP, and it is tried again`,
    );
  }
}
