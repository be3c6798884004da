// A kind is one sort of value that scripts pass: how it is checked, typed and copied out of Lua.
import { LIMITS } from '../limits';
import { isAbsent, isTable, numberedEntries } from '../tables';
import { placeholderOf, type Reading } from './reading';
import { nearestName } from './spelling';

/** Tells the Lua shim which tables to copy. It replaces any other with a placeholder, unread. */
export interface Shape {
  max?: number;
  fields?: Record<string, Shape>;
  items?: Shape;
  callback?: true;
  player?: true;
  vector?: true;
}

export interface Kind<T = unknown> {
  /** Gives the value in its one form, or refuses it. */
  read(raw: unknown, at: Reading): T;
  /** In the syntax that TypeScript and LuaLS share. */
  type: string;
  optional?: true;
  shape?: Shape;
  /** Where `Get` gives the value in another form. */
  output?: { type: string; of(value: T): unknown };
}

export type Parsed<K> = K extends Kind<infer T> ? T : never;

export type Fields = Record<string, Kind>;

export interface RecordKind<F extends Fields = Fields> extends Kind<{ [N in keyof F]: Parsed<F[N]> }> {
  fields: F;
}

export function optional<T>(kind: Kind<T>, isUnset: (raw: unknown) => boolean = isAbsent): Kind<T | undefined> {
  const { type, shape } = kind;
  return { type, shape, optional: true, read: (raw, at) => (isUnset(raw) ? undefined : kind.read(raw, at)) };
}

/** Optional, and `false` is kept: it takes the current value away. */
export function removable<T>(kind: Kind<T>): Kind<T | false | undefined> {
  const read = (raw: unknown, at: Reading): T | false | undefined =>
    isAbsent(raw) ? (raw ?? undefined) : kind.read(raw, at);
  const type = /\bboolean\b/.test(kind.type) ? kind.type : `${kind.type} | false`;
  return { type, shape: kind.shape, optional: true, read };
}

/** The same input, checked or changed further. */
export function refined<T, U>(kind: Kind<T>, refine: (value: T, at: Reading) => U): Kind<U> {
  return { type: kind.type, shape: kind.shape, read: (raw, at) => refine(kind.read(raw, at), at) };
}

/** Copies whatever either shape would. */
function merged(a: Shape | undefined, b: Shape | undefined): Shape | undefined {
  if (!a || !b) return a ?? b;
  return { ...b, ...a, fields: (a.fields ?? b.fields) && { ...b.fields, ...a.fields } };
}

/** One of two kinds, chosen by the value. */
export function either<A, B>(isFirst: (raw: unknown) => boolean, first: Kind<A>, second: Kind<B>): Kind<A | B> {
  return {
    type: `${first.type} | ${second.type}`,
    shape: merged(first.shape, second.shape),
    read: (raw, at) => (isFirst(raw) ? first : second).read(raw, at),
  };
}

/** For a field or an argument that came after a release. See `Reading.leniently`. */
export function lenient<T>(kind: Kind<T>): Kind<T | undefined> {
  return { ...kind, output: undefined, read: (raw, at) => at.leniently(kind, raw) };
}

/** Makes the lenient fields inside it refuse what they would ignore. */
export function strict<T>(kind: Kind<T>): Kind<T> {
  const read = (raw: unknown, at: Reading): T => {
    at.isStrict = true;
    return kind.read(raw, at);
  };
  return { ...kind, read };
}

export function namedFields(raw: unknown, at: Reading): Record<string, unknown> {
  const placeholder = placeholderOf(raw);
  if (placeholder === 'oversized') at.outOfRange(`has more than ${LIMITS.fieldsPerTable} fields`, raw);
  if (placeholder || !isTable(raw)) at.refuse('must be a table', raw);
  if (Array.isArray(raw) && raw.length > 0) at.refuse('must be a table of named fields, not a list', raw);
  return raw;
}

export function record<F extends Fields>(type: string, fields: F): RecordKind<F> {
  const kinds = new Map(Object.entries(fields));
  const required = [...kinds].filter(([, kind]) => !kind.optional);
  const shapes = Object.fromEntries([...kinds].flatMap(([name, { shape }]) => (shape ? [[name, shape]] : [])));

  function read(raw: unknown, at: Reading): Parsed<RecordKind<F>> {
    const given = namedFields(raw, at);
    const values: Record<string, unknown> = {};
    for (const [name, kind] of required) if (given[name] === undefined) at.under(name, kind, undefined);
    for (const name of Object.keys(given)) {
      const kind = kinds.get(name);
      if (kind) values[name] = at.under(name, kind, given[name]);
      else {
        const meant = nearestName(name, [...kinds.keys()]);
        at.warn(`is not a known field and is ignored${meant ? `: did you mean ${meant}?` : ''}`, { about: name });
      }
    }
    return values as Parsed<RecordKind<F>>;
  }
  return { type, fields, read, shape: { max: LIMITS.fieldsPerTable, fields: shapes } };
}

/** A Lua sequence, with each entry's key, so that a later refusal can name the entry as its author would. */
export function sequence<T>(item: Kind<T>, max: number): Kind<[key: number, item: T][]> {
  function read(raw: unknown, at: Reading): [number, T][] {
    const placeholder = placeholderOf(raw);
    if (!isTable(raw) || (placeholder && placeholder !== 'oversized')) at.refuse('must be a list', raw);
    const entries = placeholder ? [] : numberedEntries(raw);
    if (!entries) at.refuse('must be a list: entries keyed by name have no order', raw);
    if (placeholder || entries.length > max) at.outOfRange(`must have at most ${max} entries`, raw);
    return entries.map(([key, value]) => [key, at.under(key, item, value)]);
  }
  return { type: `${item.type}[]`, read, shape: { max, items: item.shape } };
}

export function listOf<T>(item: Kind<T>, max: number): Kind<T[]> {
  return refined(sequence(item, max), (entries) => entries.map(([, value]) => value));
}

/** Entries by name. A list's are named by their numbers. */
export function tableOf<T>(item: Kind<T>, max: number): Kind<Record<string, T>> {
  function read(raw: unknown, at: Reading): Record<string, T> {
    const placeholder = placeholderOf(raw);
    if (!isTable(raw) || (placeholder && placeholder !== 'oversized')) at.refuse('must be a table', raw);
    const entries = numberedEntries(raw) ?? Object.entries(raw).filter(([, value]) => !isAbsent(value));
    if (placeholder || entries.length > max) at.outOfRange(`must have at most ${max} entries`, raw);
    return Object.fromEntries(entries.map(([key, value]) => [key, at.under(key, item, value)]));
  }
  return { type: `Record<string, ${item.type}>`, read, shape: { max, items: item.shape } };
}

/** One value, or a sequence of them. */
export function oneOrMany<T>(item: Kind<T>, max: number): Kind<T[]> {
  const many = listOf(item, max);
  const isMany = (raw: unknown): boolean => isTable(raw) && (placeholderOf(raw) ?? 'oversized') === 'oversized';
  return {
    type: `${item.type} | ${many.type}`,
    read: (raw, at) => (isMany(raw) ? many.read(raw, at) : [item.read(raw, at)]),
    shape: { ...item.shape, ...many.shape },
  };
}
