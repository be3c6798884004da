// Turns what a script wrote into objectives, or refuses it. Nothing here changes a list.
import { assignFields, TASK_FIELDS } from '../shared/api/fields';
import { Refusal } from '../shared/api/reading';
import type { Objective, Objectives } from '../shared/api/records';
import { type Id, isSameId } from '../shared/api/values';
import { quoted } from '../shared/console-text';
import { LIMITS } from '../shared/limits';
import { checkConflicts } from './conflicts';
import { type List, type ListContent, newTask, type Task } from './model';
import type { Targets } from './targets';

type Resolver = Pick<Targets<List>, 'resolve'>;

/** A list has a handful of objectives, which a search finds sooner than a map for each list is made. */
const findTask = (tasks: readonly Task[], id: Id): Task | undefined => tasks.find((task) => isSameId(task.id, id));

/** An unknown task of a list that exists is a typo, so it is refused aloud. */
export function taskOf(list: ListContent, taskId: Id, field = 'taskId'): Task {
  const task = findTask(list.tasks, taskId);
  if (task) return task;
  throw new Refusal(`${field} must be an objective of list ${quoted(list.id)} (got ${quoted(taskId)})`);
}

/** Makes the task that would stand at `index` among `tasks`. It has no timer yet. `name` is its name in a refusal. */
export function planTask(
  objective: Objective,
  tasks: readonly Task[],
  { key, index, name, targets }: { key: number; index: number; name: string; targets: Resolver },
): Task {
  const { id, counter } = objective;
  if (tasks.length >= LIMITS.objectives)
    throw new Refusal(`${name} would pass the limit of ${LIMITS.objectives} objectives`);
  if (findTask(tasks, id)) throw new Refusal(`${name}.id must be unique in its list (got ${quoted(id)} again)`);
  checkConflicts(objective, `${name}.`);

  const task = newTask(key, id);
  assignFields(TASK_FIELDS, task, objective);
  if (objective.parent !== undefined) {
    const parent = findTask(tasks, objective.parent);
    if (!parent || parent.parent !== undefined || tasks.indexOf(parent) >= index) {
      const rule = 'must be the id of an earlier objective that has no parent itself';
      throw new Refusal(`${name}.parent ${rule} (got ${quoted(objective.parent)})`);
    }
    task.parent = parent.key;
  }
  if (counter) {
    task.counter = { current: counter.current, total: counter.total ?? counter.current };
    task.counterStyle = counter.style;
    task.counterGoal = counter.goal;
  }
  if (task.entity || task.netId)
    task.target = targets.resolve(task.entity, task.netId, `${name}.`, objective.isEntityDoubtful);
  return task;
}

export function planTasks(objectives: Objectives, firstKey: number, targets: Resolver): Task[] {
  const tasks: Task[] = [];
  for (const [given, objective] of objectives) {
    const index = tasks.length;
    tasks.push(planTask(objective, tasks, { key: firstKey + index, index, name: `objectives[${given}]`, targets }));
  }
  return tasks;
}
