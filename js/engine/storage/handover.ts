import type { Core } from '../../core/core';
import type { Log } from '../../core/log';
import type { CircuitBreaker } from '../circuit-breaker';
import type { Copies } from '../copies';
import type { ServerEvents } from '../events';
import type { Continuity } from '../feature';
import type { Connection, ServerList } from '../model';
import type { WallClock } from '../ports';
import type { Outbox } from '../sync/outbox';
import type { Roster } from '../viewers/roster';
import type { Archive } from './archive';
import { readPieces, writePiece } from './pieces';
import type { Restorer } from './restore';

/** Thousands of lists have a few owners between them, and each question is a native. */
function cached(ask: Continuity): Continuity {
  const answers = new Map<string, boolean>();
  return (resource) => answers.get(resource) ?? (answers.set(resource, ask(resource)).get(resource) as boolean);
}

export interface HandoverNeeds {
  core: Pick<Core<ServerList>, 'registry' | 'scheduler' | 'callbacks'>;
  copies: Copies;
  outbox: Outbox;
  roster: Pick<Roster, 'all' | 'announceNewSince'>;
  restorer: Restorer;
  archive: Archive;
  breaker: CircuitBreaker;
  tell: ServerEvents;
  clock: WallClock;
  log: Log;
}

/** Passes every list from a taskui that is stopping to the next one, and loads stored lists at start. */
export class Handover {
  constructor(private readonly needs: HandoverNeeds) {}

  /** The first piece, for a taskui that is stopping. Lists of `self`, such as the demo, end here. */
  give(self: string): string {
    const { registry } = this.needs.core;
    this.needs.tell.stopping();
    for (const list of registry.all()) if (list.owner === self && !list.persist) registry.destroy(list);
    this.needs.copies.takeTouched();
    return this.pieceOf(registry.all(), []);
  }

  /** A piece with what has changed since the last one, if anything has. */
  giveChanges(): string | undefined {
    const ids = this.needs.copies.takeTouched();
    const { registry } = this.needs.core;
    const lists = ids.flatMap((id) => registry.find(id) ?? []);
    return ids.length > 0 ? this.pieceOf(lists, ids) : undefined;
  }

  /** There are no pieces on a server's first start. */
  take(pieces: string[], hasKeptRunning: Continuity): void {
    const { core, copies, outbox, restorer, archive, breaker, clock, log } = this.needs;
    const { registry, scheduler, callbacks } = core;
    const { lists, unwritten, players } = readPieces(pieces, clock, log);
    const outOfDate = new Set(unwritten);
    this.needs.tell.starting();
    const stored = (breaker.attempt(() => archive.load()) ?? []).filter(
      ({ id }) => !lists.has(`${id}`) && !outOfDate.has(`${id}`),
    );
    const all = [...lists.values(), ...stored].sort((a, b) => a.serial - b.serial);
    const keptRunning = cached(hasKeptRunning);
    outbox.isMuted = true;
    for (const record of all) {
      const list = restorer.restore(record, keptRunning);
      if (list.persist || keptRunning(list.owner)) continue;
      // Listeners hear of it once calls are being answered, unless the id has been taken again by then.
      registry.discard(list);
      scheduler.after(0, () => registry.find(list.id) || callbacks.scripts.raise('Destroy', [list.id]));
    }
    outbox.isMuted = false;
    copies.inStorage.markAllWritten();
    for (const id of unwritten) {
      const list = registry.find(id);
      copies.inStorage.mark(id, list?.persist ? list : undefined);
    }
    this.needs.roster.announceNewSince(players);
  }

  private pieceOf(lists: ServerList[], touched: string[]): string {
    const { core, copies, clock } = this.needs;
    const { inStorage: stored, published } = copies;
    // Nothing says that taskui will start again, and a stale copy would mislead.
    for (const list of lists) if (list.publish) published.mark(String(list.id), undefined);
    published.flush();
    stored.flush();
    const alive = lists.filter((list) => list.alive);
    const ended = touched.filter((id) => !core.registry.find(id));
    const ofLateChange = (): Connection[] =>
      alive.flatMap(({ shownTo }) => [...shownTo.keys()].flatMap(({ connection }) => connection ?? []));
    const players = touched.length > 0 ? new Set(ofLateChange()) : this.needs.roster.all();
    return writePiece(clock, { lists: alive, ended, unwritten: stored.unwrittenIds, players });
  }
}
