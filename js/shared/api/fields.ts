// Every plain field of a list and of an objective, declared once. The model's types, reading, Update, Get, the wire,
// the stored record and the reference all come from these rows. Each also needs its sentence in field-summaries.ts.
import { isTable } from '../tables';
import * as goods from './goods';
import { either, type Kind, onServerOnly, type Parsed } from './kind';
import { asNumber } from './notations';
import * as part from './parts';
import type { Release } from './releases';
import { formSince } from './since';
import { alert, spawn } from './spawn';
import * as value from './values';
import { interact } from './work';

/** `screen`: every viewer. `members`: viewers who do not just watch. `maker`: only the side that made the list. */
export type SeenBy = 'screen' | 'members' | 'maker';

export interface Field<T = unknown> {
  kind: Kind<T>;
  /** The release that first had it. From 1.2 on, a value of the wrong type is ignored, not refused. */
  since: Release;
  seenBy: SeenBy;
  /** The value while none is set. */
  fallback?: T;
  /** `Update` and `UpdateTask` cannot change it. */
  fixed?: true;
  /** A value of the wrong type is refused all the same: without it, `gives` would be free. */
  neverIgnored?: true;
  /** `false` is a value of its own, and does not remove it. */
  keepsFalse?: true;
  /** `Get` leaves it out. */
  unlisted?: true;
  /** A client's own list ignores it, with a warning. */
  serverOnly?: true;
}

export type FieldTable = Record<string, Field>;

const handle = either((raw) => typeof raw === 'boolean', value.flag, value.whole(1));

const anyEntity = either(
  (raw) => !isTable(raw) && (typeof raw !== 'string' || asNumber(raw) !== undefined),
  handle,
  formSince('1.3', onServerOnly(either(isTable, spawn, value.name)), handle),
);

const entity: typeof anyEntity = { ...anyEntity, output: { type: handle.type, of: (given) => given } };

export const TASK_FIELDS = {
  text: { kind: value.text, since: '1.0', seenBy: 'screen', fallback: '' },
  status: { kind: value.status, since: '1.0', seenBy: 'screen', fallback: 'pending', fixed: true },
  description: { kind: value.text, since: '1.0', seenBy: 'screen' },
  optional: { kind: value.flag, since: '1.0', seenBy: 'screen' },
  coords: { kind: value.coords, since: '1.0', seenBy: 'screen' },
  arriveWithin: { kind: value.metres, since: '1.1', seenBy: 'screen' },
  trustClient: { kind: value.flag, since: '1.1', seenBy: 'screen' },

  hidden: { kind: value.flag, since: '1.2', seenBy: 'maker' },
  need: { kind: part.need, since: '1.2', seenBy: 'screen' },
  timeLimit: { kind: value.duration, since: '1.2', seenBy: 'maker' },
  critical: { kind: part.critical, since: '1.2', seenBy: 'maker', keepsFalse: true },

  blip: { kind: part.blip, since: '1.2', seenBy: 'screen', keepsFalse: true },
  radius: { kind: value.metres, since: '1.2', seenBy: 'screen' },
  marker: { kind: value.flag, since: '1.2', seenBy: 'screen' },
  entity: { kind: entity, since: '1.2', seenBy: 'maker' },
  netId: { kind: value.whole(1), since: '1.2', seenBy: 'maker' },
  kill: { kind: value.flag, since: '1.2', seenBy: 'screen' },
  stayFor: { kind: value.duration, since: '1.2', seenBy: 'screen' },
  within: { kind: value.metres, since: '1.2', seenBy: 'screen' },
  interact: { kind: interact, since: '1.2', seenBy: 'screen' },
  whileDown: { kind: value.flag, since: '1.2', seenBy: 'screen' },

  role: { kind: value.name, since: '1.2', seenBy: 'screen', serverOnly: true },
  who: { kind: value.word(['all']), since: '1.2', seenBy: 'screen', serverOnly: true },
  event: { kind: part.events, since: '1.2', seenBy: 'maker', serverOnly: true },
  netEvent: { kind: part.events, since: '1.2', seenBy: 'maker', serverOnly: true },

  requires: { kind: goods.needs, since: '1.3', seenBy: 'maker', serverOnly: true, neverIgnored: true },
  takes: { kind: goods.needs, since: '1.3', seenBy: 'maker', serverOnly: true, neverIgnored: true },
  gives: { kind: goods.gives, since: '1.3', seenBy: 'maker', serverOnly: true },
  alert: { kind: alert, since: '1.3', seenBy: 'maker', serverOnly: true },
} as const satisfies FieldTable;

