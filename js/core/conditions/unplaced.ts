import { quoted } from '../../shared/console-text';
import type { Log } from '../log';
import type { List, Task } from '../model';
import type { Scheduler } from '../scheduler';
import type { Condition } from './condition';

const PATIENCE_MS = 10_000;

/** The field that has nothing to apply to. */
function idleField({ entity, target, coords, kill, arriveWithin, interact }: Task): string | false | undefined {
  if (target) return !target.handle && (entity === true ? 'entity = true' : 'entity');
  if (kill) return 'kill';
  return !coords && (arriveWithin ? 'arriveWithin' : interact && 'interact');
}

/** Warns of an objective that cannot complete as it was meant to. A script has a while to give it its place. */
export function unplaced<L extends List>(scheduler: Scheduler, log: Log): Condition<L> {
  const dueAt = new WeakMap<Task, number>();

  function look(list: L, task: Task): number | undefined {
    if (!dueAt.has(task)) dueAt.set(task, scheduler.now() + PATIENCE_MS);
    const left = Math.ceil((dueAt.get(task) ?? 0) - scheduler.now());
    if (left > 0) return left;
    const problem = `objective ${quoted(task.id)} has ${idleField(task)}, but after 10 s in play nothing to apply it to`;
    const cure = `give it ${task.target || task.kill ? 'an entity' : 'coords or an entity'}`;
    log.warnCaller(list.owner + problem, `${list.owner}: list ${quoted(list.id)}: ${problem}: ${cure}`);
    return undefined;
  }

  return {
    appliesTo: idleField,
    started: (_list, task) => void dueAt.set(task, scheduler.now() + PATIENCE_MS),
    look,
  };
}
