// A kind is one sort of value that scripts pass: how it is checked, typed and carried out of Lua.
import * as z from 'zod';
import { LIMITS } from '../limits';
import { isAbsent, isTable, numberedEntries } from '../tables';
import { nearestName } from './spelling';

/** Tells the Lua shim which tables to copy. It replaces any other with a stand-in, unread. */
export interface Shape {
  max?: number;
  fields?: Record<string, Shape>;
  items?: Shape;
  callback?: true;
  player?: true;
  vector?: true;
}

export type Path = readonly PropertyKey[];
export type Doubt = (path: Path, text: string) => void;

export interface Kind<T = unknown> {
  schema: z.ZodType<T>;
  /** In the syntax that TypeScript and LuaLS share. */
  type: string;
  optional?: true;
  /** True only for values that the schema accepts unchanged. The commonest calls skip zod by it. */
  isPlain?: (raw: unknown) => boolean;
  shape?: Shape;
  /** Reports what the schema accepts by ignoring it. */
  doubts?: (raw: unknown, path: Path, report: Doubt) => void;
}

export type Parsed<K> = K extends Kind<infer T> ? T : never;

export type Fields = Record<string, readonly [kind: Kind, summary: string]>;

type ParsedFields<F extends Fields> = { [N in keyof F]: Parsed<F[N][0]> };

export interface RecordKind<T = unknown> extends Kind<T> {
  fields: Fields;
}

/** What the shim sent in place of a function, a vector, or a table that is misplaced or too large. */
export function standInOf(value: unknown): string | undefined {
  return isTable(value) && typeof value.__is === 'string' ? value.__is : undefined;
}

export function refuse(context: z.RefinementCtx, message: string, input: unknown): never {
  context.issues.push({ code: 'custom', message, input });
  return z.NEVER;
}

/** Hands a value to the schema that a transform has chosen for it. A union would blur that schema's refusal. */
function delegate<T>(schema: z.ZodType<T>, raw: unknown, context: z.RefinementCtx): T {
  const result = schema.safeParse(raw, { reportInput: true });
  if (result.success) return result.data;
  context.issues.push(...(result.error.issues as z.core.$ZodRawIssue[]));
  return z.NEVER;
}

export function optional<T>(kind: Kind<T>, isUnset: (raw: unknown) => boolean = isAbsent): Kind<T | undefined> {
  const schema = z.preprocess((raw) => (isUnset(raw) ? undefined : raw), kind.schema.optional()).optional();
  return { ...kind, schema, optional: true };
}

/** Optional, and `false` is kept: it takes the current value away. */
export function removable<T>(kind: Kind<T>): Kind<T | false | undefined> {
  const unlessFalse = optional(kind).schema;
  const schema = z.unknown().transform((raw, context) => (raw === false ? raw : delegate(unlessFalse, raw, context)));
  return { ...kind, schema: schema.optional(), type: `${kind.type} | false`, optional: true };
}

function namedFields(raw: unknown, context: z.RefinementCtx): unknown {
  if (standInOf(raw) === 'oversized') return refuse(context, `has more than ${LIMITS.fieldsPerTable} fields`, raw);
  if (standInOf(raw)) return refuse(context, 'must be a table', raw);
  if (!Array.isArray(raw)) return raw;
  return raw.length === 0 ? {} : refuse(context, 'must be a table of named fields, not a list', raw);
}

export function record<F extends Fields>(type: string, fields: F): RecordKind<ParsedFields<F>> {
  const kinds = new Map(Object.entries(fields).map(([name, [kind]]) => [name, kind]));
  const schemas = Object.fromEntries([...kinds].map(([name, kind]) => [name, kind.schema]));
  const shapes = Object.fromEntries([...kinds].flatMap(([name, { shape }]) => (shape ? [[name, shape]] : [])));
  return {
    type,
    fields,
    schema: z.preprocess(namedFields, z.object(schemas, 'must be a table')) as z.ZodType<ParsedFields<F>>,
    shape: { max: LIMITS.fieldsPerTable, fields: shapes },
    doubts(raw, path, report): void {
      for (const [name, value] of isTable(raw) ? Object.entries(raw) : []) {
        const kind = kinds.get(name);
        if (kind) {
          kind.doubts?.(value, [...path, name], report);
          continue;
        }
        const meant = nearestName(name, [...kinds.keys()]);
        report([...path, name], `is not a known field and is ignored${meant ? `: did you mean ${meant}?` : ''}`);
      }
    },
  };
}

/** A Lua sequence, as a map from each entry's key, so that a refusal can name the entry as its author would. */
export function sequence<T>(item: Kind<T>, max: number): Kind<Map<number, T>> {
  function numbered(raw: unknown, context: z.RefinementCtx): unknown {
    const tooMany = `must have at most ${max} entries`;
    if (standInOf(raw) === 'oversized') return refuse(context, tooMany, raw);
    if (!isTable(raw) || standInOf(raw)) return refuse(context, 'must be a list', raw);
    const entries = numberedEntries(raw);
    if (!entries) return refuse(context, 'must be a list: entries keyed by name have no order', raw);
    return entries.length > max ? refuse(context, tooMany, raw) : new Map(entries);
  }
  return {
    type: `${item.type}[]`,
    schema: z.preprocess(numbered, z.map(z.number(), item.schema)),
    shape: { max, items: item.shape },
    doubts(raw, path, report): void {
      if (!item.doubts || !isTable(raw)) return;
      for (const [key, value] of numberedEntries(raw) ?? []) item.doubts(value, [...path, key], report);
    },
  };
}

/** One value, or a sequence of them. */
export function oneOrMany<T>(item: Kind<T>, max: number): Kind<T[]> {
  const many = sequence(item, max);
  const all = many.schema.transform((entries) => [...entries.values()]);
  const one = item.schema.transform((value) => [value]);
  const isMany = (raw: unknown): boolean => isTable(raw) && (standInOf(raw) ?? 'oversized') === 'oversized';
  const schema = z.unknown().transform((raw, context) => delegate(isMany(raw) ? all : one, raw, context));
  return { type: `${item.type} | ${many.type}`, schema, shape: { ...item.shape, ...many.shape } };
}
