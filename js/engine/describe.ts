// A list as scripts read it: from `Get`, and from the global state bag.
import type { ListState, TaskState } from '../shared/api/state';
import { activeStep } from '../shared/rules';
import type { List, Task } from './model';
import type { Clock } from './ports';
import { msLeft, secondsLeft } from './time';
import { viewerIds } from './viewers/audience';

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

function describeContent(list: List, now: number): Omit<ListState, 'viewers'> {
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

export function describeList(list: List, now: number): ListState {
  return { ...describeContent(list, now), viewers: viewerIds(list) };
}

/** Every client can read this, so it names no viewers. `endsAt` is there while the clock runs. */
export function describePublicly(list: List, clock: Clock): object {
  const now = clock.now();
  const endsAt = list.timer?.alarm && Math.round((clock.unixMs() + msLeft(list.timer, now)) / 1000);
  return { ...describeContent(list, now), ...(endsAt && { endsAt }) };
}
