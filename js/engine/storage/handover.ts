import * as z from 'zod';
import type { Core } from '../../core/core';
import type { Log } from '../../core/log';
import { reasonOf } from '../../shared/console-text';
import type { Copies } from '../copies';
import type { ServerList } from '../model';
import type { WallClock } from '../ports';
import type { Outbox } from '../sync/outbox';
import { parseJson } from './archive';
import { checked, FORMAT, type ListRecord, readRecord } from './record';
import type { Continuity, Restorer } from './restore';
import { toLiveRecord } from './save';

/** A handover is one piece with every list, and then one for each late change, which replaces what it names. */
const piece = z.object({
  format: z.int().min(1),
  /** From format 2. The system clock may be set while taskui is stopped. */
  steadyAt: z.number().optional(),
  lists: z.array(z.unknown()),
  ended: z.array(z.string()).default([]),
  /** Ids whose stored record is out of date, because storage was failing. */
  unwritten: z.array(z.string()),
});

function read(texts: string[], clock: WallClock, log: Log): { lists: ListRecord[]; unwritten: string[] } {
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
  for (const { lists, ended, steadyAt } of pieces) {
    for (const id of ended) latest.delete(id);
    const records = lists.flatMap((list) => attempt('a list', () => readRecord(list)));
    const savedAt = steadyAt === undefined ? undefined : clock.unixMs() - (clock.steadyMs() - steadyAt);
    for (const record of records) {
      record.savedAt = savedAt ?? record.savedAt;
      latest.set(String(record.id), record);
    }
  }
  return { lists: [...latest.values()], unwritten: pieces.pop()?.unwritten ?? [] };
}

export interface HandoverNeeds {
  core: Pick<Core<ServerList>, 'registry' | 'scheduler' | 'callbacks'>;
  copies: Copies;
  outbox: Outbox;
  restorer: Restorer;
  loadStored(): ListRecord[];
  clock: WallClock;
  log: Log;
}

/** Carries every list from a taskui that is stopping to the next one, and loads stored lists at start. */
export class Handover {
  constructor(private readonly needs: HandoverNeeds) {}

  /** The first piece, for a taskui that is stopping. Lists of `self`, such as the demo, end here. */
  give(self: string): string {
    const { registry } = this.needs.core;
    for (const list of registry.all()) if (list.owner === self && !list.persist) registry.destroy(list);
    this.needs.copies.takeTouched();
    return this.pieceOf(registry.all().map((list) => String(list.id)));
  }

  /** A piece with what has changed since the last one, if anything has. */
  giveChanges(): string | undefined {
    const ids = this.needs.copies.takeTouched();
    return ids.length > 0 ? this.pieceOf(ids) : undefined;
  }

  /** There are no pieces on a server's first start. */
  take(pieces: string[], hasKeptRunning: Continuity): void {
    const { core, copies, outbox, restorer, loadStored, clock, log } = this.needs;
    const { registry, scheduler, callbacks } = core;
    const { lists, unwritten } = read(pieces, clock, log);
    const superseded = new Set([...lists.map((list) => String(list.id)), ...unwritten]);
    const records = [...lists, ...loadStored().filter((record) => !superseded.has(String(record.id)))];
    for (const record of records.sort((a, b) => a.serial - b.serial)) {
      const list = restorer.restore(record, hasKeptRunning);
      if (list.persist || hasKeptRunning(list.owner)) continue;
      // Listeners hear of it once calls are being answered, unless the id has been taken again by then.
      registry.discard(list);
      scheduler.after(0, () => registry.find(list.id) || callbacks.scripts.raise('Destroy', [list.id]));
    }
    outbox.markAllSent();
    copies.stored.markAllWritten();
    for (const id of unwritten) {
      const list = registry.find(id);
      copies.stored.mark(id, list?.persist ? list : undefined);
    }
  }

  private pieceOf(ids: string[]): string {
    const { core, copies, clock } = this.needs;
    const { stored, published } = copies;
    const lists = ids.flatMap((id) => core.registry.find(id) ?? []);
    // Nothing says that taskui will start again, and a stale copy would mislead.
    for (const list of lists) if (list.publish) published.mark(String(list.id), undefined);
    published.flush();
    stored.flush();
    return JSON.stringify({
      format: FORMAT,
      steadyAt: clock.steadyMs(),
      lists: lists.filter((list) => list.alive).map((list) => toLiveRecord(list, clock)),
      ended: ids.filter((id) => !core.registry.find(id)),
      unwritten: stored.unwrittenIds,
    });
  }
}
