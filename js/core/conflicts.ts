// The fields of an objective that cannot be used together.
import { Refusal } from '../shared/api/reading';
import type { TaskFields } from '../shared/api/records';

const GOODS = ['requires', 'takes', 'gives'] as const;

/** `where` names the objective in a refusal. */
export function checkConflicts(task: TaskFields, where: string): void {
  const { stayFor, timeLimit, kill, who, entity } = task;
  if (stayFor && timeLimit)
    throw new Refusal(`${where}stayFor cannot be used with timeLimit: both need the timer chip`);
  const goods = (task.requires || task.takes || task.gives) && GOODS.find((name) => task[name]);
  if (!goods) return;
  // With `each`, the entities go to the sub-objectives and `coords` stays here.
  const hasEntity = task.netId || (typeof entity === 'object' ? !entity.each : entity);
  const shared = kill ? 'kill' : who ? 'who' : hasEntity && task.coords && task.arriveWithin && 'a delivery';
  if (shared) throw new Refusal(`${where}${goods} cannot be used with ${shared}: no one player takes that step`);
}
