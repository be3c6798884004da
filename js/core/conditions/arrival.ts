import { isDelivery } from '../../shared/rules';
import type { List } from '../model';
import type { Nearness } from '../nearness';
import type { Progress } from '../progress';
import type { Condition } from './condition';

/** `arriveWithin` by itself. It is not polled for: it waits for a game to report it. */
export function arrival<L extends List>(nearness: Nearness, progress: Progress<L>): Condition<L> {
  return {
    appliesTo: (task) => task.arriveWithin && !task.who && !task.stayFor && !isDelivery(task),
    reported(list, task, player): undefined {
      const isThere = nearness.isNear(list, task, player, task.arriveWithin ?? 0, true);
      if (isThere) progress.setStatus(list, task, 'complete', player);
    },
  };
}
