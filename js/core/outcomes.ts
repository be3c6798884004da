import type { SummaryRow } from '../shared/page';
import { type FailCause, isComplete, type Outcome } from '../shared/rules';
import type { Callbacks } from './callbacks';
import type { Countdowns } from './countdowns';
import { toMs } from './durations';
import type { ListListener, Postpone } from './listener';
import type { List } from './model';
import type { Play } from './play';
import type { Registry } from './registry';
import type { Scheduler } from './scheduler';

export const hasRunOut = ({ timer }: List): boolean => timer?.endsAt === undefined && !timer?.heldMs;

/** Its time ran out while its owner was away, and it will fail when the owner has heard of that. */
export const isTimedOut = (list: List): boolean =>
  Boolean(list.failOnTimeout) && list.overdue.includes('clock') && hasRunOut(list);

export const outcomeCallback = ({ outcome }: List): 'onFail' | 'onComplete' =>
  outcome === 'failed' ? 'onFail' : 'onComplete';

/** An outcome that scripts have yet to hear of. */
export interface Decision<L> {
  list: L;
  tellScripts(): void;
  /** Its callback waits for the list's owner. */
  isPostponed: boolean;
}

/** How a list completes or fails, and `autoClose`. */
export class Outcomes<L extends List> {
  constructor(
    private readonly scheduler: Scheduler,
    private readonly listener: ListListener<L>,
    private readonly postpone: Postpone<L>,
    private readonly callbacks: Callbacks,
    private readonly registry: Registry<L>,
    private readonly countdowns: Countdowns<L>,
    private readonly play: Play<L>,
  ) {}

  completeIfDone(list: L): void {
    const completion = this.decideIfDone(list);
    if (completion) this.announceAndSettle(completion);
  }

  announceAndSettle({ list, tellScripts, isPostponed }: Decision<L>): void {
    tellScripts();
    if (!isPostponed) this.listener.settled(list);
    this.listener.announced(list);
  }

  decideIfDone(list: L): Decision<L> | undefined {
    const completes = !list.outcome && list.autoComplete !== false && isComplete(list.tasks) && !isTimedOut(list);
    return completes ? this.decide(list, 'complete', Boolean(list.isStrict)) : undefined;
  }

  complete(list: L, summary?: SummaryRow[]): boolean {
    if (list.outcome || isTimedOut(list)) return false;
    if (summary) list.summary = summary;
    this.play.change(list, () => this.announceAndSettle(this.decide(list, 'complete', true)));
    return true;
  }

  fail(list: L, cause: FailCause, reason?: string): boolean {
    if (list.outcome) return false;
    list.failCause = cause;
    list.failReason = reason;
    this.listener.headerChanged(list, 'failCause');
    if (reason !== undefined) this.listener.headerChanged(list, 'failReason');
    this.play.change(list, () => this.announceAndSettle(this.decide(list, 'failed', true)));
    return true;
  }

  /** For an outcome whose callback had to wait. Its event has been raised. */
  announceLate(list: L): void {
    this.callbacks.prepare(list, undefined, outcomeCallback(list), list.failReason)();
    this.listener.settled(list);
  }

  /** On a list that has its outcome already, the seconds count from now. */
  armClosing(list: L): void {
    this.scheduler.cancel(list.closing);
    list.closing = undefined;
    const closes = list.outcome && list.autoClose !== undefined && !list.overdue.includes('outcome');
    if (closes) this.closeIn(list, toMs(list.autoClose ?? 0));
  }

  closeIn(list: L, ms: number): void {
    list.closing = this.scheduler.after(ms, () => this.registry.destroy(list));
  }

  private decide(list: L, outcome: Outcome, isOver: boolean): Decision<L> {
    const { listener } = this;
    list.outcome = outcome;
    listener.headerChanged(list, 'outcome');
    if (list.summary) listener.headerChanged(list, 'summary');
    if (isOver) {
      list.isOver = true;
      if (outcome === 'complete') listener.headerChanged(list, 'isOver');
      this.countdowns.rearmAll(list);
    }
    const isPostponed = this.postpone(list, 'outcome', this.scheduler.now());
    this.armClosing(list);
    listener.decided(list);
    const event = outcome === 'failed' ? 'Fail' : 'Complete';
    const callback = isPostponed ? undefined : outcomeCallback(list);
    return { list, isPostponed, tellScripts: this.callbacks.prepare(list, event, callback, list.failReason) };
  }
}
