// The tables that scripts pass for a list and an objective, made from the table of fields.
import { LIMITS } from '../limits';
import { isAbsent, isTable } from '../tables';
import { sequence } from './collections';
import {
  CALLBACK_FIELDS,
  type Field,
  type FieldTable,
  LIST_FIELDS,
  type NamesWhere,
  TASK_FIELDS,
  type ValueOf,
} from './fields';
import { type Kind, lenient, onServerOnly, optional, type Parsed, record, removable } from './kind';
import { anyCounter, timer } from './parts';
import type { Reading } from './reading';
import { since } from './since';
import * as value from './values';

type Inputs<T extends FieldTable> = { [N in keyof T]: Kind<ValueOf<T[N]> | false | undefined> };

/** `keepsFalse` says for which fields `false` is passed on, instead of counting as absent. */
export function inputsOf<T extends FieldTable>(
  table: T,
  keepsFalse: (field: Field, name: string) => unknown,
): Inputs<T> {
  const inputs = Object.entries(table).map(([name, field]) => {
    const sided = field.serverOnly ? onServerOnly(field.kind) : field.kind;
    const kind = field.neverIgnored || field.since === '1.0' || field.since === '1.1' ? sided : lenient(sided);
    const counts = (given: unknown): boolean => given !== false || Boolean(field.keepsFalse);
    return [name, since(field.since, keepsFalse(field, name) ? removable(kind) : optional(kind), counts)];
  });
  return Object.fromEntries(inputs);
}

const whenMade = <T extends FieldTable>(table: T): Inputs<T> => inputsOf(table, (field) => field.keepsFalse);

function whenChanged<T extends FieldTable>(table: T): Omit<Inputs<T>, NamesWhere<T, { fixed: true }>> {
  const changeable = Object.entries(table).filter(([, field]) => !field.fixed);
  return inputsOf(Object.fromEntries(changeable) as T, () => true);
}

const isAbsentOrEmpty = (raw: unknown): boolean =>
  isAbsent(raw) || (isTable(raw) && Object.values(raw).every(isAbsent));

export const STAY_BESIDE_GOAL =
  "completes the objective after one stay, whatever its counter's goal: remove counter, or give each stay an objective";

interface Doubt {
  /** Its `entity` may be the script's own number, which only shows when no entity has appeared under it. */
  isEntityDoubtful?: boolean;
}

/** Adds what can be told only from an objective's fields together. */
export function asObjective<K extends Kind<Pick<Objective, 'stayFor' | 'counter' | 'entity'>>>(kind: K): K {
  function read(raw: unknown, at: Reading): unknown {
    const given = kind.read(raw, at);
    if (given.stayFor && given.counter?.goal !== undefined) at.warn(STAY_BESIDE_GOAL, { about: ['stayFor'] });
    return at.access.isLegacy && !at.isStrict && given.entity ? { ...given, isEntityDoubtful: true } : given;
  }
  return { ...kind, read };
}

const objectiveTable = record('Objective', "{ id = 'vault', text = 'Open the vault' }", {
  id: value.id,
  parent: optional(value.id),
  counter: optional(anyCounter, isAbsentOrEmpty),
  timer: optional(timer, isAbsentOrEmpty),
  ...whenMade(TASK_FIELDS),
});

export const objective = asObjective(objectiveTable);

export const objectives = sequence(objective, LIMITS.objectives);

export const taskFields = asObjective(record('TaskFields', "{ text = 'Open the vault' }", whenChanged(TASK_FIELDS)));

export const listData = record('ListData', "{ title = 'Heist', objectives = { ... } }", {
  id: optional(value.id),
  maxTime: optional(value.seconds),
  objectives: optional(objectives),
  ...whenMade(LIST_FIELDS),
  ...whenMade(CALLBACK_FIELDS),
});

export const listFields = record('ListFields', "{ title = 'Heist' }", {
  ...whenChanged(LIST_FIELDS),
  ...whenChanged(CALLBACK_FIELDS),
});

export type Objective = Pick<Parsed<typeof objectiveTable>, 'id'> & Partial<Parsed<typeof objectiveTable>> & Doubt;
/** Each with its key in the script's table. */
export type Objectives = [key: number, objective: Objective][];
export type ListData = Partial<Omit<Parsed<typeof listData>, 'objectives'>> & { objectives?: Objectives };
export type ListFields = Partial<Parsed<typeof listFields>>;
export type TaskFields = Partial<Parsed<typeof taskFields>> & Doubt;
