import { isDelivery } from '../../shared/rules';
import type { List, Task } from '../model';
import type { Scheduler } from '../scheduler';
import type { Steps } from '../steps';
import { type Condition, RETRY_MS } from './condition';

/** `arriveWithin` by itself. It is not polled for: it waits for a game to report it. */
export function arrival<L extends List>(scheduler: Scheduler, steps: Steps<L>): Condition<L> {
  /** Those who were refused. Their games' reports do not count until the next try. */
  const waiting = new WeakMap<Task, Set<number>>();

  function arrive(list: L, task: Task, player: number): undefined {
    if (waiting.get(task)?.has(player) || steps.take({ list, task, player, way: 'arrival' }) !== 'refused') return;
    const players = (waiting.get(task) ?? new Set<number>()).add(player);
    waiting.set(task, players);
    scheduler.after(RETRY_MS, () => players.delete(player) && appliesTo(task) && arrive(list, task, player));
  }

  const appliesTo = (task: Task): unknown => task.arriveWithin && !task.who && !task.stayFor && !isDelivery(task);
  return { appliesTo, reported: arrive };
}
