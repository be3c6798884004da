import { isDelivery } from '../../shared/rules';
import type { List } from '../model';
import type { Steps } from '../steps';
import type { Condition } from './condition';

/** `arriveWithin` by itself. It is not polled for: it waits for a game to report it. */
export function arrival<L extends List>(steps: Steps<L>): Condition<L> {
  return {
    appliesTo: (task) => task.arriveWithin && !task.who && !task.stayFor && !isDelivery(task),
    reported(list, task, player): undefined {
      steps.take({ list, task, player, way: 'arrival' });
    },
  };
}
