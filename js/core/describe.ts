// A list as scripts read it.
import { type FieldTable, LIST_FIELDS, TASK_FIELDS } from '../shared/api/fields';
import { activeTask, isVisible, parentOf } from '../shared/rules';
import { secondsLeft } from './durations';
import type { ListContent, Task } from './model';
import { isDescribed } from './targets';

/** `maker` is the side that made the list, and `screen` anyone else. */
export type Reader = 'maker' | 'screen';

export type State = Record<string, unknown>;

/** Absent fields are left out, not undefined: a state bag would hand those to JavaScript as null. */
export function present(state: State): State {
  for (const name in state) if (state[name] === undefined) delete state[name];
  return state;
}

function describeFields(table: FieldTable, holder: object, reader: Reader, state: State): State {
  for (const name in holder) {
    const [field, value] = [table[name], (holder as State)[name]];
    if (!field || value === undefined || field.unlisted || (reader === 'screen' && field.seenBy === 'maker')) continue;
    const given = field.kind.output ? field.kind.output.of(value) : value;
    if (given !== undefined) state[name] = given;
  }
  return state;
}

export function describeTask(list: ListContent, task: Task, now: number, reader: Reader): State {
  const { counter, timer, place } = task;
  const state = describeFields(TASK_FIELDS, task, reader, { id: task.id });
  if (counter) state.counter = present({ ...counter, style: task.counterStyle, goal: task.counterGoal });
  if (timer) state.timer = { timeLeft: secondsLeft(timer, now) };
  if (task.parent !== undefined) state.parent = parentOf(list.tasks, task)?.id;
  if (reader === 'maker' && isDescribed(task.entity) && task.target?.handle) state.entity = task.target.handle;
  if (reader === 'maker' && place) state.place = place;
  if (reader === 'screen' && task.inPlay && task.target?.netId) state.netId = task.target.netId;
  return state;
}

export function describeList(list: ListContent, now: number, reader: Reader): State {
  const { id, paused, outcome, tasks } = list;
  const shown = reader === 'maker' ? tasks : tasks.filter((task) => isVisible(tasks, task));
  const objectives = shown.map((task) => describeTask(list, task, now, reader));
  const state = describeFields(LIST_FIELDS, list, reader, {
    id,
    timeLeft: secondsLeft(list.timer, now),
    paused,
    objectives,
  });
  const active = activeTask(list);
  if (active && shown.includes(active)) state.activeTask = active.id;
  if (outcome) Object.assign(state, present({ outcome, failReason: list.failReason, failCause: list.failCause }));
  else if (reader === 'screen' && state.summary) delete state.summary;
  return state;
}
