import type { List, Task } from '../model';
import type { Presence } from '../presence';
import type { Steps } from '../steps';
import { type Condition, SLOW_POLL_MS } from './condition';

/** `who = 'all'`: every member must be there at once. With `stayFor`, the stay does the looking. */
export function gathering<L extends List>(presence: Presence<L>, steps: Steps<L>): Condition<L> {
  function look(list: L, task: Task, reporter?: number): number | undefined {
    if (task.stayFor) return undefined;
    const { isMet, needsPolling, by } = presence.read(list, task);
    if (isMet) steps.take({ list, task, player: reporter ?? by, way: 'shared' });
    return needsPolling ? SLOW_POLL_MS : undefined;
  }

  return {
    appliesTo: (task) => task.arriveWithin && task.who,
    started: (list, task) => presence.count(list, task, 0),
    look,
    reported: look,
  };
}
