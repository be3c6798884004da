import { isDelivery } from '../../shared/rules';
import type { Countdowns } from '../countdowns';
import { toMs } from '../durations';
import type { List, Task } from '../model';
import type { Presence, PresenceState } from '../presence';
import type { Scheduler } from '../scheduler';
import type { Steps } from '../steps';
import { type Condition, FAST_POLL_MS, RETRY_MS } from './condition';

/** `stayFor`: the objective's timer runs while someone is there, and completes it. */
export function stay<L extends List>(
  scheduler: Scheduler,
  presence: Presence<L>,
  countdowns: Countdowns<L>,
  steps: Steps<L>,
): Condition<L> {
  /** When a stay that has had its time, and has not counted, is tried again. */
  const retryAt = new WeakMap<Task, number>();

  function finish(list: L, task: Task, { by, present = [] }: PresenceState): void {
    // Half a poll early, so that the poll at which it is due does not just miss it.
    retryAt.set(task, scheduler.now() + RETRY_MS - FAST_POLL_MS / 2);
    if (task.who || isDelivery(task)) steps.take({ list, task, player: by, way: 'shared' });
    else present.some((player) => ['counted', 'held'].includes(steps.take({ list, task, player, way: 'stay' })));
  }

  function look(list: L, task: Task): number | undefined {
    const state = presence.read(list, task);
    const at = retryAt.get(task);
    if (!state.isMet) stop(list, task);
    else if (at !== undefined && scheduler.now() >= at) finish(list, task, state);
    else if (at === undefined && !task.timer) countdowns.start(list, task, toMs(task.stayFor ?? 0));
    return state.needsPolling ? FAST_POLL_MS : undefined;
  }

  function stop(list: L, task: Task): void {
    retryAt.delete(task);
    if (!list.isOver) countdowns.stop(list, task);
  }

  return {
    appliesTo: (task) => task.arriveWithin && task.stayFor,
    ended: stop,
    look,
    reported: look,
    expired(list, task): void {
      const state = presence.read(list, task);
      if (state.isMet) finish(list, task, state);
    },
  };
}
