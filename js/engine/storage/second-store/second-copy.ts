import type { Log } from '../../../core/log';
import type { Alarm, Scheduler } from '../../../core/scheduler';
import { quoted } from '../../../shared/console-text';
import { asKey, type Done, type SecondStore } from '../../../shared/second-store';
import type { CircuitBreaker } from '../../circuit-breaker';
import type { ServerList } from '../../model';
import type { Ports } from '../../ports';
import { type MergeNeeds, merge } from './merge';
import { Queue } from './queue';
import { Requester } from './requester';
import { type Content, type Entry, RowWriter } from './row-writer';
import { listText, type Stamp } from './rows';
import { faultOf, Snapshot, type Work } from './snapshot';
import { SyncState } from './sync-state';
import { Tombstones } from './tombstones';

/** A read's budget, in characters. It starts low, because code is slow until it has run a few times. */
const COST = { firstTick: 25_000, perTick: 200_000, perItem: 500 };
const KVP_RETRY_MS = 10_000;
/** A large store that keeps failing is read again less often: one of 20,000 lists at most every ten minutes. */
const REREAD_MS_PER_LIST = 30;

export interface SecondCopyNeeds extends Pick<MergeNeeds, 'run' | 'registry' | 'archive' | 'stored' | 'takeover'> {
  store: SecondStore;
  key: string;
  ports: Pick<Ports, 'storage' | 'clock'>;
  scheduler: Scheduler;
  /** Counts the failures of KVP, never those of the second store. */
  breaker: CircuitBreaker;
  log: Log;
}

/** The copy of the `persist` lists in a second store: reads the store, merges it with KVP, and then follows KVP. */
export class SecondCopy {
  private readonly requester: Requester;
  private readonly syncState: SyncState;
  private readonly queue: Queue;
  private readonly writer: RowWriter;
  private readonly tombstones: Tombstones;
  private readonly entries = new Map<string, Entry>();
  private state: 'not read yet' | 'read' | 'to be read again' = 'not read yet';
  private firstSerial = 0;
  /** Goes up with each read and each answer, so that only the first answer to the latest read is used. */
  private readNumber = 0;
  private noRereadBefore = 0;
  private alarm: Alarm | undefined;

  constructor(private readonly needs: SecondCopyNeeds) {
    const { store, key, run, ports, scheduler, breaker } = needs;
    this.requester = new Requester(needs, () => this.recovered());
    this.syncState = new SyncState(ports.storage, run, `${asKey(store.name)}/${asKey(key)}`);
    this.queue = new Queue(this.requester, scheduler, () => breaker.attempt(() => this.syncState.nextStamp()));
    this.writer = new RowWriter(needs, this.queue);
    this.tombstones = new Tombstones(ports.storage, breaker, this.writer, this.queue);
  }

  /** Call it once the lists of KVP are back, and before any script has made one. */
  start(): void {
    const { registry, ports, breaker } = this.needs;
    breaker.run(() => this.tombstones.loadPending());
    // Serials count on from the hundredths of a second since 2025, so a later list has a higher one on any machine.
    const now = Math.floor((ports.clock.unixMs() - Date.UTC(2025, 0)) / 10);
    registry.skipTo(Math.max(now, ...this.tombstones.pending.values()));
    this.firstSerial = registry.nextSerial;
    this.read();
  }

  /** A store that has started again may hold anything. */
  resourceStarted(resource: string): void {
    if (resource !== this.needs.store.name) return;
    this.read();
    for (const { job } of this.entries.values()) if (job.failures > 0) this.queue.schedule(job, 0);
  }

  /** KVP has stored a list's change, or its end. */
  stored(id: string, list: ServerList | undefined): void {
    if (list?.alive) {
      this.tombstones.dropPending(id);
      this.queue.add(this.entryOf(id).job);
    } else {
      this.writer.remove(this.entryOf(id));
      this.entries.delete(id);
      this.tombstones.add(id, list?.serial ?? this.needs.registry.nextSerial - 1);
    }
  }

