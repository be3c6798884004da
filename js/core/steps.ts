import { activeTask, keyReach, tasksInPlay } from '../shared/rules';
import type { TRUSTED_ACTIONS } from '../shared/wire';
import type { Conditions } from './conditions/conditions';
import type { Counters } from './counters';
import type { List, Task } from './model';
import type { Nearness } from './nearness';
import type { Progress } from './progress';
import type { Action, Participants } from './world';

/** What a player does to an objective. Each function checks who, when and where, and says whether it counted. */
export class Steps<L extends List> {
  constructor(
    private readonly players: Participants<L>,
    private readonly nearness: Nearness,
    private readonly conditions: Conditions<L>,
    private readonly counters: Counters<L>,
    private readonly progress: Progress<L>,
  ) {}

  /** Moves the counter one towards its goal, or without a goal completes the objective. */
  take(list: L, task: Task, player: number, metres = task.within): boolean {
    if (!this.allows(list, task, player, 'step', metres)) return false;
    const left = task.counter && task.counterGoal !== undefined ? task.counterGoal - task.counter.current : 0;
    if (left) this.counters.increment(list, task, Math.max(Math.min(left, 1), -1), player);
    else this.progress.setStatus(list, task, 'complete', player);
    return true;
  }

  /** The prompt's key. */
  use(list: L, task: Task, player: number): boolean {
    const hasPrompt = task.interact && (task.coords || task.target);
    return Boolean(hasPrompt) && this.take(list, task, player, keyReach(task));
  }

  trust(list: L, task: Task, player: number, action: (typeof TRUSTED_ACTIONS)[number]): void {
    if (!task.trustClient || !this.allows(list, task, player, action === 'failed' ? 'fail' : 'step', task.within))
      return;
    if (typeof action === 'number') this.counters.increment(list, task, action, player);
    else this.progress.setStatus(list, task, action, player);
  }

  /** Goes on to the next objectives while the player stands at their place too, with no allowance for speed. */
  arrive(list: L, first: Task, player: number): void {
    // A callback may reopen objectives, or add new ones, without end.
    const untried = new Set(list.tasks);
    let task: Task | undefined = first;
    while (task?.arriveWithin && task.inPlay && untried.delete(task)) {
      if (!this.players.may(list, task, player, 'arrive')) return;
      if (task !== first && !this.nearness.isNear(list, task, player, task.arriveWithin)) return;
      this.conditions.reported(list, task, player);
      task = list.alive && task.status === 'complete' ? activeTask(list) : undefined;
    }
  }

  private allows(list: L, task: Task, player: number, action: Action, metres: number | undefined): boolean {
    const { nearness } = this;
    // Inside a callback, `inPlay` may be behind.
    if (!list.alive || !tasksInPlay(list).includes(task) || !this.players.may(list, task, player, action)) return false;
    if (metres && (task.coords || task.target)) return nearness.isNear(list, task, player, metres);
    const lacksEntity = task.target && !task.target.isAway && !nearness.handleOf(task);
    return nearness.isInBucket(list, player) && !lacksEntity;
  }
}
