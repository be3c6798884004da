import { msToKeep } from '../../core/durations';
import type { Timer } from '../../core/model';
import type { Alarm } from '../../core/scheduler';
import type { Person, ServerList } from '../model';
import { expectedCallbacks } from '../owners/orphans';
import type { WallClock } from '../ports';
import { FORMAT, type ListRecord, type ViewerRecord } from './record';

export const keptMs = (timer: Timer | undefined, now: number): number | undefined => timer && msToKeep(timer, now);

export const msUntil = (alarm: Alarm | undefined, now: number): number | undefined =>
  alarm && Math.max(alarm.at - now, 0);

export const overdueOf = (list: ServerList): ListRecord['overdue'] => list.overdue.map((task) => task?.index ?? null);

function viewersOf(list: ServerList, describe: (person: Person) => ViewerRecord): ViewerRecord[] {
  const viewers: ViewerRecord[] = [];
  for (const person of list.shownTo.keys()) viewers.push(describe(person));
  for (const person of list.hiddenFrom ?? []) viewers.push({ ...describe(person), hidden: true });
  return viewers;
}

/** With their server ids, which outlive a restart of taskui but not of the server. */
export function liveViewers(list: ServerList, now: number): ViewerRecord[] {
  return viewersOf(list, (person) => ({
    key: person.key,
    source: person.connection?.source,
    knownAs: list.shownTo.get(person),
    graceMs: msUntil(person.grace, now),
  }));
}

/** What outlives the server. */
export function toRecord(list: ServerList, clock: Pick<WallClock, 'now' | 'unixMs'>): ListRecord {
  const now = clock.now();
  const { id, serial, owner, persist, publish, title, description, position, accent } = list;
  return {
    format: FORMAT,
    savedAt: clock.unixMs(),
    id,
    serial,
    owner,
    persist,
    publish,
    title,
    description,
    position,
    accent,
    tasks: list.tasks.map((task) => ({
      id: task.id,
      text: task.text,
      description: task.description,
      status: task.status,
      optional: task.optional,
      parent: task.parent,
      counter: task.counter,
      counterStyle: task.counterStyle,
      counterGoal: task.counterGoal,
      timerMs: keptMs(task.timer, now),
      coords: task.coords,
      arriveWithin: task.arriveWithin,
      trustClient: task.trustClient || undefined,
    })),
    clockMs: keptMs(list.timer, now),
    paused: list.paused,
    outcome: list.outcome,
    failReason: list.failReason,
    failOnTimeout: list.failOnTimeout || undefined,
    autoClose: list.autoClose,
    closeInMs: msUntil(list.closing, now),
    expects: expectedCallbacks(list),
    overdue: overdueOf(list),
    viewers: viewersOf(list, ({ key }) => ({ key })).filter(({ key }) => key !== undefined),
    everyone: list.everyone,
    groups: list.groups,
  };
}
