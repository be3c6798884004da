import { msToKeep } from '../../core/durations';
import type { Timer } from '../../core/model';
import type { Person, ServerList } from '../model';
import { expectedCallbacks } from '../owners/orphans';
import type { WallClock } from '../ports';
import { FORMAT, type ListRecord, type ViewerRecord } from './record';

type Moment = Pick<WallClock, 'now' | 'unixMs'>;

function viewersOf(list: ServerList, describe: (person: Person) => ViewerRecord): ViewerRecord[] {
  const viewers: ViewerRecord[] = [];
  for (const person of list.shownTo.keys()) viewers.push(describe(person));
  for (const person of list.hiddenFrom ?? []) viewers.push({ ...describe(person), hidden: true });
  return viewers;
}

function recordOf(list: ServerList, clock: Moment, viewers: ViewerRecord[]): ListRecord {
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
    live: undefined,
  };
}

/** What outlives the server. */
export function toRecord(list: ServerList, clock: Moment): ListRecord {
  const recognisable = viewersOf(list, ({ key }) => ({ key })).filter(({ key }) => key !== undefined);
  return recordOf(list, clock, recognisable);
}

/** What outlives a restart of taskui: also server ids and function references. */
export function toLiveRecord(list: ServerList, clock: Moment): ListRecord {
  const now = clock.now();
  const viewers = viewersOf(list, (person) => ({
    key: person.key,
    source: person.connection?.source,
    knownAs: list.shownTo.get(person),
    graceMs: person.grace && Math.max(person.grace.at - now, 0),
  }));
  const record = recordOf(list, clock, viewers);
  record.live = { callbacks: list.callbacks, orphaned: list.orphan !== undefined };
  return record;
}
