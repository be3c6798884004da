import type { Log } from '../../../core/log';
import type { Task } from '../../../core/model';
import { countOf } from '../../../core/need';
import { DeferredJob, type Scheduler } from '../../../core/scheduler';
import type { Reward } from '../../../shared/api/goods';
import { quoted } from '../../../shared/console-text';
import { neededTasks, subsOf } from '../../../shared/rules';
import type { ServerList } from '../../model';

/** Whether a modified game could complete these objectives without going anywhere. */
function canBeFinishedAnywhere(tasks: readonly Task[]): boolean {
  function isExposed(task: Task): boolean {
    const hasToBeNear = task.within && (task.coords || task.target);
    if ((task.trustClient || task.netEvent) && !hasToBeNear) return true;
    const needed = countOf(tasks, task)?.needed;
    return needed !== undefined && subsOf(tasks, task).filter(isExposed).length >= needed;
  }
  return tasks.length > 0 && neededTasks(tasks).every(isExposed);
}

/** Whether a list or a mission would pay a modified game at once. */
export function hasExposedReward(
  { reward, autoComplete }: { reward?: Reward; autoComplete?: boolean },
  tasks: readonly Task[],
): boolean {
  if (!reward || reward.minTime || autoComplete === false) return false;
  return canBeFinishedAnywhere(tasks);
}

export const EXPOSURE_WARNING =
  'has a reward, and a modified game can finish it at once from anywhere: give the reward a minTime, or an objective within';

/** Warns of a reward that a cheater could have at once. */
export class Exposure {
  private readonly changed = new Set<ServerList>();
  private readonly checking: DeferredJob;

  constructor(
    scheduler: Scheduler,
    private readonly log: Log,
  ) {
    this.checking = new DeferredJob(scheduler, () => {
      for (const list of this.changed) if (list.alive && !list.outcome) this.check(list);
      this.changed.clear();
    });
  }

  check(list: ServerList): void {
    const { id, owner, title, tasks } = list;
    if (!hasExposedReward(list, tasks)) return;
    this.log.warnOnce(`exposed ${owner} ${title}`, `${owner}: list ${quoted(id)} ${EXPOSURE_WARNING}`);
  }

  /** On the next tick, when a script has added all its objectives. */
  checkSoon(list: ServerList): void {
    this.changed.add(list);
    this.checking.request();
  }
}
