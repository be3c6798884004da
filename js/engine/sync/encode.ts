import type { Task, Timer } from '../../core/model';
import { ANCHORS, COUNTER_STYLES, STATUSES } from '../../shared/page';
import { OUTCOMES } from '../../shared/rules';
import { trimmed } from '../../shared/tables';
import type { WireHeader, WireList, WireTask, WireTimer } from '../../shared/wire';
import type { ServerList } from '../model';

function encodeTimer(timer: Timer | undefined): WireTimer | null {
  if (!timer) return null;
  // A restored timer can have ended before the server's clock began.
  return timer.endsAt === undefined ? 0 - timer.heldMs : Math.max(timer.endsAt, 0);
}

function encodeCounter({ counter, counterStyle, counterGoal }: Task): WireTask[3] {
  if (!counter) return null;
  const style = counterStyle ? COUNTER_STYLES.indexOf(counterStyle) : null;
  return trimmed<NonNullable<WireTask[3]>>([counter.current, counter.total, style, counterGoal ?? null]);
}

export function encodeTask(task: Task): WireTask {
  return trimmed<WireTask>([
    task.id,
    task.text,
    STATUSES.indexOf(task.status),
    encodeCounter(task),
    encodeTimer(task.timer),
    task.description ?? null,
    task.optional || null,
    task.parent ?? null,
    task.coords ?? null,
    task.arriveWithin ?? null,
    task.trustClient || null,
  ]);
}

export function encodeHeader(list: ServerList): WireHeader {
  return trimmed<WireHeader>([
    list.serial,
    list.id,
    list.title,
    list.description,
    ANCHORS.indexOf(list.position),
    encodeTimer(list.timer),
    list.paused || null,
    list.accent ?? null,
    list.outcome ? OUTCOMES.indexOf(list.outcome) : null,
    list.failReason ?? null,
  ]);
}

export function encodeList(list: ServerList): WireList {
  return [list.handle, encodeHeader(list), list.tasks.map(encodeTask)];
}
