import { msLeft } from '../../core/durations';
import type { Task } from '../../core/model';
import { ANCHORS, COUNTER_STYLES, STATUSES } from '../../shared/page';
import type { WireHeader, WireList, WireTask } from '../../shared/wire';
import type { ServerList } from '../model';

function trimmed<T extends unknown[]>(slots: T): T {
  while (slots[slots.length - 1] === null) slots.pop();
  return slots;
}

function encodeCounter({ counter, counterStyle }: Task): WireTask[3] {
  if (!counter) return null;
  const { current, total } = counter;
  return counterStyle ? [current, total, COUNTER_STYLES.indexOf(counterStyle)] : [current, total];
}

export function encodeTask(task: Task, now: number): WireTask {
  return trimmed<WireTask>([
    String(task.id),
    task.text,
    STATUSES.indexOf(task.status),
    encodeCounter(task),
    task.timer ? msLeft(task.timer, now) : null,
    task.description ?? null,
    task.optional || null,
    task.parent ?? null,
    task.coords ?? null,
  ]);
}

export function encodeHeader(list: ServerList, now: number): WireHeader {
  return trimmed<WireHeader>([
    list.serial,
    String(list.id),
    list.title,
    list.description,
    ANCHORS.indexOf(list.position),
    list.timer ? msLeft(list.timer, now) : null,
    list.paused || null,
    list.accent ?? null,
  ]);
}

export function encodeList(list: ServerList, now: number): WireList {
  return [list.handle, encodeHeader(list, now), list.tasks.map((task) => encodeTask(task, now))];
}
