// The texts in a second store. docs/storage.md describes them; a change needs a new version and a migration.
import * as z from 'zod';
import { asAscii } from '../../../shared/second-store';
import { parseJson, storedRecord } from '../archive';
import { checked, type ListRecord } from '../record';

const ROW_FORMAT = 1;

/** Which start of taskui wrote something, and when. Revisions grow from each start to the next, on any machine. */
export interface Stamp {
  run: string;
  revision: number;
}

export interface Ending extends Stamp {
  id: string;
  serial: number;
}

export interface ListRow extends Stamp {
  name: string;
  text: string;
  record: ListRecord;
}

export interface PageRow extends Stamp {
  name: string;
  page: number;
  endings: Ending[];
}

const count = z.int().min(0);
const row = z.object({
  format: z.literal(ROW_FORMAT),
  run: z.string(),
  revision: count,
  list: z.unknown().optional(),
  page: count.optional(),
  ended: z.array(z.tuple([z.string(), count, z.string(), count])).default([]),
});

const tailOf = (record: string): string => `,"list":${asAscii(record)}}`;

/** `record` is the list's text in KVP. */
export function listText({ run, revision }: Stamp, record: string): string {
  return JSON.stringify({ format: ROW_FORMAT, run, revision }).slice(0, -1) + tailOf(record);
}

export const holds = ({ text }: ListRow, record: string): boolean => text.endsWith(tailOf(record));

export function pageText({ run, revision }: Stamp, page: number, endings: Iterable<Ending>): string {
  const ended = Array.from(endings, (one) => [one.id, one.serial, one.run, one.revision]);
  return asAscii(JSON.stringify({ format: ROW_FORMAT, run, revision, page, ended }));
}

/** Throws an error that says why the text cannot be used. */
export function parseRow(name: string, text: unknown): ListRow | PageRow {
  if (typeof text !== 'string') throw new Error('it is damaged (not text)');
  const { run, revision, list, page, ended } = checked(row, parseJson(text), ROW_FORMAT);
  if (page === undefined) return { name, run, revision, text, record: storedRecord(list) };
  const endings = ended.map(([id, serial, run, revision]) => ({ id, serial, run, revision }));
  return { name, run, revision, page, endings };
}

export const newestFirst = (a: Stamp, b: Stamp): number => b.revision - a.revision;

/** An ending covers every earlier list with its id, also when an older KVP reports one of those later. */
export function addEnding(endings: Map<string, Ending>, ending: Ending): void {
  const known = endings.get(ending.id) ?? ending;
  const later = known.revision > ending.revision ? known : ending;
  endings.set(ending.id, { ...later, serial: Math.max(known.serial, ending.serial) });
}
