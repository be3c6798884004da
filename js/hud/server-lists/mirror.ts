import { type Id, isSameId } from '../../shared/api/values';
import { HEADER, WHOLE, type WireChange, type WireList, type WireTask } from '../../shared/wire';
import type { Board, Cues } from '../board';
import type { HeldList } from '../list';
import { decodeList } from './decode';

interface Entry {
  wire: WireList;
  list: HeldList;
}

/** The server's lists that this player views, by handle. It keeps them on the board. */
export class Mirror {
  private readonly entries = new Map<number, Entry>();

  constructor(
    private readonly board: Board,
    private readonly offset: () => number,
  ) {}

  all(): HeldList[] {
    return Array.from(this.entries.values(), ({ list }) => list);
  }

  find(id: Id): HeldList | undefined {
    return this.all().find((list) => isSameId(list.id, id));
  }

  show(wire: WireList, cues: Cues): void {
    const list = decodeList(wire, this.offset());
    // Where a removal was missed, its handle or its id may be another list's by now.
    for (const [handle, { list: other }] of this.entries) {
      if (other.key === list.key) this.entries.delete(handle);
      else if (handle === wire[0]) this.remove(handle);
    }
    this.entries.set(wire[0], { wire, list });
    this.board.put(list, cues);
  }

  remove(handle: number): void {
    const entry = this.entries.get(handle);
    this.entries.delete(handle);
    if (entry) this.board.remove(entry.list.key);
  }

  retain(handles: number[]): void {
    for (const handle of this.entries.keys()) if (!handles.includes(handle)) this.remove(handle);
  }

  /** False when the change does not fit what is here, because an earlier message was missed. */
  patch(handle: number, changes: WireChange[], cues: Cues): boolean {
    const wire = this.entries.get(handle)?.wire;
    if (!wire) return false;
    const [, header, tasks] = wire;
    for (const [index, slot, value] of changes) {
      const slots: unknown[] | undefined = index === HEADER ? header : tasks[index];
      if (slot === WHOLE && index <= tasks.length) tasks[index] = value as WireTask;
      else if (slots) slots[slot] = value;
      else return false;
    }
    this.show(wire, cues);
    return true;
  }

  /** For when more is known of the server's clock. */
  retime(): void {
    for (const { wire, list } of [...this.entries.values()]) if (isTimed(list)) this.show(wire, {});
  }
}

export function isTimed(list: HeldList): boolean {
  return [list, ...list.tasks].some(({ timer }) => timer?.endsAt !== undefined);
}
