import type { Task } from '../core/model';
import type { Scheduler } from '../core/scheduler';
import type { Breakers } from './circuit-breaker';
import type { ServerList } from './model';
import { WriteBehind } from './write-behind';

/** With a tick on top, storage is still within a second. */
const STORE_DELAY_MS = 900;
const RETRY_MS = 900;
/** Work is counted in objectives. A list itself is as much work as this many. */
const LIST_WORK = 10;

/** Undefined, or a list that is not alive, is one that has gone. */
type Kept = ServerList | undefined;

interface Copy {
  write(id: string, list: Kept): void;
}

/** Keeps each copy of a list up to date: in storage, in the global state bag, and in a handover. */
export class Copies {
  readonly inStorage: WriteBehind<Kept>;
  readonly published: WriteBehind<Kept>;
  private touched: Set<string> | undefined;

  constructor(scheduler: Scheduler, breakers: Breakers, archive: Copy, publisher: Copy) {
    const pace = { retryMs: RETRY_MS, workOf: (list: Kept): number => LIST_WORK + (list?.tasks.length ?? 0) };
    this.inStorage = new WriteBehind(scheduler, breakers.storage, archive, { ...pace, delayMs: STORE_DELAY_MS });
    this.published = new WriteBehind(scheduler, breakers.publishing, publisher, { ...pace, delayMs: 0 });
  }

  readonly added = this.markChanged;
  readonly taskAdded = this.markChanged;
  readonly reordered = this.markChanged;
  readonly updated = this.stateChanged;
  readonly audienceChanged = this.stateChanged;

  /** The crew and its roles are worked out anew after a restart, so they are no reason to write. */
  headerChanged(list: ServerList, field: keyof ServerList): void {
    if (field !== 'crew' && field !== 'roles') this.markChanged(list);
  }

  /** Nor are an entity's position, and who is at a place. */
  taskChanged(list: ServerList, task: Task, field: keyof Task): void {
    if (field !== 'target' && (field !== 'tally' || task.need)) this.markChanged(list);
  }

  stateChanged(list: ServerList): void {
    this.touched?.add(String(list.id));
    if (list.persist && list.alive) this.inStorage.mark(String(list.id), list);
  }

  removed(list: ServerList): void {
    this.touched?.add(String(list.id));
    if (list.persist) this.inStorage.mark(String(list.id), list);
    if (list.publish) this.published.mark(String(list.id), undefined);
  }

  /** For what must not happen twice if the server dies within the second. False if storage is behind. */
  storeNow(list: ServerList): boolean {
    this.stateChanged(list);
    return !list.persist || this.inStorage.tryNow(String(list.id));
  }

  /** The ids of the lists that changed or ended since the last take. None are noted before the first. */
  takeTouched(): string[] {
    const ids = [...(this.touched ?? [])];
    this.touched = new Set();
    return ids;
  }

  private markChanged(list: ServerList): void {
    this.stateChanged(list);
    if (list.publish) this.published.mark(String(list.id), list);
  }
}
