import { isDelivery } from '../../shared/rules';
import type { List, Task } from '../model';
import type { Progress } from '../progress';
import type { World } from '../world';
import type { Condition } from './condition';

/** A wreck is no delivery. It looks just before the conditions that could take it for one. */
export function wreck<L extends List>({ entities, words }: World<L>, progress: Progress<L>): Condition<L> {
  function look(list: L, task: Task): undefined {
    const { handle, isVehicle, wasAlive } = task.target ?? {};
    if (!handle || !isVehicle || !wasAlive || !entities.exists(handle) || entities.isAlive(handle)) return;
    const isWanted = list.tasks.some(({ kill, target }) => kill && target?.handle === handle);
    if (!isWanted) progress.setStatus(list, task, 'failed', { why: words().wrecked });
  }

  return { appliesTo: isDelivery, look, reported: look };
}
