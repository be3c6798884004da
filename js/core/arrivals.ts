import { activeTask } from '../shared/rules';
import type { Conditions } from './conditions/conditions';
import type { List, Task } from './model';
import type { Nearness } from './nearness';
import type { Participants } from './world';

export type ReportArrival<L> = (list: L, task: Task, player: number) => void;

/** A game says that its player has arrived. It goes on to the next objectives while the player is at their place too. */
export function arrivalReporter<L extends List>(
  players: Participants<L>,
  nearness: Nearness,
  conditions: Conditions<L>,
): ReportArrival<L> {
  return (list, first, player) => {
    // A callback may reopen objectives, or add new ones, without end.
    const untried = new Set(list.tasks);
    let task: Task | undefined = first;
    while (task?.arriveWithin && untried.delete(task) && players.may(list, task, player, 'arrive')) {
      // Only the first has an allowance for speed.
      if (task !== first && !nearness.isNear(list, task, player, task.arriveWithin)) return;
      conditions.reported(list, task, player);
      task = list.alive && task.status === 'complete' ? activeTask(list) : undefined;
    }
  };
}
