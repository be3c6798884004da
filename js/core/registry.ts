import type { Id } from '../shared/api/values';
import type { Callbacks } from './callbacks';
import type { ListListener } from './listener';
import type { List } from './model';
import type { Scheduler } from './scheduler';

/** Every list, oldest first, and the two ends of a list's life. */
export class Registry<L extends List> {
  /** How many are runs of missions, which have a limit of their own. */
  runs = 0;
  private lists = new Map<string, L>();
  private lastSerial = 0;
  private idsMade = 0;
  private isInOrder = true;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly listener: ListListener<L>,
    private readonly callbacks: Callbacks,
    /** Starts every automatic id, and differs from one start to the next. */
    private readonly idPrefix: string,
    private readonly cleanUp: (list: L) => void,
  ) {}

  get size(): number {
    return this.lists.size;
  }

  get nextSerial(): number {
    return this.lastSerial + 1;
  }

  /** New lists get serials above this one. */
  skipTo(serial: number): void {
    this.lastSerial = Math.max(this.lastSerial, serial);
  }

  newId(): string {
    const id = `${this.idPrefix}-${(++this.idsMade).toString(36)}`;
    return this.lists.has(id) ? this.newId() : id;
  }

  find(id: Id): L | undefined {
    return this.lists.get(`${id}`);
  }

  all(): L[] {
    if (!this.isInOrder) this.lists = new Map([...this.lists].sort(([, a], [, b]) => a.serial - b.serial));
    this.isInOrder = true;
    return [...this.lists.values()];
  }

  add(list: L): void {
    if (list.serial < this.lastSerial) this.isInOrder = false;
    this.skipTo(list.serial);
    this.lists.set(`${list.id}`, list);
    if (list.isStrict) this.runs++;
    this.listener.added(list);
  }

  destroy(list: L): void {
    if (!list.alive) return;
    this.discard(list);
    this.callbacks.prepare(list, 'Destroy', undefined)();
  }

  /** Ends a list without a word to scripts. */
  discard(list: L): void {
    if (list.alive && list.isStrict) this.runs--;
    list.alive = false;
    this.lists.delete(`${list.id}`);
    this.scheduler.cancel(list.timer?.alarm);
    for (const { timer } of list.tasks) this.scheduler.cancel(timer?.alarm);
    this.scheduler.cancel(list.closing);
    this.callbacks.release(list);
    this.listener.removed(list);
    this.cleanUp(list);
  }
}

/** The second of the start and some chance: ids never repeat, and nothing has to be stored to know it. */
export function newIdPrefix(): string {
  const chance = Math.floor(Math.random() * 36 ** 4);
  return Math.floor(Date.now() / 1000).toString(36) + chance.toString(36).padStart(4, '0');
}
