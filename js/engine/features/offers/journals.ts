import { type Alarm, DeferredJob } from '../../../core/scheduler';
import type { JournalChanges, WireEntry } from '../../../shared/offers';
import type { GoodsView } from '../../../shared/page';
import { Update } from '../../../shared/wire';
import type { Host } from '../../feature';
import type { Connection } from '../../model';
import { type EntryParts, entriesFor, type Work } from './journal-entries';

/** No event says that a gate has opened or closed. */
const LOOK_MS = 2000;
/** For all open journals together, in gates checked. */
const COST_PER_TICK = 250;
/** Of reading a player's runs, debts and completions. */
const COST_OF_JOURNAL = 15;
const ENTRIES_PER_MESSAGE = 100;
const BYTES_PER_MS = 200;
/** A wait is rounded to seconds each time that it is read. */
const SAME_END_MS = 2000;

interface Journal {
  /** What the player's game has. */
  readonly sent: Map<string, { entry: WireEntry; at: number }>;
  owed?: string;
  /** What the last look found, until the player's turn for an answer comes. */
  found?: { entries: Map<string, WireEntry>; at: number };
  next?: Alarm;
}

function isSame(a: WireEntry, b: WireEntry, msBetween: number): boolean {
  const drift = a.seconds && b.seconds ? (a.seconds - b.seconds) * 1000 - msBetween : 0;
  const names = ['title', 'state', 'offer', 'reason', 'canQuit'] as const;
  const hasSamePlaces = `${a.closedPlaces}` === `${b.closedPlaces}`;
  return hasSamePlaces && Math.abs(drift) < SAME_END_MS && names.every((name) => a[name] === b[name]);
}

/** Keeps the journals that are open up to date, and sends only the missions that have changed. */
export class Journals {
  private readonly open = new Map<Connection, Journal>();
  private readonly looks = new Map<Connection, Work<Map<string, WireEntry>>>();
  /** After a large answer the next waits, however often the journal is opened. */
  private readonly restUntil = new WeakMap<Connection, number>();
  private readonly looking: DeferredJob;

  constructor(
    private readonly host: Pick<Host, 'ports' | 'scheduler' | 'request'>,
    private readonly parts: EntryParts,
    private readonly owedTo: (player: Connection) => GoodsView[],
  ) {
    this.looking = new DeferredJob(host.scheduler, () => parts.missions.gates.checkingMany(() => this.lookOn()));
  }

  isOpen(player: Connection): boolean {
    return this.open.has(player);
  }

  set(player: Connection, isOpen: boolean): void {
    this.host.scheduler.cancel(this.open.get(player)?.next);
    this.open.delete(player);
    this.looks.delete(player);
    if (isOpen) this.open.set(player, { sent: new Map() });
    this.lookIn(player, 0);
  }

  /** Something of the player's own has changed, such as a run. */
  refresh(player: Connection): void {
    this.lookIn(player, 0);
  }

  /** For the first mission of a server, which looks at no journal while it has none. */
  refreshAll(): void {
    for (const player of this.open.keys()) this.lookIn(player, LOOK_MS);
  }

  /** The player's turn for an answer has come. */
  answer(player: Connection): void {
    const journal = this.open.get(player);
    if (!journal?.found) return;
    const { scheduler, ports } = this.host;
    const { entries, removed, owed } = this.newsIn(journal, player);
    const { at } = journal.found;
    for (const name of removed) journal.sent.delete(name);
    for (const entry of entries) journal.sent.set(entry.name, { entry, at });
    journal.owed = JSON.stringify(owed);
    journal.found = undefined;
    const late = Math.round((scheduler.now() - at) / 1000);
    const unsent = entries.map((entry) =>
      entry.seconds ? { ...entry, seconds: Math.max(entry.seconds - late, 1) } : entry,
    );
    let bytes = 0;
    do {
      const part = unsent.splice(0, ENTRIES_PER_MESSAGE);
      const changes = unsent.length > 0 ? { entries: part, removed: [] } : { entries: part, removed, owed };
      bytes += ports.transport.send([Update.journal, changes], [player]);
    } while (unsent.length > 0);
    this.restUntil.set(player, scheduler.now() + bytes / BYTES_PER_MS);
  }

  private lookIn(player: Connection, ms: number): void {
    const { scheduler } = this.host;
    const journal = this.open.get(player);
    if (!journal) return;
    const look = (): void => {
      const rest = (this.restUntil.get(player) ?? 0) - scheduler.now();
      if (rest > 0) journal.next = scheduler.after(rest, look);
      else if (!this.looks.has(player)) {
        this.looks.set(player, entriesFor(player, this.parts));
        this.looking.request();
      }
    };
    scheduler.cancel(journal.next);
    if (ms > 0) journal.next = scheduler.after(ms, look);
    else look();
  }

  private lookOn(): void {
    // A player who has just opened theirs is looking at an empty page.
    const isNew = ([player]: [Connection, unknown]): number => Number(!this.open.get(player)?.owed);
    let cost = 0;
    try {
      for (const [player, work] of [...this.looks].sort((a, b) => isNew(b) - isNew(a))) {
        let step = work.next();
        for (; !step.done; step = work.next()) {
          cost += step.value;
          if (cost >= COST_PER_TICK) return;
        }
        this.looks.delete(player);
        // A look that threw has no result.
        if (step.value) this.looked(player, step.value);
        if (this.parts.missions.catalogue.size > 0) this.lookIn(player, LOOK_MS);
        cost += COST_OF_JOURNAL;
        if (cost >= COST_PER_TICK) return;
      }
    } finally {
      if (this.looks.size > 0) this.looking.request();
    }
  }

  private looked(player: Connection, found: Map<string, WireEntry>): void {
    const journal = this.open.get(player);
    if (!journal) return;
    journal.found = { entries: found, at: this.host.scheduler.now() };
    const { entries, removed, owed } = this.newsIn(journal, player);
    if (entries.length + removed.length > 0 || JSON.stringify(owed) !== journal.owed)
      this.host.request(player, 'journal');
    else journal.found = undefined;
  }

  private newsIn({ sent, found }: Journal, player: Connection): Required<JournalChanges> {
    const entries = [...(found?.entries.values() ?? [])].filter((entry) => {
      const old = sent.get(entry.name);
      return !old || !isSame(old.entry, entry, (found?.at ?? 0) - old.at);
    });
    return {
      entries,
      removed: [...sent.keys()].filter((name) => !found?.entries.has(name)),
      owed: this.owedTo(player),
    };
  }
}
