// A kind is one sort of value that scripts pass: how it is checked, typed and copied out of Lua.
import { LIMITS } from '../limits';
import { isAbsent, isTable } from '../tables';
import { placeholderOf, type Reading } from './reading';
import { hasRelease, type Release } from './releases';
import { nearestName } from './spelling';

/** Tells the Lua shim which tables to copy. It replaces any other with a placeholder, unread. */
export interface Shape {
  max?: number;
  fields?: Record<string, Shape>;
  items?: Shape;
  callback?: true;
  /** A callback that some callers do not have, so the engine may not hold it though it accepts the call. */
  mayBeIgnored?: true;
  player?: true;
  vector?: true;
  /** In a mission, Lua tells when the number was written with a point. */
  amount?: true;
  /** A player's copy of the shapes leaves it out. */
  server?: true;
}

export interface Kind<T = unknown> {
  /** Gives the value in its one form, or refuses it. */
  read(raw: unknown, at: Reading): T;
  /** In the syntax that TypeScript and LuaLS share. */
  type: string;
  optional?: true;
  shape?: Shape;
  /** One value, as Lua writes it. */
  example?: string;
  since?: Release;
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
  const { type, shape, example } = kind;
  return { type, shape, example, read: (raw, at) => refine(kind.read(raw, at), at) };
}

export function withCure<T>(kind: Kind<T>, cure: string): Kind<T> {
  return { ...kind, read: (raw, at) => at.withCure(cure, () => kind.read(raw, at)) };
}

export const readOnServer = <K extends Kind>(kind: K): K => ({ ...kind, shape: { ...kind.shape, server: true } });

/** A client's own list ignores it, with a warning. */
export function onServerOnly<T>(kind: Kind<T>): Kind<T | undefined> {
  const ignored = 'works only on the server, and is ignored';
  return { ...kind, read: (raw, at) => (at.isOnClient ? void at.warn(ignored) : kind.read(raw, at)) };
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

export function namedFields(raw: unknown, at: Reading, example: string): Record<string, unknown> {
  const placeholder = placeholderOf(raw);
  if (placeholder === 'oversized') at.outOfRange(`has more than ${LIMITS.fieldsPerTable} fields`, raw);
  if (placeholder || !isTable(raw)) at.misshapen('must be a table', raw, example);
  if (Array.isArray(raw) && raw.length > 0) at.misshapen('must be a table of named fields, not a list', raw, example);
  return raw;
}

/** `adviceFor` gives what to write in place of an unknown field, where no field has a name like it. */
export function record<F extends Fields>(
  type: string,
  example: string,
  fields: F,
  adviceFor?: (name: string) => string | undefined,
): RecordKind<F> {
  const kinds = new Map(Object.entries(fields));
  const required = [...kinds].filter(([, kind]) => !kind.optional);
  const shapes = Object.fromEntries([...kinds].flatMap(([name, { shape }]) => (shape ? [[name, shape]] : [])));

  function warnUnknown(name: string, at: Reading): void {
    const known = [...kinds].filter(([, kind]) => hasRelease(at.access, kind.since)).map(([name]) => name);
    const meant = nearestName(name, known) ?? adviceFor?.(name);
    at.warn(`is not a known field and is ignored${meant ? `: did you mean ${meant}?` : ''}`, { about: [name] });
  }

  function read(raw: unknown, at: Reading): Parsed<RecordKind<F>> {
    const given = namedFields(raw, at, example);
    const names = Object.keys(given);
    const values: Record<string, unknown> = {};
    // These come first, because a misspelt field often explains a refusal.
    for (const name of names) if (!kinds.has(name)) warnUnknown(name, at);
    for (const [name, kind] of required) if (given[name] === undefined) at.under(name, kind, undefined);
    for (const name of names) {
      const kind = kinds.get(name);
      if (kind) values[name] = at.under(name, kind, given[name]);
    }
    return values as Parsed<RecordKind<F>>;
  }
  return { type, example, fields, read, shape: { max: LIMITS.fieldsPerTable, fields: shapes } };
}
