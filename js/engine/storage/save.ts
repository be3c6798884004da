import { msToKeep } from '../../core/durations';
import type { Timer } from '../../core/model';
import type { Person, ServerList } from '../model';
import { expectedCallbacks } from '../owners/orphans';
import type { WallClock } from '../ports';
import { FORMAT, type ListRecord, type ViewerRecord } from './record';

function viewersOf(list: ServerList, extras: (person: Person) => ViewerRecord): ViewerRecord[] {
  return [
    ...Array.from(list.shownTo.keys(), (person) => ({ key: person.key, ...extras(person) })),
    ...Array.from(list.hiddenFrom ?? [], (person) => ({ key: person.key, hidden: true, ...extras(person) })),
  ];
}

function recordOf(list: ServerList, clock: WallClock, viewers: ViewerRecord[]): ListRecord {
  const now = clock.now();
  const kept = (timer: Timer | undefined): number | undefined => timer && msToKeep(timer, now);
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
      timerMs: kept(task.timer),
      coords: task.coords,
      arriveWithin: task.arriveWithin,
      trustClient: task.trustClient || undefined,
    })),
    clockMs: kept(list.timer),
    paused: list.paused,
    outcome: list.outcome,
    failReason: list.failReason,
    failOnTimeout: list.failOnTimeout || undefined,
    autoClose: list.autoClose,
    closeInMs: list.closing && Math.max(list.closing.at - now, 0),
    expects: expectedCallbacks(list),
    overdue: list.overdue.map((task) => task?.index ?? null),
    viewers,
    everyone: list.everyone,
    groups: list.groups,
  };
}

/** What outlives the server. */
export function toRecord(list: ServerList, clock: WallClock): ListRecord {
  const recognisable = viewersOf(list, () => ({})).filter(({ key }) => key !== undefined);
  return recordOf(list, clock, recognisable);
}

/** What outlives a restart of taskui: also server ids and function references. */
export function toLiveRecord(list: ServerList, clock: WallClock): ListRecord {
  const now = clock.now();
  const viewers = viewersOf(list, (person) => ({
    source: person.connection?.source,
    knownAs: list.shownTo.get(person),
    graceMs: person.grace && Math.max(person.grace.at - now, 0),
  }));
  return {
    ...recordOf(list, clock, viewers),
    live: { callbacks: list.callbacks, orphaned: list.orphan !== undefined },
  };
}
