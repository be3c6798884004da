// The kinds that hold any number of values of one kind.
import { isAbsent, isTable, numberedEntries } from '../tables';
import { type Kind, refined } from './kind';
import { placeholderOf, type Reading } from './reading';

/** True also for one that was too large to copy. */
const isCollection = (raw: unknown): raw is Record<string, unknown> =>
  isTable(raw) && (placeholderOf(raw) ?? 'oversized') === 'oversized';

/** A Lua sequence, with each entry's key, so that a later refusal can name the entry as its author would. */
export function sequence<T>(item: Kind<T>, max: number): Kind<[key: number, item: T][]> {
  const example = `{ ${item.example ?? "'first'"}, ... }`;
  function read(raw: unknown, at: Reading): [number, T][] {
    if (!isCollection(raw)) at.misshapen('must be a list', raw, example);
    const entries = placeholderOf(raw) ? [] : numberedEntries(raw);
    if (!entries) at.misshapen('must be a list: entries keyed by name have no order', raw, example);
    if (placeholderOf(raw) || entries.length > max) at.outOfRange(`must have at most ${max} entries`, raw);
    return entries.map(([key, value]) => [key, at.under(key, item, value)]);
  }
  return { type: `${item.type}[]`, read, shape: { max, items: item.shape } };
}

export function listOf<T>(item: Kind<T>, max: number): Kind<T[]> {
  return refined(sequence(item, max), (entries) => entries.map(([, value]) => value));
}

/** Entries by name. A list's are named by their numbers. */
export function tableOf<T>(item: Kind<T>, max: number, example: string): Kind<Record<string, T>> {
  function read(raw: unknown, at: Reading): Record<string, T> {
    if (!isCollection(raw)) at.misshapen('must be a table', raw, example);
    const entries = numberedEntries(raw) ?? Object.entries(raw).filter(([, value]) => !isAbsent(value));
    if (placeholderOf(raw) || entries.length > max) at.outOfRange(`must have at most ${max} entries`, raw);
    return Object.fromEntries(entries.map(([key, value]) => [key, at.under(key, item, value)]));
  }
  return { type: `Record<string, ${item.type}>`, read, shape: { max, items: item.shape } };
}

/** One value, or a sequence of them. */
export function oneOrMany<T>(item: Kind<T>, max: number): Kind<T[]> {
  const many = listOf(item, max);
  return {
    type: `${item.type} | ${many.type}`,
    read: (raw, at) => (isCollection(raw) ? many.read(raw, at) : [item.read(raw, at)]),
    shape: { ...item.shape, ...many.shape },
  };
}
