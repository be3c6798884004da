import { Refusal } from '../shared/api/reading';
import type { Objective, TaskFields } from '../shared/api/records';
import { type Id, isSameId } from '../shared/api/values';
import { quoted } from '../shared/console-text';
import { LIMITS } from '../shared/limits';
import type { Countdowns } from './countdowns';
import { toMs } from './durations';
import type { ListListener } from './listener';
import type { List, ListContent, Task } from './model';
import type { Progress } from './progress';

type Planned = Pick<Objective, 'id'> & Partial<Omit<Objective, 'counter'>> & { counter?: PlannedCounter };
type PlannedCounter = { current: number } & Partial<NonNullable<Objective['counter']>>;

/** `parent` is an index. The task has no timer yet. */
export function newTask(objective: Planned, index: number, parent: number | undefined): Task {
  const { counter } = objective;
  return {
    id: objective.id,
    index,
    text: objective.text ?? '',
    description: objective.description,
    status: objective.status ?? 'pending',
    optional: objective.optional ?? false,
    parent,
    counter: counter && { current: counter.current, total: counter.total ?? counter.current },
    counterStyle: counter?.style,
    counterGoal: counter?.goal,
    timer: undefined,
    coords: objective.coords,
    arriveWithin: objective.arriveWithin,
    trustClient: objective.trustClient ?? false,
  };
}

/** A list has a handful of objectives, which a search finds sooner than a map for each list is made. */
const findTask = (tasks: readonly Task[], id: Id): Task | undefined => tasks.find((task) => isSameId(task.id, id));

/** Makes the task that would follow those given, or refuses. `key` is its place in `Create`. It changes nothing. */
export function planTask(objective: Objective, earlier: readonly Task[], key?: number): Task {
  function refuse(problem: string): never {
    throw new Refusal(`${key === undefined ? 'task' : `objectives[${key}]`}${problem}`);
  }
  const { id } = objective;
  if (earlier.length >= LIMITS.objectives) refuse(` would pass the limit of ${LIMITS.objectives} objectives`);
  if (findTask(earlier, id)) refuse(`.id must be unique in its list (got ${quoted(id)} again)`);
  const parent = objective.parent === undefined ? undefined : findTask(earlier, objective.parent);
  if (objective.parent !== undefined && (!parent || parent.parent !== undefined)) {
    refuse(
      `.parent must be the id of an earlier objective that has no parent itself (got ${quoted(objective.parent)})`,
    );
  }
  return newTask(objective, earlier.length, parent?.index);
}

/** An unknown task of a list that exists is a typo, so it is refused aloud. */
export function taskOf(list: ListContent, taskId: Id): Task {
  const task = findTask(list.tasks, taskId);
  if (task) return task;
  throw new Refusal(`taskId must be an objective of list ${quoted(list.id)} (got ${quoted(taskId)})`);
}

function reaches(goal: number, from: number, to: number): boolean {
  return to === goal || (from < goal && goal < to) || (to < goal && goal < from);
}

/** Adds objectives to a list, and changes their text and counters. */
export class Objectives<L extends List> {
  constructor(
    private readonly listener: ListListener<L>,
    private readonly countdowns: Countdowns<L>,
    private readonly progress: Progress<L>,
  ) {}

  add(list: L, objective: Objective): void {
    const task = planTask(objective, list.tasks);
    const timerSeconds = objective.timer?.timeLeft ?? 0;
    list.tasks.push(task);
    if (timerSeconds > 0) this.countdowns.arm(list, task, toMs(timerSeconds));
    this.listener.taskAdded(list, task);
  }

  update(list: L, task: Task, fields: TaskFields): void {
    if (fields.text !== undefined) task.text = fields.text || '';
    if (fields.description !== undefined) task.description = fields.description || undefined;
    if (fields.optional !== undefined) task.optional = fields.optional;
    if (fields.coords !== undefined) task.coords = fields.coords || undefined;
    if (fields.arriveWithin !== undefined) task.arriveWithin = fields.arriveWithin || undefined;
    if (fields.trustClient !== undefined) task.trustClient = fields.trustClient;
    for (const name of ['text', 'description', 'optional', 'coords', 'arriveWithin', 'trustClient'] as const) {
      if (fields[name] !== undefined) this.listener.taskChanged(list, task, name);
    }
  }

  setCounter(list: L, task: Task, current: number | undefined, total: number | undefined, by?: number): void {
    const before = task.counter?.current;
    task.counter = current === undefined ? undefined : { current, total: total ?? current };
    this.listener.taskChanged(list, task, 'counter');
    const goal = task.counterGoal;
    // A late count must not turn a failure into a payout.
    if (goal === undefined || current === undefined || task.status === 'failed') return;
    if (reaches(goal, before ?? current, current)) this.progress.setStatus(list, task, 'complete', by);
  }

  increment(list: L, task: Task, delta: number, by?: number): boolean {
    if (!task.counter) return false;
    const current = task.counter.current + delta;
    if (!Number.isFinite(current)) throw new Refusal('delta would take the counter to infinity');
    this.setCounter(list, task, current, task.counter.total, by);
    return true;
  }
}
