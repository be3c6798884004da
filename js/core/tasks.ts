import { assignFields, TASK_FIELDS } from '../shared/api/fields';
import { type Objective, type Objectives, STAY_BESIDE_GOAL, type TaskFields } from '../shared/api/records';
import type { Id } from '../shared/api/values';
import { quoted } from '../shared/console-text';
import { parentOf, subsOf } from '../shared/rules';
import type { Conditions } from './conditions/conditions';
import { checkConflicts } from './conflicts';
import type { Countdowns } from './countdowns';
import { toMs } from './durations';
import type { ListListener } from './listener';
import type { Log } from './log';
import type { List, Task } from './model';
import type { Outcomes } from './outcomes';
import { planTask, planTasks, taskOf } from './plan';
import type { Play } from './play';
import type { Progress } from './progress';
import type { Targets } from './targets';

/** In shares of the radius. */
const MOST_OFFSET = 0.6;

/** Where there is something to find, the middle of the circle must not give it away. */
function moveCircle(task: Task): boolean {
  const hasSecret = Boolean(task.radius && (task.arriveWithin || task.interact));
  if (hasSecret === Boolean(task.offset)) return false;
  const [length, angle] = [MOST_OFFSET * Math.sqrt(Math.random()), 2 * Math.PI * Math.random()];
  task.offset = hasSecret ? [length * Math.cos(angle), length * Math.sin(angle)] : undefined;
  return true;
}

export interface TaskParts<L extends List> {
  listener: ListListener<L>;
  countdowns: Countdowns<L>;
  conditions: Conditions<L>;
  targets: Targets<L>;
  play: Play<L>;
  progress: Progress<L>;
  outcomes: Outcomes<L>;
}

/** Adds, changes and removes a list's objectives. */
export class Tasks<L extends List> {
  constructor(
    private readonly parts: TaskParts<L>,
    private readonly log: Log,
  ) {}

  /** Gives a list objectives that were planned for it, in place of any that it had. */
  install(list: L, tasks: Task[], objectives: Objectives): void {
    list.tasks = tasks;
    list.nextKey += tasks.length;
    tasks.forEach((task, index) => {
      this.prepare(list, task, objectives[index]?.[1]);
    });
  }

  add(list: L, objective: Objective, before: Id | undefined): void {
    const { listener, targets, play, progress } = this.parts;
    const { tasks } = list;
    const index = before === undefined ? tasks.length : tasks.indexOf(taskOf(list, before, 'options.before'));
    const task = planTask(objective, tasks, { key: list.nextKey, index, name: 'task', targets });
    play.change(list, () => {
      list.nextKey++;
      tasks.splice(index, 0, task);
      this.prepare(list, task, objective);
      listener.taskAdded(list, task);
      if (before !== undefined) listener.reordered(list);
      const parent = parentOf(tasks, task);
      progress.recount(list, parent);
      // The script may have more to add, so this neither fails the parent nor meets 'all'.
      const [done, needed] = parent?.tally ?? [];
      if (task.status === 'complete' && done === needed && parent?.need !== 'all')
        progress.applyNeed(list, parent, true);
    });
  }

  replace(list: L, objectives: Objectives): void {
    const { listener, targets, play } = this.parts;
    const tasks = planTasks(objectives, list.nextKey, targets);
    play.change(list, () => {
      this.drop(list, list.tasks);
      this.install(list, tasks, objectives);
      for (const task of tasks) listener.taskAdded(list, task);
      listener.reordered(list);
    });
  }

  remove(list: L, task: Task): void {
    const { listener, play, progress, outcomes } = this.parts;
    play.change(list, () => {
      const parent = parentOf(list.tasks, task);
      this.drop(list, [task, ...subsOf(list.tasks, task)]);
      listener.reordered(list);
      progress.recount(list, parent);
      progress.applyNeed(list, parent, false);
      progress.passMetParent(list);
      if (list.alive) outcomes.completeIfDone(list);
    });
  }

  update(list: L, task: Task, fields: TaskFields): void {
    const { listener, targets, play, progress } = this.parts;
    const { entity, netId } = fields;
    const retargets = entity !== undefined || netId !== undefined;
    const updated = retargets ? { ...task, entity: undefined, netId: undefined } : { ...task };
    assignFields(TASK_FIELDS, updated, fields);
    checkConflicts(updated, '');
    const target = targets.resolve(entity, netId, '', fields.isEntityDoubtful);
    if (fields.stayFor && task.counterGoal !== undefined) {
      const line = `${list.owner}: UpdateTask: stayFor ${STAY_BESIDE_GOAL}`;
      this.log.warnCaller(line, line);
    }
    play.change(list, () => {
      const { hidden: wasHidden, timeLimit: hadLimit, stayFor: hadStay } = task;
      if (retargets) Object.assign(task, { entity: undefined, netId: undefined, target });
      assignFields(TASK_FIELDS, task, fields, (name) => listener.taskChanged(list, task, name));
      if (retargets) {
        targets.expect(list, task);
        listener.taskChanged(list, task, 'target');
      }
      if (moveCircle(task)) listener.taskChanged(list, task, 'offset');
      if (fields.hidden || task.hidden !== wasHidden) {
        task.revealed = undefined;
        play.announceVisible(list, task);
      }
      const losesLimit = hadLimit && !task.timeLimit;
      const losesStay = task.stayFor ? fields.stayFor || !task.arriveWithin : hadStay;
      this.restartConditions(list, task, fields.timeLimit, Boolean(losesLimit || losesStay));
      const parent = parentOf(list.tasks, task);
      const counted = parent ? fields.optional !== undefined && parent : fields.need !== undefined && task;
      if (!counted) return;
      progress.recount(list, counted);
      progress.applyNeed(list, counted, true);
    });
  }

  /** For a number that a script of cc_lib had in `entity`, and that has turned out to be no handle. */
  ignoreEntity(list: L, task: Task): void {
    if (!list.alive || !list.tasks.includes(task)) return;
    const problem = `entity of objective ${quoted(task.id)} is ignored: it must be the handle of an entity (got ${task.entity})`;
    this.log.warnCaller(`${list.owner} no handle`, `${list.owner}: list ${quoted(list.id)}: ${problem}`);
    this.update(list, task, { entity: false });
  }

  private restartConditions(list: L, task: Task, newLimit: TaskFields['timeLimit'], losesTimer: boolean): void {
    const { listener, countdowns, conditions } = this.parts;
    if (task.tally && !task.need && !(task.who && task.arriveWithin)) {
      task.tally = undefined;
      listener.taskChanged(list, task, 'tally');
    }
    if (!task.inPlay || list.isOver) return;
    if (newLimit) countdowns.start(list, task, toMs(newLimit));
    else if (losesTimer) countdowns.stop(list, task);
    conditions.watch(list, task);
  }

  private prepare(list: L, task: Task, objective: Objective | undefined): void {
    const { countdowns, targets, progress } = this.parts;
    const seconds = objective?.timer?.timeLeft ?? 0;
    if (seconds > 0) countdowns.arm(list, task, toMs(seconds));
    moveCircle(task);
    targets.expect(list, task);
    progress.recount(list, task);
  }

  private drop(list: L, gone: Task[]): void {
    const { countdowns, play } = this.parts;
    for (const task of gone) {
      play.leave(list, task);
      countdowns.stop(list, task);
    }
    list.overdue = list.overdue.filter((what) => !gone.some(({ key }) => key === what));
    list.tasks = list.tasks.filter((task) => !gone.includes(task));
  }
}
