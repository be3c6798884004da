import { makerOf } from '../../core/callbacks';
import type { Core } from '../../core/core';
import { heldTimer } from '../../core/durations';
import type { Task } from '../../core/model';
import type { CallbackName } from '../../shared/api/fields';
import type { ListEvents } from '../events';
import type { Continuity } from '../feature';
import { type Connection, type Member, newServerList, type ServerList } from '../model';
import type { Orphans } from '../owners/orphans';
import type { Ports } from '../ports';
import type { People } from '../viewers/people';
import type { Roster } from '../viewers/roster';
import type { Screens } from '../viewers/screens';
import { COPIED, type ListRecord, type ViewerRecord } from './record';

/** Turns a record into a running list, with its timers, viewers and callbacks. The record is used up. */
export class Restorer {
  constructor(
    private readonly core: Pick<Core<ServerList>, 'registry' | 'countdowns' | 'outcomes' | 'play' | 'targets'>,
    private readonly viewers: { roster: Roster; people: People; screens: Screens },
    private readonly orphans: Orphans,
    private readonly ports: Pick<Ports, 'clock' | 'isRunning'>,
    private readonly tell: ListEvents,
  ) {}

  restore(record: ListRecord, hasKeptRunning: Continuity): ServerList {
    const { registry, play } = this.core;
    const { clock } = this.ports;
    const elapsed = Math.max(clock.unixMs() - record.savedAt, 0);
    const savedAt = clock.now() - elapsed;
    const list = newServerList(record.id, record.serial, record.owner, savedAt - record.ageMs);
    const copy = list as unknown as Record<string, unknown>;
    for (const name in record) {
      const value = record[name as keyof ListRecord];
      // Groups are set with the viewers, because they are indexed.
      if (value !== undefined && COPIED.has(name) && name !== 'groups') copy[name] = value;
    }
    if (record.emptyForMs !== undefined) list.emptySince = savedAt - record.emptyForMs;
    this.restoreTasks(list, record, elapsed);
    registry.add(list);
    const moved = this.restoreViewers(list, record, elapsed);
    this.restoreCallbacks(list, record, hasKeptRunning);
    play.resume(list);
    // Only a handover, which has callbacks, says who was connected.
    this.tell.restored(list, record.callbacks ? moved : []);
    return list;
  }

  private restoreTasks(list: ServerList, record: ListRecord, elapsed: number): void {
    const { countdowns, outcomes, targets } = this.core;
    const passed = list.paused || list.isOver ? 0 : elapsed;
    if (record.clockMs === 0) list.timer = heldTimer(0);
    else if (record.clockMs) countdowns.arm(list, undefined, record.clockMs - passed);
    if (record.closeInMs !== undefined) outcomes.closeIn(list, record.closeInMs - elapsed);
    list.tasks = record.tasks as Task[];
    for (const stored of record.tasks) {
      const task = stored as Task;
      const ms = stored.timer;
      if (ms !== undefined) task.timer = undefined;
      if (ms) countdowns.arm(list, task, ms - passed);
      if (task.target) targets.expect(list, task);
    }
  }

  private connectionOf({ key, source }: ViewerRecord): Connection | undefined {
    const { roster } = this.viewers;
    const same = source === undefined ? undefined : roster.find(source);
    // Under a licence's key, it was shown before a character had loaded, and passes to the one that has.
    return same && (same.person.key === key || same.license === key) ? same : roster.withKey(key);
  }

  /** Gives the members who have gone or returned since the record was made, as they were then. */
  private restoreViewers(list: ServerList, record: ListRecord, elapsed: number): Member[] {
    const moved: Member[] = [];
    const { people, screens, roster } = this.viewers;
    for (const viewer of record.viewers) {
      const connection = this.connectionOf(viewer);
      const person = connection?.person ?? (viewer.key === undefined ? undefined : people.absentPerson(viewer.key));
      if (!person) continue;
      person.name ??= viewer.name;
      const { role, watch, isPaid, source: player } = viewer;
      const knownAs = connection ? viewer.knownAs : (player ?? viewer.knownAs);
      const joined = viewer.hidden ? undefined : (list.shownTo.get(person)?.joined ?? list.joins++);
      if (joined === undefined) people.keepOut(list, person);
      else people.showQuietly(list, person, { joined, knownAs, role, watch, isPaid });
      if (connection) screens.reconsiderQuietly(list, connection);
      else people.wait(person, (viewer.graceMs ?? people.graceMs) - elapsed);
      const isAsBefore = connection ? player !== undefined : player === undefined && list.shownTo.has(person);
      if (isAsBefore || watch || joined === undefined) continue;
      moved.push({ joined, person, player, role, state: player === undefined ? 'away' : 'up' });
    }
    if (list.shownTo.size > 0) this.tell.audienceChanged(list);
    if (list.viewers.size > 0) this.tell.viewersChanged(list);
    if (record.groups?.length) screens.setGroups(list, record.groups);
    if (record.everyone) screens.setEveryone(list, true, roster.all());
    return moved;
  }

  private restoreCallbacks(list: ServerList, { callbacks, expects }: ListRecord, hasKeptRunning: Continuity): void {
    const names = Object.keys(callbacks ?? {}) as CallbackName[];
    for (const name of names) {
      const callback = callbacks?.[name];
      // The hold that was taken before the restart still stands.
      if (callback && hasKeptRunning(makerOf(callback))) list.callbacks[name] = callback;
    }
    if (callbacks && !expects && hasKeptRunning(list.owner)) return;
    this.orphans.orphan(list, expects ?? names);
    if (this.ports.isRunning(list.owner)) this.orphans.ownerStarted(list);
  }
}
