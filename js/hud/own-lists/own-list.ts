import type { ListListener } from '../../core/listener';
import { List } from '../../core/model';
import type { Id } from '../../shared/api/values';
import type { Board } from '../board';
import type { HeldList } from '../list';

/** A list that a client's script made. It never leaves this game. */
export class OwnList extends List {
  readonly key: string;
  /** Its place among the server's lists: after those that were on screen when it was made, and before any later one. */
  readonly rank: number;

  constructor(id: Id, serial: number, owner: string, newestOnScreen: number) {
    super(id, serial, owner);
    this.key = `own:${serial}`;
    this.rank = Math.floor(newestOnScreen) + 0.5;
  }
}

/** A copy, because the screen compares a list with what it was. */
export function held(list: OwnList): HeldList {
  return { ...list, serial: list.rank, tasks: list.tasks.map((task) => ({ ...task })) };
}

/** What a change to a list means on the client. */
export function ownListener(board: Board): ListListener<OwnList> {
  const redraw = (list: OwnList, bubble?: number): void => {
    if (board.lists.has(list.key)) board.put(held(list), { bubble });
  };
  const changed = (list: OwnList): void => redraw(list);
  const ignore = (): void => undefined;
  return {
    headerChanged: changed,
    taskAdded: changed,
    taskChanged: changed,
    flashed: redraw,
    removed: (list) => board.remove(list.key),
    added: ignore,
    configured: ignore,
    decided: ignore,
    defersExpiry: () => false,
  };
}
