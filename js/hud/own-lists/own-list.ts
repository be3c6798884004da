import type { ListListener } from '../../core/listener';
import { type List, newList } from '../../core/model';
import type { Id } from '../../shared/api/values';
import { isVisible } from '../../shared/rules';
import type { Board } from '../board';
import type { HeldList } from '../list';

/** A list that a client's script made. It never leaves this game. */
export interface OwnList extends List {
  readonly key: string;
  /** Its place among the server's lists: after those that were on screen when it was made, and before any later one. */
  readonly rank: number;
}

export const isOwnKey = (key: string): boolean => key.startsWith('own:');

export function newOwnList(id: Id, serial: number, owner: string, newestOnScreen: number): OwnList {
  return { ...newList(id, serial, owner), key: `own:${serial}`, rank: Math.floor(newestOnScreen) + 0.5 };
}

/** A copy, because the screen compares a list with what it was. */
export function held(list: OwnList): HeldList {
  const visible = list.tasks.filter((task) => isVisible(list.tasks, task));
  return { ...list, serial: list.rank, tasks: visible.map((task) => ({ ...task })) };
}

/** What a change to a list means on the client. */
export function ownListener(
  board: Board,
  ended: (id: Id) => void,
  work: () => Pick<ListListener<OwnList>, 'playChanged' | 'taskChanged'>,
): ListListener<OwnList> {
  const redraw = (list: OwnList, bubble?: number): void => {
    if (board.lists.has(list.key)) board.put(held(list), { bubble });
  };
  const changed = (list: OwnList): void => redraw(list);
  const ignore = (): void => undefined;
  return {
    ...{ headerChanged: changed, taskAdded: changed, reordered: changed },
    ...{ added: ignore, started: ignore, updated: ignore, settled: ignore, announced: ignore },
    taskChanged(list, task, field): void {
      redraw(list);
      work().taskChanged(list, task, field);
    },
    playChanged(list, task): void {
      redraw(list);
      work().playChanged(list, task);
    },
    decided: changed,
    flashed: redraw,
    removed(list): void {
      board.remove(list.key);
      ended(list.id);
    },
  };
}
