import { isDelivery } from '../../shared/rules';
import type { Countdowns } from '../countdowns';
import { toMs } from '../durations';
import type { List, Task } from '../model';
import type { Presence } from '../presence';
import type { Steps } from '../steps';
import { type Condition, FAST_POLL_MS } from './condition';

/** `stayFor`: the objective's timer runs while someone is there, and completes it. */
export function stay<L extends List>(presence: Presence<L>, countdowns: Countdowns<L>, steps: Steps<L>): Condition<L> {
  function look(list: L, task: Task): number | undefined {
    const { isMet, needsPolling } = presence.read(list, task);
    if (!isMet) countdowns.stop(list, task);
    else if (!task.timer) countdowns.start(list, task, toMs(task.stayFor ?? 0));
    return needsPolling ? FAST_POLL_MS : undefined;
  }

  return {
    appliesTo: (task) => task.arriveWithin && task.stayFor,
    ended: (list, task) => list.isOver || countdowns.stop(list, task),
    look,
    reported: look,
    expired(list, task): void {
      const { isMet, by } = presence.read(list, task);
      if (!isMet) return;
      if (task.who || isDelivery(task) || by === undefined) steps.take({ list, task, player: by, way: 'shared' });
      else steps.take({ list, task, player: by, way: 'stay' });
    },
  };
}
