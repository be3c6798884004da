// What each function of the API table does, once its arguments have been accepted.
import type { ArgumentsOf, FunctionName, ServerFunction } from '../shared/api/table';
import type { Id } from '../shared/api/values';
import type { Core } from './core';
import { secondsLeft, toMs } from './durations';
import type { List, Task } from './model';
import { taskOf } from './plan';
import type { Registry } from './registry';

/** A handler that gives undefined or null has found nothing, and its caller gets the table's `refused` result. */
export type Handlers = { [N in FunctionName]: (caller: string, ...args: ArgumentsOf<N>) => unknown };

/** These depend on who can view a list, so each side of the network has its own. */
type SidedName =
  | 'Create'
  | 'Get'
  | 'GetTask'
  | 'GetLists'
  | 'Show'
  | 'Hide'
  | 'GetViewers'
  | 'ShowToGroup'
  | 'HideFromGroup'
  | 'TakeStep'
  | ServerFunction;

type ListHandler<A extends unknown[]> = (caller: string, id: Id, ...args: A) => unknown;

/** A handler for a list that exists. Work that gives nothing has succeeded. */
export function onListOf<L extends List, A extends unknown[]>(
  registry: Registry<L>,
  work: (list: L, ...args: A) => unknown,
): ListHandler<A> {
  return (_caller, id, ...args) => {
    const list = registry.find(id);
    if (!list) return undefined;
    const result = work(list, ...args);
    return result === undefined ? true : result;
  };
}

export function coreHandlers<L extends List>(core: Core<L>): Omit<Handlers, SidedName> {
  const { registry, lists, tasks, counters, owned, progress, outcomes, countdowns, scheduler } = core;

  const onList = <A extends unknown[]>(work: (list: L, ...args: A) => unknown): ListHandler<A> =>
    onListOf(registry, work);
  const onTask = <A extends unknown[]>(work: (list: L, task: Task, ...args: A) => unknown): ListHandler<[Id, ...A]> =>
    onList((list, taskId: Id, ...args: A) => work(list, taskOf(list, taskId), ...args));

  return {
    Destroy: onList((list) => registry.destroy(list)),
    Exists: (_caller, id) => id !== undefined && registry.find(id) !== undefined,
    Update: onList((list, fields) => lists.update(list, fields)),
    Complete: onList((list, summary) => outcomes.complete(list, summary)),
    Fail: onList((list, reason) => outcomes.fail(list, 'script', reason)),
    OwnEntity: onList((list, entity) => {
      owned.add(list, entity);
      core.listener.headerChanged(list, 'ownedEntities');
    }),

    AddTask: onList((list, task, options) => tasks.add(list, task, options?.before)),
    RemoveTask: onTask((list, task) => tasks.remove(list, task)),
    SetTasks: onList((list, objectives) => tasks.replace(list, objectives)),
    UpdateTask: onTask((list, task, fields) => tasks.update(list, task, fields)),
    SetStatus: onTask((list, task, status) => progress.setStatus(list, task, status)),
    SetCounter: onTask((list, task, current, total) => counters.set(list, task, current, total)),
    IncrementCounter: onTask((list, task, delta) => counters.increment(list, task, delta ?? 1)),

    SetTime: onList((list, seconds) => countdowns.set(list, undefined, toMs(seconds))),
    AddTime: onList((list, seconds) => countdowns.add(list, undefined, seconds)),
    DeductTime: onList((list, seconds) => countdowns.add(list, undefined, -seconds)),
    GetTime: onList((list) => secondsLeft(list.timer, scheduler.now())),
    Pause: onList((list) => countdowns.setPaused(list, true)),
    Resume: onList((list) => countdowns.setPaused(list, false)),

    SetTaskTimer: onTask((list, task, seconds) =>
      seconds > 0 ? countdowns.start(list, task, toMs(seconds)) : countdowns.stop(list, task),
    ),
    ClearTaskTimer: onTask((list, task) => countdowns.stop(list, task)),
    AddTaskTime: onTask((list, task, seconds) => (task.timer ? countdowns.add(list, task, seconds) : null)),
    DeductTaskTime: onTask((list, task, seconds) => (task.timer ? countdowns.add(list, task, -seconds) : null)),
    GetTaskTime: onTask((_list, task) => (task.timer ? secondsLeft(task.timer, scheduler.now()) : null)),
  };
}
