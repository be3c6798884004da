import type { Core } from '../../core/core';
import type { Overdue, Task } from '../../core/model';
import { outcomeCallback } from '../../core/outcomes';
import { CALLBACKS, type CallbackName } from '../../shared/api/fields';
import type { ServerList } from '../model';

/** How long an owner that has started may take to attach its callbacks. */
export const ATTACH_WITHIN_MS = 30_000;

export function expectedCallbacks(list: ServerList): CallbackName[] {
  return CALLBACKS.filter((name) => list.callbacks[name] || list.orphan?.expects.includes(name));
}

/** The callbacks that would run for it. */
function callbacksOf(list: ServerList, what: Overdue): CallbackName[] {
  if (what === 'outcome') return [outcomeCallback(list)];
  if (what !== 'clock') return ['onTaskTimerEnd'];
  return list.failOnTimeout ? ['onTimerEnd', 'onFail'] : ['onTimerEnd'];
}

export function postpone(list: ServerList, what: Overdue, at: number): boolean {
  const { orphan, callbacks } = list;
  if (!orphan) return false;
  const names = callbacksOf(list, what);
  const isOwnerAway = at <= (orphan.ownerStartedAt ?? at) && !names.some((name) => callbacks[name]);
  const isMissed = isOwnerAway || names.some((name) => !callbacks[name] && orphan.expects.includes(name));
  // Nothing overtakes what is still waiting.
  const waits = isMissed || list.overdue.length > 0;
  if (waits) list.overdue.push(what);
  return waits;
}

/** Announces what was postponed of a `persist` list, once its owner is there to hear it. */
export class Orphans {
  constructor(
    private readonly core: Pick<Core<ServerList>, 'scheduler' | 'progress' | 'outcomes' | 'play'>,
    private readonly store: { storeNow(list: ServerList): unknown },
  ) {}

  started(list: ServerList, task: Task): void {
    if (!list.callbacks.onTaskStart && list.orphan?.expects.includes('onTaskStart')) task.isStartOwed = true;
  }

  orphan(list: ServerList, expects: CallbackName[]): void {
    this.removed(list);
    list.orphan = { expects, ownerStartedAt: undefined, deadline: undefined };
  }

  removed(list: ServerList): void {
    this.core.scheduler.cancel(list.orphan?.deadline);
  }

  ownerStarted(list: ServerList): void {
    // The owner may have adopted it already, while its scripts loaded.
    if (!list.orphan || list.orphan.deadline) return;
    list.orphan.ownerStartedAt = this.core.scheduler.now();
    this.adopt(list, ATTACH_WITHIN_MS);
  }

  /** An outcome waits on for its own callback, which a later `Update` may bring. */
  updated(list: ServerList, gainedCallback: boolean): void {
    const name = outcomeCallback(list);
    const waits = list.overdue[0] === 'outcome' && !list.callbacks[name] && list.orphan?.expects.includes(name);
    if (gainedCallback && !waits) this.adopt(list);
  }

  /** Ends the wait, by default on the next tick. */
  adopt(list: ServerList, afterMs = 0): void {
    if (!list.orphan) return;
    this.core.scheduler.cancel(list.orphan.deadline);
    list.orphan.deadline = this.core.scheduler.after(afterMs, () => {
      list.orphan = undefined;
      while (list.alive && list.overdue.length > 0) this.announceNext(list);
    });
  }

  /** It is stored as heard first, so that a crash cannot repeat it. */
  private announceNext(list: ServerList): void {
    const { progress, outcomes, play } = this.core;
    const what = list.overdue.shift();
    // Its last objective may have been done while the clock stood at 0, and time added since.
    const couldNotComplete = what === 'clock' && list.failOnTimeout;
    if (what === 'outcome') outcomes.armClosing(list);
    this.store.storeNow(list);
    if (what === 'outcome') outcomes.announceLate(list);
    else
      progress.announceExpiry(
        list,
        list.tasks.find(({ key }) => key === what),
      );
    if (couldNotComplete && list.alive) play.change(list, () => outcomes.completeIfDone(list));
  }
}
