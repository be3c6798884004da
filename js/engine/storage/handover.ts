// Carries every list from a taskui that is stopping to the next one, and loads stored lists at start.
import * as z from 'zod';
import { reasonOf } from '../../shared/console-text';
import type { Parts } from '../parts';
import { parseJson } from './archive';
import { checked, FORMAT, type ListRecord, listRecord } from './record';
import { type Continuity, restoreList } from './restore';
import { toLiveRecord } from './save';

const handover = z.object({
  format: z.literal(FORMAT),
  lists: z.array(z.unknown()),
  /** Ids whose stored record is out of date, because storage was failing. */
  unwritten: z.array(z.string()),
});

/** For a taskui that is stopping; it may be called again. Lists of `self`, such as the demo, end here. */
export function handOver(parts: Parts, self: string): string {
  const { registry, stored, published, ports } = parts;
  for (const list of registry.all()) if (list.owner === self && !list.persist) registry.destroy(list);
  // Nothing says that taskui will start again, and a stale copy would mislead.
  for (const list of registry.all()) if (list.publish) published.mark(String(list.id), undefined);
  published.flush();
  stored.flush();
  const lists = registry.all().map((list) => toLiveRecord(list, ports.clock));
  return JSON.stringify({ format: FORMAT, lists, unwritten: stored.unwrittenIds });
}

function read({ log }: Parts, text: string): { lists: ListRecord[]; unwritten: string[] } {
  const attempt = <T>(what: string, parse: () => T): T[] => {
    try {
      return [parse()];
    } catch (error) {
      log.say(`${what} from before the restart cannot be read: ${reasonOf(error)}`);
      return [];
    }
  };
  const [found] = text === '' ? [] : attempt('the state', () => checked(handover, parseJson(text)));
  const lists = found?.lists.flatMap((list) => attempt('a list', () => checked(listRecord, list)));
  return { lists: lists ?? [], unwritten: found?.unwritten ?? [] };
}

/** `text` is empty on a server's first start. */
export function takeOver(parts: Parts, text: string, hasKeptRunning: Continuity): void {
  const { registry, archive, stored, boundaries, alarms } = parts;
  const { lists, unwritten } = read(parts, text);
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
