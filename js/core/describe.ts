// A list as scripts read it.
import type { ListState, TaskState } from '../shared/api/state';
import { activeStep } from '../shared/rules';
import { secondsLeft } from './durations';
import type { List, Task } from './model';

function describeTask(list: List, task: Task, now: number): TaskState {
  const { id, text, status, description, counter, counterStyle, timer, coords } = task;
  // Absent fields are left out, not undefined: a state bag would hand those to JavaScript as null.
  return {
    id,
    text,
    status,
    ...(counter && { counter: { ...counter, ...(counterStyle && { style: counterStyle }) } }),
    ...(timer && { timer: { timeLeft: secondsLeft(timer, now) } }),
    ...(description !== undefined && { description }),
    ...(task.optional && { optional: true }),
    ...(task.parent !== undefined && { parent: list.tasks[task.parent]?.id }),
    ...(coords && { coords: { x: coords[0], y: coords[1], z: coords[2] } }),
  };
}

export function describeList(list: List, now: number): Omit<ListState, 'viewers'> {
  const { id, title, description, position, owner, paused } = list;
  const active = activeStep(list.tasks);
  return {
    id,
    title,
    description,
    position,
    owner,
    timeLeft: secondsLeft(list.timer, now),
    paused,
    ...(active && { activeTask: active.id }),
    objectives: list.tasks.map((task) => describeTask(list, task, now)),
  };
}
