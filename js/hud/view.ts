// The rules of what is drawn: one active objective, and chips only where they belong.
import type { Anchor, Countdown, ListView, Status, TaskView } from '../shared/page';
import { activeStep, neededSteps } from '../shared/rules';
import { type HeldList, type HeldTask, msLeft } from './list';

/** Each objective, followed by its sub-objectives, however late they were added. */
function inDrawnOrder(tasks: HeldTask[]): HeldTask[] {
  return tasks.flatMap((task, index) =>
    task.parent === undefined ? [task, ...tasks.filter((other) => other.parent === index)] : [],
  );
}

function drawnStatus({ status }: HeldTask, isActive: boolean): Status {
  if (isActive) return 'active';
  return status === 'active' ? 'pending' : status;
}

export function toView(list: HeldList, now: number, position: Anchor | undefined): ListView {
  const active = activeStep(list.tasks);
  const needed = neededSteps(list.tasks);

  const countdown = (ms: number | undefined): Countdown | undefined => {
    if (ms === undefined) return undefined;
    const left = msLeft(list, ms, now);
    return { ms: left, running: !list.paused && left > 0 };
  };

  const taskView = (task: HeldTask): TaskView => {
    const status = drawnStatus(task, task === active);
    const inPlay = task.parent === undefined ? task.optional : list.tasks[task.parent] === active;
    const showsChips = status === 'active' || (status === 'pending' && inPlay);
    const { counter } = task;
    const timer = showsChips ? countdown(task.timerMs) : undefined;
    return {
      id: task.id,
      text: task.text,
      status,
      optional: task.optional,
      nested: task.parent !== undefined,
      description: (status === 'active' && task.description) || undefined,
      counter: showsChips && counter && (counter.style !== 'value' || counter.current > 0) ? counter : undefined,
      timer: timer?.ms ? timer : undefined,
    };
  };

  return {
    key: list.key,
    id: list.id,
    title: list.title,
    description: list.description,
    position: position ?? list.position,
    accent: list.accent,
    clock: countdown(list.clockMs),
    paused: list.paused,
    progress: { done: needed.filter((task) => task.status === 'complete').length, total: needed.length },
    tasks: inDrawnOrder(list.tasks).map(taskView),
  };
}