  status(): string {
    const { store, key, stored } = this.needs;
    const ids = new Set([...stored.unwrittenIds, ...this.tombstones.pending.keys()]);
    for (const [id, { job }] of this.entries) if (job.isWanted || job.isRunning) ids.add(id);
    const waiting = ids.size || this.writer.deletions.size;
    const facts = [this.state, `${waiting} ${waiting === 1 ? 'change' : 'changes'} waiting`];
    if (this.requester.problem !== undefined) facts.push(`failing: ${this.requester.problem}`);
    return `${store.name} with the key ${quoted(key)}, ${facts.join(', ')}`;
  }

  private entryOf(id: string): Entry {
    const { breaker, archive } = this.needs;
    const contentOf = (stamp: Stamp): Content | undefined => {
      const record = breaker.attempt(() => archive.read(id));
      return record === undefined ? undefined : { text: listText(stamp, record) };
    };
    const entry = this.entries.get(id) ?? this.writer.newEntry(contentOf);
    this.entries.set(id, entry);
    return entry;
  }

  private after(ms: number, work: () => void): void {
    this.needs.scheduler.cancel(this.alarm);
    this.alarm = this.needs.scheduler.after(ms, work);
  }

  /** After any failure, however short, the store may be last night's backup. */
  private recovered(): void {
    if (this.state !== 'read') return;
    this.state = 'to be read again';
    this.after(Math.max(this.noRereadBefore - this.needs.scheduler.now(), 0), () => this.read());
  }

  private read(): void {
    const readNumber = ++this.readNumber;
    this.state = 'not read yet';
    this.queue.isPaused = true;
    this.requester.reset();
    this.writer.cancelDeletions();
    this.after(0, () => this.load(readNumber));
  }

  private load(readNumber: number): void {
    const { store, key } = this.needs;
    const send = (done: Done): void => store.load(key, (error, texts) => done(error || faultOf(texts), texts));
    // A late answer is as good as any, because nothing has been written meanwhile.
    const use = (texts: unknown): void => {
      if (this.readNumber !== readNumber) return;
      this.readNumber++;
      const work = this.mergeAnswer(texts as Record<string, unknown>);
      this.after(0, () => this.runForOneTick(work));
    };
    const settled = (succeeded: boolean, texts: unknown): void => {
      if (succeeded) use(texts);
      else if (this.readNumber === readNumber) this.after(this.requester.pauseMs, () => this.load(readNumber));
      this.queue.wake();
    };
    this.requester.send({ send, settled, late: use });
  }

  private runForOneTick(work: Work, budget = COST.firstTick): void {
    const hasRun = this.needs.breaker.run(() => {
      for (let cost = 0; cost < budget; ) {
        const { done, value } = work.next();
        if (done) return;
        cost += COST.perItem + value;
      }
      this.after(0, () => this.runForOneTick(work, Math.min(1.5 * budget, COST.perTick)));
    });
    if (!hasRun) this.after(KVP_RETRY_MS, () => this.read());
  }

  private *mergeAnswer(texts: Record<string, unknown>): Work {
    const { needs, syncState, tombstones, writer, firstSerial } = this;
    const snapshot = new Snapshot();
    yield* snapshot.parse(texts, needs.store.name, needs.log);
    syncState.beginMerge();
    yield* merge({ ...needs, syncState, tombstones, writer, firstSerial, entryOf: (id) => this.entryOf(id) }, snapshot);
    tombstones.adopt(snapshot.pages);
    syncState.finishMerge(snapshot, needs.ports.clock.unixMs());
    this.noRereadBefore = needs.scheduler.now() + REREAD_MS_PER_LIST * snapshot.lists.size;
    this.state = 'read';
    this.queue.isPaused = false;
    this.queue.wake();
  }
}
