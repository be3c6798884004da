import { CALLBACKS } from '../../shared/api/records';
import { makerOf } from '../callbacks';
import type { Connection, List, Task } from '../model';
import type { Parts } from '../parts';
import type { ListRecord, ViewerRecord } from './record';

/** Whether a resource has run without a break since the record was made. */
export type Continuity = (resource: string) => boolean;

function restoreTimers({ timers, progress }: Parts, list: List, record: ListRecord, elapsed: number): void {
  const resume = (task: Task | undefined, ms: number | undefined): void => {
    if (ms) timers.start(list, task, list.paused ? ms : ms - elapsed);
  };
  if (record.clockMs === 0) list.timer = { alarm: undefined, heldMs: 0 };
  resume(undefined, record.clockMs);
  for (const task of list.tasks) resume(task, record.tasks[task.index]?.timerMs);
  if (record.closeInMs !== undefined) progress.closeIn(list, record.closeInMs - elapsed);
}

function connectionOf({ roster }: Parts, { key, source }: ViewerRecord): Connection | undefined {
  const same = source === undefined ? undefined : roster.find(source);
  // Under a licence's key, it was shown before a character had loaded, and passes to the one that has.
  return same && (same.person.key === key || same.license === key) ? same : roster.withKey(key);
}

function restoreViewers(parts: Parts, list: List, record: ListRecord, elapsed: number): void {
  const { people, screens, roster } = parts;
  for (const viewer of record.viewers) {
    const connection = connectionOf(parts, viewer);
    const person = connection?.person ?? (viewer.key === undefined ? undefined : people.absentee(viewer.key));
    if (!person) continue;
    if (viewer.hidden) people.keepOut(list, person);
    else people.show(list, person, connection ? viewer.knownAs : (viewer.source ?? viewer.knownAs));
    if (connection) screens.reconsider(list, connection);
    else people.wait(person, (viewer.graceMs ?? people.graceMs) - elapsed);
  }
  if (record.groups.length > 0) screens.setGroups(list, record.groups);
  if (record.everyone) screens.setEveryone(list, true, roster.all());
}

function restoreCallbacks(parts: Parts, list: List, record: ListRecord, hasKeptRunning: Continuity): void {
  for (const name of CALLBACKS) {
    const callback = record.live?.callbacks[name];
    // The hold that was taken before the restart still stands.
    if (callback && hasKeptRunning(makerOf(callback))) list.callbacks[name] = callback;
  }
  if (record.live && !record.live.orphaned && hasKeptRunning(list.owner)) return;
  parts.expiries.orphan(list, record.expects);
  if (parts.ports.scripts.isRunning(list.owner)) parts.expiries.ownerStarted(list);
}

export function restoreList(parts: Parts, record: ListRecord, hasKeptRunning: Continuity): List {
  const { id, owner, persist, publish, title, description, position, accent, autoClose } = record;
  const basics = { id, owner, persist, publish, title, description, position, accent, autoClose };
  const list = parts.registry.add(basics, record.serial);
  list.paused = record.paused;
  list.completed = record.completed;
  record.tasks.forEach(({ id, text, description, status, optional, parent, counter, counterStyle, coords }, index) => {
    const task = { id, index, text, description, status, optional, parent, counter, counterStyle };
    parts.objectives.append(list, { ...task, timer: undefined, coords });
  });
  for (const index of record.overdue) list.overdue.push(index === null ? undefined : list.tasks[index]);
  const elapsed = Math.max(parts.ports.clock.unixMs() - record.savedAt, 0);
  restoreTimers(parts, list, record, elapsed);
  restoreViewers(parts, list, record, elapsed);
  restoreCallbacks(parts, list, record, hasKeptRunning);
  return list;
}