export const LIST_FIELDS = {
  title: { kind: value.text, since: '1.0', seenBy: 'screen', fallback: '' },
  description: { kind: value.text, since: '1.0', seenBy: 'screen', fallback: '' },
  position: { kind: value.position, since: '1.0', seenBy: 'screen', fallback: 'right' },
  accent: { kind: value.colour, since: '1.0', seenBy: 'screen', unlisted: true },
  autoClose: { kind: value.delay, since: '1.0', seenBy: 'maker', unlisted: true },
  failOnTimeout: { kind: value.flag, since: '1.1', seenBy: 'maker', unlisted: true },
  persist: { kind: value.flag, since: '1.0', seenBy: 'maker', unlisted: true, fixed: true },
  publish: { kind: value.flag, since: '1.0', seenBy: 'maker', unlisted: true, fixed: true },

  autoComplete: { kind: value.flag, since: '1.2', seenBy: 'maker', keepsFalse: true },
  summary: { kind: part.summary, since: '1.2', seenBy: 'members' },
  data: { kind: part.data, since: '1.2', seenBy: 'maker' },

  bucket: { kind: value.whole(0), since: '1.2', seenBy: 'maker', serverOnly: true },
  failOnDown: { kind: value.word(['any', 'all']), since: '1.2', seenBy: 'maker', serverOnly: true },
  failWhenEmpty: { kind: value.delay, since: '1.2', seenBy: 'maker', serverOnly: true },
  showCrew: { kind: value.flag, since: '1.2', seenBy: 'maker', serverOnly: true },
} as const satisfies FieldTable;

/** A function is kept as its reference, which lasts only as long as its resource. */
export const CALLBACK_FIELDS = {
  onTimerEnd: { kind: value.callback('ListCallback'), since: '1.0', seenBy: 'maker' },
  onTaskTimerEnd: { kind: value.callback('TaskCallback'), since: '1.0', seenBy: 'maker' },
  onComplete: { kind: value.callback('ListCallback'), since: '1.0', seenBy: 'maker' },
  onFail: { kind: value.callback('FailCallback'), since: '1.1', seenBy: 'maker' },
  onStatusChange: { kind: value.callback('StatusCallback'), since: '1.2', seenBy: 'maker' },
  onTaskStart: { kind: value.callback('TaskCallback'), since: '1.2', seenBy: 'maker' },
  onMemberChange: { kind: value.callback('MemberCallback'), since: '1.2', seenBy: 'maker', serverOnly: true },
  canStep: { kind: value.callback('StepCheck'), since: '1.3', seenBy: 'maker' },
  onStep: { kind: value.callback('StepCallback'), since: '1.3', seenBy: 'maker' },
} as const satisfies FieldTable;

export type CallbackName = keyof typeof CALLBACK_FIELDS;
export const CALLBACKS = Object.keys(CALLBACK_FIELDS) as CallbackName[];

export type ValueOf<F extends Field> = NonNullable<Parsed<F['kind']>>;

export type NamesWhere<T extends FieldTable, Row> = { [N in keyof T]: T[N] extends Row ? N : never }[keyof T];

/** A table's fields as a list or an objective holds them. Only one with a fallback is always there. */
export type Values<T extends FieldTable> = { -readonly [N in keyof T]?: ValueOf<T[N]> } & {
  [N in NamesWhere<T, { fallback: unknown }>]: ValueOf<T[N]>;
};

export type TaskValues = Values<typeof TASK_FIELDS>;
export type ListValues = Values<typeof LIST_FIELDS>;

export const fieldNames = (table: FieldTable, holds: (field: Field) => unknown): string[] =>
  Object.keys(table).filter((name) => holds(table[name] as Field));

export function fallbacksOf<T extends FieldTable>(table: T): Values<T> {
  const names = fieldNames(table, ({ fallback }) => fallback !== undefined);
  return Object.fromEntries(names.map((name) => [name, table[name]?.fallback])) as Values<T>;
}

/** Copies the table's fields from what a script gave. `changed` hears of each. */
export function assignFields<T extends FieldTable>(
  table: T,
  target: Partial<Record<keyof T, unknown>>,
  given: object,
  changed?: (name: keyof T) => void,
): void {
  for (const name in given) {
    const [field, next] = [table[name], given[name as never] as unknown];
    if (!field || next === undefined) continue;
    target[name as keyof T] = next === false && !field.keepsFalse ? field.fallback : next;
    changed?.(name);
  }
}
