import {
  HEADER,
  HeaderSlot,
  TaskSlot,
  WHOLE,
  type WireChange,
  type WireHeader,
  type WireList,
  type WireTask,
} from '../shared/wire';
import { fromWire, type HeldList, keyOf } from './list';

interface Entry {
  header: WireHeader;
  tasks: WireTask[];
  asOf: number;
}

/** Brings every running time up to `now`, so that the times in a change can be set beside them. */
function age(entry: Entry, now: number): void {
  const passed = entry.header[HeaderSlot.paused] ? 0 : now - entry.asOf;
  const runDown = (slots: unknown[], slot: number): void => {
    const ms = slots[slot];
    if (typeof ms === 'number') slots[slot] = Math.max(ms - passed, 0);
  };
  runDown(entry.header, HeaderSlot.clock);
  for (const task of entry.tasks) runDown(task, TaskSlot.timer);
  entry.asOf = now;
}

/** The server's lists as they came over the network, by handle. */
export class Mirror {
  private readonly entries = new Map<number, Entry>();

  get keys(): Set<string> {
    return new Set(Array.from(this.entries.values(), ({ header }) => keyOf(header[1])));
  }

  clear(): void {
    this.entries.clear();
  }

  show([handle, header, tasks]: WireList, now: number): HeldList {
    for (const [other, entry] of this.entries) if (entry.header[1] === header[1]) this.entries.delete(other);
    this.entries.set(handle, { header, tasks, asOf: now });
    return fromWire(header, tasks, now);
  }

  remove(handle: number): void {
    this.entries.delete(handle);
  }

  /** Undefined when the change does not fit what is here, because an earlier message was missed. */
  patch(handle: number, changes: WireChange[], now: number): HeldList | undefined {
    const entry = this.entries.get(handle);
    if (!entry) return undefined;
    age(entry, now);
    for (const [index, slot, value] of changes) {
      const slots: unknown[] | undefined = index === HEADER ? entry.header : entry.tasks[index];
      if (slot === WHOLE && index <= entry.tasks.length) entry.tasks[index] = value as WireTask;
      else if (slots) slots[slot] = value;
      else return undefined;
    }
    return fromWire(entry.header, entry.tasks, now);
  }
}
