import { parentOf, subsOf, tasksInPlay } from '../shared/rules';
import type { Callbacks } from './callbacks';
import type { Conditions } from './conditions/conditions';
import type { ListListener } from './listener';
import type { List, Task } from './model';

/** The one place that notices objectives coming into play and leaving it. */
export class Play<L extends List> {
  constructor(
    private readonly listener: ListListener<L>,
    private readonly callbacks: Callbacks,
    private readonly conditions: Conditions<L>,
  ) {}

  /**
   * Runs a change that can affect what is in play. Objectives start only when the outermost change to the list is done,
   * with all its callbacks, so that one which a callback removes never starts.
   */
  change(list: L, work?: () => void): void {
    this.callbacks.together(() => {
      list.changing++;
      list.isUnsettled = true;
      try {
        work?.();
      } finally {
        try {
          while (list.changing === 1 && list.isUnsettled && list.alive) this.settle(list);
        } finally {
          list.changing--;
        }
      }
    });
  }

  /** For a restored list, whose objectives have started before. */
  resume(list: L): void {
    for (const task of tasksInPlay(list)) {
      task.inPlay = true;
      if (task.hidden) task.revealed = true;
      this.listener.playChanged(list, task);
      this.conditions.watch(list, task);
    }
  }

  leave(list: L, task: Task): void {
    if (!task.inPlay) return;
    task.inPlay = false;
    if (task.isStartOwed) task.isStartOwed = false;
    this.conditions.ended(list, task);
    this.listener.playChanged(list, task);
  }

  /** Tells the listener of an objective that has become visible, and of those under it. */
  announceVisible(list: L, task: Task): void {
    for (const shown of [task, ...subsOf(list.tasks, task)]) this.listener.taskAdded(list, shown);
    this.listener.reordered(list);
  }

  /** Stops early when a callback changes the list, since what is in play must then be worked out again. */
  private settle(list: L): void {
    list.isUnsettled = false;
    const inPlay = tasksInPlay(list);
    for (const task of list.tasks) if (task.inPlay && !inPlay.includes(task)) this.leave(list, task);
    for (const task of inPlay) {
      const starts = !task.inPlay;
      this.reveal(list, task);
      if (starts) this.enter(list, task);
      // A listener of onSpawn may have changed the list already.
      if (list.callbacks.onTaskStart && task.inPlay && (starts || task.isStartOwed)) this.announceStart(list, task);
      if (list.isUnsettled || !list.alive) return;
    }
  }

  private announceStart(list: L, task: Task): void {
    if (task.isStartOwed) {
      task.isStartOwed = false;
      this.listener.taskChanged(list, task, 'isStartOwed');
    }
    this.callbacks.prepare(list, undefined, 'onTaskStart', task.id)();
  }

  /** Also for one that was in play already, since `UpdateTask` may have just hidden it or its parent. */
  private reveal(list: L, task: Task): void {
    for (const concealed of [parentOf(list.tasks, task), task]) {
      if (!concealed?.hidden || concealed.revealed) continue;
      concealed.revealed = true;
      this.announceVisible(list, concealed);
    }
  }

  private enter(list: L, task: Task): void {
    task.inPlay = true;
    this.conditions.started(list, task);
    this.listener.playChanged(list, task);
    this.listener.started(list, task);
  }
}
