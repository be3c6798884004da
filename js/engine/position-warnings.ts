import type { Log } from '../core/log';
import type { Task } from '../core/model';
import type { ListEvents } from './events';
import type { ServerList } from './model';
import type { Ports } from './ports';

const NEED_POSITIONS = ['arriveWithin', 'within', 'interact', 'entity', 'netId'] as const;

/** Says once that a field cannot work without OneSync. */
export function positionWarnings(ports: Pick<Ports, 'hasOneSync'>, log: Log): Partial<ListEvents> {
  function check({ owner }: ServerList, task: Task): void {
    if (!(task.arriveWithin || task.within || task.interact || task.target) || ports.hasOneSync()) return;
    for (const field of NEED_POSITIONS.filter((name) => task[name])) {
      log.warnOnce(
        field,
        `${owner}: ${field} needs OneSync: without it, the server knows no positions and nobody arrives`,
      );
    }
  }
  return {
    added(list): void {
      for (const task of list.tasks) check(list, task);
    },
    taskAdded: check,
    taskChanged: check,
  };
}
