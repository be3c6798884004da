// Every plain field of a list and of an objective, declared once. The model's types, reading, Update, Get, the wire,
// the stored record and the reference all come from these rows. Each also needs its sentence in field-summaries.ts.
import { isTable } from '../tables';
import * as goods from './goods';
import { either, type Kind, type Parsed } from './kind';
import { asNumber } from './notations';
import * as part from './parts';
import { alert, spawn } from './spawn';
import * as value from './values';
import { interact } from './work';

/** `screen`: every viewer. `members`: viewers who do not just watch. `maker`: only the side that made the list. */
export type SeenBy = 'screen' | 'members' | 'maker';

export interface Field<T = unknown> {
  kind: Kind<T>;
  seenBy: SeenBy;
  /** The value while none is set. */
  fallback?: T;
  /** `Update` and `UpdateTask` cannot change it. */
  fixed?: true;
  /** Version 1.1 had it, so a value of the wrong type is refused, not ignored. */
  original?: true;
  /** `false` is a value of its own, and does not remove it. */
  keepsFalse?: true;
  /** `Get` leaves it out. */
  unlisted?: true;
  /** A client's own list ignores it, with a warning. */
  serverOnly?: true;
}

export type FieldTable = Record<string, Field>;

const original = true;

const entity = either(
  (raw) => !isTable(raw) && (typeof raw !== 'string' || asNumber(raw) !== undefined),
  either((raw) => typeof raw === 'boolean', value.flag, value.whole(1)),
  either(isTable, spawn, value.name),
);

export const TASK_FIELDS = {
  text: { kind: value.text, seenBy: 'screen', fallback: '', original },
  status: { kind: value.status, seenBy: 'screen', fallback: 'pending', fixed: true, original },
  description: { kind: value.text, seenBy: 'screen', original },
  optional: { kind: value.flag, seenBy: 'screen', original },
  coords: { kind: value.coords, seenBy: 'screen', original },
  arriveWithin: { kind: value.metres, seenBy: 'screen', original },
  trustClient: { kind: value.flag, seenBy: 'screen', original },

  hidden: { kind: value.flag, seenBy: 'maker' },
  need: { kind: part.need, seenBy: 'screen' },
  timeLimit: { kind: value.duration, seenBy: 'maker' },
  critical: { kind: part.critical, seenBy: 'maker', keepsFalse: true },

  blip: { kind: part.blip, seenBy: 'screen', keepsFalse: true },
  radius: { kind: value.metres, seenBy: 'screen' },
  marker: { kind: value.flag, seenBy: 'screen' },
  entity: { kind: entity, seenBy: 'maker' },
  netId: { kind: value.whole(1), seenBy: 'maker' },
  kill: { kind: value.flag, seenBy: 'screen' },
  stayFor: { kind: value.duration, seenBy: 'screen' },
  within: { kind: value.metres, seenBy: 'screen' },
  interact: { kind: interact, seenBy: 'screen' },
  whileDown: { kind: value.flag, seenBy: 'screen' },

  role: { kind: value.name, seenBy: 'screen', serverOnly: true },
  who: { kind: value.word(['all']), seenBy: 'screen', serverOnly: true },
  event: { kind: part.events, seenBy: 'maker', serverOnly: true },
  netEvent: { kind: part.events, seenBy: 'maker', serverOnly: true },

  requires: { kind: goods.needs, seenBy: 'maker', serverOnly: true },
  takes: { kind: goods.needs, seenBy: 'maker', serverOnly: true },
  gives: { kind: goods.gives, seenBy: 'maker', serverOnly: true },
  alert: { kind: alert, seenBy: 'maker', serverOnly: true },
} as const satisfies FieldTable;

export const LIST_FIELDS = {
  title: { kind: value.text, seenBy: 'screen', fallback: '', original },
  description: { kind: value.text, seenBy: 'screen', fallback: '', original },
  position: { kind: value.position, seenBy: 'screen', fallback: 'right', original },
  accent: { kind: value.colour, seenBy: 'screen', unlisted: true, original },
  autoClose: { kind: value.delay, seenBy: 'maker', unlisted: true, original },
  failOnTimeout: { kind: value.flag, seenBy: 'maker', unlisted: true, original },
  persist: { kind: value.flag, seenBy: 'maker', unlisted: true, fixed: true, original },
  publish: { kind: value.flag, seenBy: 'maker', unlisted: true, fixed: true, original },

  autoComplete: { kind: value.flag, seenBy: 'maker', keepsFalse: true },
  summary: { kind: part.summary, seenBy: 'members' },
  data: { kind: part.data, seenBy: 'maker' },

  bucket: { kind: value.whole(0), seenBy: 'maker', serverOnly: true },
  failOnDown: { kind: value.word(['any', 'all']), seenBy: 'maker', serverOnly: true },
  failWhenEmpty: { kind: value.delay, seenBy: 'maker', serverOnly: true },
  showCrew: { kind: value.flag, seenBy: 'maker', serverOnly: true },
} as const satisfies FieldTable;

/** A function is kept as its reference, which lasts only as long as its resource. */
export const CALLBACK_FIELDS = {
  onTimerEnd: { kind: value.callback('ListCallback'), seenBy: 'maker', original },
  onTaskTimerEnd: { kind: value.callback('TaskCallback'), seenBy: 'maker', original },
  onComplete: { kind: value.callback('ListCallback'), seenBy: 'maker', original },
  onFail: { kind: value.callback('FailCallback'), seenBy: 'maker', original },
  onStatusChange: { kind: value.callback('StatusCallback'), seenBy: 'maker' },
  onTaskStart: { kind: value.callback('TaskCallback'), seenBy: 'maker' },
  onMemberChange: { kind: value.callback('MemberCallback'), seenBy: 'maker', serverOnly: true },
  canStep: { kind: value.callback('StepCheck'), seenBy: 'maker' },
  onStep: { kind: value.callback('StepCallback'), seenBy: 'maker' },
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
