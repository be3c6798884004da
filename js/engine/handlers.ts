// What each function of the API table does, once its arguments have been accepted.
import type { ArgumentsOf, FunctionName } from '../shared/api/table';
import { EVERYONE, type Id } from '../shared/api/values';
import { describeList } from './describe';
import { createList, updateList } from './lists';
import type { List, Task } from './model';
import { planTask, taskOf } from './objectives';
import type { Parts } from './parts';
import { secondsLeft, toMs } from './time';
import { viewerIds } from './viewers/audience';
import { rulesOf } from './viewers/group-rules';

/** A handler that gives undefined or null has found nothing, and its caller gets the table's `refused` result. */
export type Handlers = { [N in FunctionName]: (caller: string, ...args: ArgumentsOf<N>) => unknown };

export function createHandlers(parts: Parts): Handlers {
  const { registry, roster, audience, objectives, progress, timers, alarms } = parts;

  /** Work that gives nothing has succeeded. */
  const onList =
    <A extends unknown[]>(work: (list: List, ...args: A) => unknown) =>
    (_caller: string, id: Id, ...args: A): unknown => {
      const list = registry.find(id);
      if (!list) return undefined;
      const result = work(list, ...args);
      return result === undefined ? true : result;
    };

  const onTask = <A extends unknown[]>(
    work: (list: List, task: Task, ...args: A) => unknown,
  ): ((caller: string, id: Id, taskId: Id, ...args: A) => unknown) =>
    onList((list, taskId: Id, ...args: A) => work(list, taskOf(list, taskId), ...args));

  function listsOf(sources: number[] | undefined): List[] {
    if (!sources || sources.includes(EVERYONE)) return registry.all();
    const seen = new Set(sources.flatMap((source) => [...(roster.find(source)?.screen ?? [])]));
    return [...seen].sort((a, b) => a.serial - b.serial);
  }

  return {
    Create: (caller, data) => createList(parts, caller, data ?? {}),
    Destroy: onList((list) => registry.destroy(list)),
    Exists: (_caller, id) => id !== undefined && registry.find(id) !== undefined,
    Get: onList((list) => describeList(list, alarms.now())),
    GetLists: (_caller, sources) => listsOf(sources).map((list) => list.id),
    Update: onList((list, fields) => updateList(parts, list, fields)),

    Show: onList((list, sources) => audience.show(list, sources)),
    Hide: onList((list, sources) => audience.hide(list, sources)),
    GetViewers: onList(viewerIds),
    ShowToGroup: onList((list, group) => audience.showToGroups(list, rulesOf(group))),
    HideFromGroup: onList((list, group) => audience.hideFromGroups(list, rulesOf(group))),

    AddTask: onList((list, task) =>
      objectives.append(list, planTask(task, list.tasksById, 'task'), task.timer?.timeLeft),
    ),
    UpdateTask: onTask((list, task, fields) => objectives.update(list, task, fields)),
    SetStatus: onTask((list, task, status) => progress.setStatus(list, task, status)),
    SetCounter: onTask((list, task, current, total) => objectives.setCounter(list, task, current, total)),
    IncrementCounter: onTask((list, task, delta) => objectives.increment(list, task, delta ?? 1)),

    SetTime: onList((list, seconds) => timers.set(list, undefined, toMs(seconds))),
    AddTime: onList((list, seconds) => timers.add(list, undefined, seconds)),
    DeductTime: onList((list, seconds) => timers.add(list, undefined, -seconds)),
    GetTime: onList((list) => secondsLeft(list.timer, alarms.now())),
    Pause: onList((list) => timers.setPaused(list, true)),
    Resume: onList((list) => timers.setPaused(list, false)),

    SetTaskTimer: onTask((list, task, seconds) =>
      seconds > 0 ? timers.start(list, task, toMs(seconds)) : timers.stop(list, task),
    ),
    ClearTaskTimer: onTask((list, task) => timers.stop(list, task)),
    AddTaskTime: onTask((list, task, seconds) => (task.timer ? timers.add(list, task, seconds) : null)),
    DeductTaskTime: onTask((list, task, seconds) => (task.timer ? timers.add(list, task, -seconds) : null)),
    GetTaskTime: onTask((_list, task) => (task.timer ? secondsLeft(task.timer, alarms.now()) : null)),
  };
}
