import type { List, Task } from './model';
import type { Outbox } from './outbox';
import type { WriteBehind } from './write-behind';

/** Tells each copy of a list that it has changed: on screens, in storage and in the global state bag. */
export class Changes {
  private touched: Set<string> | undefined;

  constructor(
    readonly outbox: Outbox,
    private readonly stored: WriteBehind,
    private readonly published: WriteBehind,
  ) {}

  /** The ids of the lists that changed or ended since the last take. None are noted before the first. */
  takeTouched(): string[] {
    const ids = [...(this.touched ?? [])];
    this.touched = new Set();
    return ids;
  }

  /** A slot of a task, or of the header when there is no task. */
  drawn(list: List, task: Task | undefined, slot: number): void {
    this.outbox.changed(list, task?.index, slot);
    this.content(list);
  }

  content(list: List): void {
    this.internal(list);
    if (list.publish) this.published.mark(String(list.id), list);
  }

  /** What only storage keeps, such as viewers. */
  internal(list: List): void {
    this.touched?.add(String(list.id));
    if (list.persist && list.alive) this.stored.mark(String(list.id), list);
  }

  /** For what must not happen twice if the server dies within the second. */
  storeNow(list: List): void {
    this.internal(list);
    if (list.persist) this.stored.flush();
  }

  removed(list: List): void {
    this.touched?.add(String(list.id));
    this.outbox.removed(list);
    if (list.persist) this.stored.mark(String(list.id), undefined);
    if (list.publish) this.published.mark(String(list.id), undefined);
  }
}
