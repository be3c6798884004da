import { makerOf } from '../../core/callbacks';
import type { Core } from '../../core/core';
import { heldTimer } from '../../core/durations';
import type { Task } from '../../core/model';
import { newTask } from '../../core/objectives';
import { CALLBACKS } from '../../shared/api/records';
import { type Connection, ServerList } from '../model';
import type { Orphans } from '../owners/orphans';
import type { Ports } from '../ports';
import type { People } from '../viewers/people';
import type { Roster } from '../viewers/roster';
import type { Screens } from '../viewers/screens';
import type { ListRecord, ViewerRecord } from './record';

/** Whether a resource has run without a break since the record was made. */
export type Continuity = (resource: string) => boolean;

function contentOf(record: ListRecord): ServerList {
  const list = new ServerList(record.id, record.serial, record.owner, record);
  list.title = record.title;
  list.description = record.description;
  list.position = record.position;
  list.accent = record.accent;
  list.autoClose = record.autoClose;
  list.paused = record.paused;
  list.outcome = record.outcome;
  list.failReason = record.failReason;
  list.failOnTimeout = record.failOnTimeout ?? false;
  for (const stored of record.tasks) {
    const task = newTask(stored, list.tasks.length, stored.parent);
    task.counterStyle = stored.counterStyle;
    task.counterGoal = stored.counterGoal;
    list.tasks.push(task);
  }
  for (const index of record.overdue) list.overdue.push(index === null ? undefined : list.tasks[index]);
  return list;
}

/** Brings a record back to life, with its timers, viewers and callbacks. */
export class Restorer {
  constructor(
    private readonly core: Pick<Core<ServerList>, 'registry' | 'countdowns' | 'progress'>,
    private readonly viewers: { roster: Roster; people: People; screens: Screens },
    private readonly orphans: Orphans,
    private readonly ports: Pick<Ports, 'clock' | 'isRunning'>,
  ) {}

  restore(record: ListRecord, hasKeptRunning: Continuity): ServerList {
    const list = contentOf(record);
    const elapsed = Math.max(this.ports.clock.unixMs() - record.savedAt, 0);
    this.restoreTimers(list, record, elapsed);
    this.core.registry.add(list);
    this.restoreViewers(list, record, elapsed);
    this.restoreCallbacks(list, record, hasKeptRunning);
    return list;
  }

  private restoreTimers(list: ServerList, record: ListRecord, elapsed: number): void {
    const { countdowns, progress } = this.core;
    const resume = (task: Task | undefined, ms: number | undefined): void => {
      if (ms) countdowns.arm(list, task, list.paused || list.outcome === 'failed' ? ms : ms - elapsed);
    };
    if (record.clockMs === 0) list.timer = heldTimer(0);
    resume(undefined, record.clockMs);
    for (const task of list.tasks) resume(task, record.tasks[task.index]?.timerMs);
    if (record.closeInMs !== undefined) progress.closeIn(list, record.closeInMs - elapsed);
  }

  private connectionOf({ key, source }: ViewerRecord): Connection | undefined {
    const { roster } = this.viewers;
    const same = source === undefined ? undefined : roster.find(source);
    // Under a licence's key, it was shown before a character had loaded, and passes to the one that has.
    return same && (same.person.key === key || same.license === key) ? same : roster.withKey(key);
  }

  private restoreViewers(list: ServerList, record: ListRecord, elapsed: number): void {
    const { people, screens, roster } = this.viewers;
    for (const viewer of record.viewers) {
      const connection = this.connectionOf(viewer);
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

  private restoreCallbacks(list: ServerList, record: ListRecord, hasKeptRunning: Continuity): void {
    for (const name of CALLBACKS) {
      const callback = record.live?.callbacks[name];
      // The hold that was taken before the restart still stands.
      if (callback && hasKeptRunning(makerOf(callback))) list.callbacks[name] = callback;
    }
    if (record.live && !record.live.orphaned && hasKeptRunning(list.owner)) return;
    this.orphans.orphan(list, record.expects);
    if (this.ports.isRunning(list.owner)) this.orphans.ownerStarted(list);
  }
}
