// Carries every list from a taskui that is stopping to the next one, and loads stored lists at start.
import * as z from 'zod';
import { reasonOf } from '../../shared/console-text';
import type { Parts } from '../parts';
import { parseJson } from './archive';
import { checked, FORMAT, type ListRecord, listRecord } from './record';
import { type Continuity, restoreList } from './restore';
import { toLiveRecord } from './save';

/** A handover is one piece with every list, and then one for each late change, which replaces what it names. */
const piece = z.object({
  format: z.literal(FORMAT),
  lists: z.array(z.unknown()),
  ended: z.array(z.string()).default([]),
  /** Ids whose stored record is out of date, because storage was failing. */
  unwritten: z.array(z.string()),
});

function pieceOf({ registry, stored, published, ports }: Parts, ids: string[]): string {
  const lists = ids.flatMap((id) => registry.find(id) ?? []);
  // Nothing says that taskui will start again, and a stale copy would mislead.
  for (const list of lists) if (list.publish) published.mark(String(list.id), undefined);
  published.flush();
  stored.flush();
  return JSON.stringify({
    format: FORMAT,
    lists: lists.filter((list) => list.alive).map((list) => toLiveRecord(list, ports.clock)),
    ended: ids.filter((id) => !registry.find(id)),
    unwritten: stored.unwrittenIds,
  });
}

/** The first piece, for a taskui that is stopping. Lists of `self`, such as the demo, end here. */
export function handOver(parts: Parts, self: string): string {
  const { registry, changes } = parts;
  for (const list of registry.all()) if (list.owner === self && !list.persist) registry.destroy(list);
  changes.takeTouched();
  const ids = registry.all().map((list) => String(list.id));
  return pieceOf(parts, ids);
}

/** A piece with what has changed since the last one, if anything has. */
export function handOverChanges(parts: Parts): string | undefined {
  const ids = parts.changes.takeTouched();
  return ids.length > 0 ? pieceOf(parts, ids) : undefined;
}

function read({ log }: Parts, texts: string[]): { lists: ListRecord[]; unwritten: string[] } {
  const attempt = <T>(what: string, parse: () => T): T[] => {
    try {
      return [parse()];
    } catch (error) {
      log.say(`${what} from before the restart cannot be read: ${reasonOf(error)}`);
      return [];
    }
  };
  const pieces = texts.flatMap((text) => attempt('the state', () => checked(piece, parseJson(text))));
  const latest = new Map<string, ListRecord>();
  for (const { lists, ended } of pieces) {
    for (const id of ended) latest.delete(id);
    const records = lists.flatMap((list) => attempt('a list', () => checked(listRecord, list)));
    for (const record of records) latest.set(String(record.id), record);
  }
  return { lists: [...latest.values()], unwritten: pieces.pop()?.unwritten ?? [] };
}

/** There are no pieces on a server's first start. */
export function takeOver(parts: Parts, pieces: string[], hasKeptRunning: Continuity): void {
  const { registry, archive, stored, boundaries, alarms } = parts;
  const { lists, unwritten } = read(parts, pieces);
  const superseded = new Set([...lists.map((list) => String(list.id)), ...unwritten]);
  const records = [...lists];
  boundaries.storage.run(() => {
    for (const record of archive.load()) if (!superseded.has(String(record.id))) records.push(record);
  });
  for (const record of records.sort((a, b) => a.serial - b.serial)) {
    const list = restoreList(parts, record, hasKeptRunning);
    if (list.persist || hasKeptRunning(list.owner)) continue;
    // Listeners hear of it once calls are being answered, unless the id has been taken again by then.
    registry.discard(list);
    alarms.after(0, () => registry.find(list.id) || parts.ports.scripts.raise('Destroy', [list.id]));
  }
  parts.changes.outbox.markAllSent();
  stored.markAllWritten();
  for (const id of unwritten) {
    const list = registry.find(id);
    stored.mark(id, list?.persist ? list : undefined);
  }
}
