// A list as nested arrays, which is how a handover holds it: the server stands still during a restart, for a time that
// follows the length of the text. The order of the columns is part of the format, and the rarest come last.
import type { Task } from '../../core/model';
import { CALLBACKS, type CallbackName } from '../../shared/api/records';
import { trimmed } from '../../shared/tables';
import type { ServerList } from '../model';
import { expectedCallbacks } from '../owners/orphans';
import { FORMAT, type ListRecord, type TaskRecord, type ViewerRecord } from './record';
import { keptMs, liveViewers, msUntil, overdueOf } from './save';

/** A column is null, or left off the end, where its value is absent, false or empty. */
export type Row = unknown[];

/** Rows are typed by the seal or the schema that they pass, not here. */
const column = <T>(row: Row, index: number): T => (row[index] ?? undefined) as T;

function taskRow(task: Task, now: number): Row {
  return trimmed([
    task.id,
    task.text,
    task.status,
    task.counter?.current,
    task.counter?.total,
    keptMs(task.timer, now),
    task.coords,
    task.description,
    task.optional || null,
    task.parent,
    task.counterStyle,
    task.counterGoal,
    task.arriveWithin,
    task.trustClient || null,
  ]);
}

function taskOf(row: Row): TaskRecord {
  return {
    id: column(row, 0),
    text: column(row, 1),
    status: column(row, 2),
    counter: column(row, 3) === undefined ? undefined : { current: column(row, 3), total: column(row, 4) },
    timerMs: column(row, 5),
    coords: column(row, 6),
    description: column(row, 7),
    optional: Boolean(row[8]),
    parent: column(row, 9),
    counterStyle: column(row, 10),
    counterGoal: column(row, 11),
    arriveWithin: column(row, 12),
    trustClient: column(row, 13),
  };
}

const viewerRow = ({ key, source, knownAs, graceMs, hidden }: ViewerRecord): Row =>
  trimmed([key, source, knownAs, graceMs, hidden]);

const viewerOf = (row: Row): ViewerRecord => ({
  key: column(row, 0),
  source: column(row, 1),
  knownAs: column(row, 2),
  graceMs: column(row, 3),
  hidden: column(row, 4),
});

export function toRow(list: ServerList, now: number): Row {
  return trimmed([
    list.id,
    list.serial,
    list.owner,
    list.title,
    list.description,
    list.position,
    list.tasks.map((task) => taskRow(task, now)),
    liveViewers(list, now).map(viewerRow),
    trimmed(CALLBACKS.map((name) => list.callbacks[name])),
    keptMs(list.timer, now),
    list.autoClose,
    list.failOnTimeout || null,
    list.persist || null,
    list.publish || null,
    list.accent,
    list.paused || null,
    list.outcome,
    list.failReason,
    msUntil(list.closing, now),
    list.everyone || null,
    list.groups.length > 0 ? list.groups : null,
    list.overdue.length > 0 ? overdueOf(list) : null,
    // A list that is no orphan expects the callbacks that it has.
    list.orphan ? expectedCallbacks(list) : null,
  ]);
}

export function fromRow(row: Row, savedAt: number): ListRecord {
  const references = column<Row>(row, 8);
  const attached: CallbackName[] = [];
  const callbacks: Partial<Record<CallbackName, string>> = {};
  CALLBACKS.forEach((name, index) => {
    if (!references[index]) return;
    attached.push(name);
    callbacks[name] = column(references, index);
  });
  return {
    format: FORMAT,
    savedAt,
    id: column(row, 0),
    serial: column(row, 1),
    owner: column(row, 2),
    title: column(row, 3),
    description: column(row, 4),
    position: column(row, 5),
    tasks: column<Row[]>(row, 6).map(taskOf),
    viewers: column<Row[]>(row, 7).map(viewerOf),
    clockMs: column(row, 9),
    autoClose: column(row, 10),
    failOnTimeout: column(row, 11),
    persist: Boolean(row[12]),
    publish: Boolean(row[13]),
    accent: column(row, 14),
    paused: Boolean(row[15]),
    outcome: column(row, 16),
    failReason: column(row, 17),
    closeInMs: column(row, 18),
    everyone: Boolean(row[19]),
    groups: column<ListRecord['groups'] | undefined>(row, 20) ?? [],
    overdue: column<ListRecord['overdue'] | undefined>(row, 21) ?? [],
    expects: column<CallbackName[] | undefined>(row, 22) ?? attached,
    live: { callbacks, orphaned: Boolean(row[22]) },
  };
}
