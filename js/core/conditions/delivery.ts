import { isDelivery } from '../../shared/rules';
import type { List, Task } from '../model';
import type { Presence } from '../presence';
import type { Steps } from '../steps';
import { type Condition, SLOW_POLL_MS } from './condition';

/** `arriveWithin` with an entity and `coords`. A poll would miss a drive through, so the driver's game reports it too. */
export function delivery<L extends List>(presence: Presence<L>, steps: Steps<L>): Condition<L> {
  function look(list: L, task: Task, bringer?: number): number | undefined {
    const { isMet, needsPolling, by } = presence.read(list, task, bringer !== undefined);
    if (isMet) steps.take({ list, task, player: bringer ?? by, way: 'shared' });
    return needsPolling ? SLOW_POLL_MS : undefined;
  }

  return {
    appliesTo: (task) => isDelivery(task) && !task.who && !task.stayFor,
    look,
    reported: (list, task, player) => (presence.brings(task, player) ? look(list, task, player) : undefined),
  };
}
