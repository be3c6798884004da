// What a change to a list means on the server.
import type { ListListener } from '../core/listener';
import type { Task } from '../core/model';
import { HEADER, HeaderSlot, TaskSlot, WHOLE } from '../shared/wire';
import type { Copies } from './copies';
import type { ServerList } from './model';
import type { Orphans } from './owners/orphans';
import type { Outbox } from './sync/outbox';
import type { Audience } from './viewers/audience';

export interface Followers {
  outbox: Outbox;
  copies: Copies;
  audience: Audience;
  orphans: Orphans;
  countChanged(): void;
  /** An objective waits for a player to arrive. */
  needsPositions(list: ServerList): void;
}

export function serverListener({
  outbox,
  copies,
  audience,
  orphans,
  countChanged,
  needsPositions,
}: Followers): ListListener<ServerList> {
  function drawn(list: ServerList, index: number, slot: number): void {
    outbox.changed(list, index, slot);
    copies.content(list);
  }
  function taskDrawn(list: ServerList, task: Task, slot: number): void {
    drawn(list, task.index, slot);
    if (task.arriveWithin !== undefined) needsPositions(list);
  }
  return {
    added(list): void {
      outbox.added(list);
      copies.content(list);
      if (list.tasks.some((task) => task.arriveWithin !== undefined)) needsPositions(list);
      countChanged();
    },
    headerChanged: (list, field) => drawn(list, HEADER, HeaderSlot[field]),
    taskAdded: (list, task) => taskDrawn(list, task, WHOLE),
    taskChanged: (list, task, field) => taskDrawn(list, task, TaskSlot[field]),
    configured(list, gainedCallback): void {
      if (gainedCallback) orphans.adopt(list);
      copies.internal(list);
    },
    flashed: (list, seconds) => outbox.flash(list, seconds),
    decided: (list) => copies.storeNow(list),
    removed(list): void {
      orphans.forget(list);
      audience.clear(list);
      outbox.removed(list);
      copies.removed(list);
      countChanged();
    },
    defersExpiry: (list, task, at) => orphans.defers(list, task, at),
  };
}
