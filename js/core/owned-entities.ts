import { Refusal } from '../shared/api/reading';
import { forEachSurely } from '../shared/each';
import { LIMITS } from '../shared/limits';
import type { List, Target } from './model';
import type { Entities } from './ports';
import type { Scheduler } from './scheduler';
import { findAgain, SPAWN_MS, sight } from './targets';

const RETRY_MS = 1000;
/** For so long a player may keep a vehicle whose list has gone. */
const GRACE_MS = 300_000;
const STILL_METRES_A_SECOND = 0.5;

interface Owned extends Target {
  handle: number;
  /** One that has not appeared by then never will. */
  dueBy: number;
}

/** `OwnEntity`: the entities that are deleted with a list. */
export class OwnedEntities {
  /** Those that are still to be deleted, such as a vehicle with a player in it, and since when. */
  readonly leaving = new Map<number, number>();
  /** What was seen of each when it was given. After a restart only the list's handles are left. */
  private readonly seen = new WeakMap<List, Owned[]>();

  constructor(
    private readonly entities: Entities,
    private readonly scheduler: Scheduler,
  ) {}

  add(list: List, handle: number): void {
    const handles = list.ownedEntities ?? [];
    if (handles.includes(handle)) return;
    if (handles.length >= LIMITS.ownedEntities) {
      throw new Refusal(`entity would pass the limit of ${LIMITS.ownedEntities} for a list`);
    }
    const owned = { handle, dueBy: this.scheduler.now() + SPAWN_MS };
    sight(this.entities, owned);
    this.seen.set(list, [...(this.seen.get(list) ?? []).filter((one) => handles.includes(one.handle)), owned]);
    list.ownedEntities = [...handles, handle];
  }

  removeAll(list: List): void {
    if (list.ownedEntities) this.remove(list.ownedEntities, this.seen.get(list));
  }

  remove(handles: number[], seen?: Owned[]): void {
    const all = handles.map((handle) => seen?.find((one) => one.handle === handle) ?? { handle, dueBy: 0 });
    try {
      this.attempt(all, this.scheduler.now() + SPAWN_MS);
    } catch {
      // The list must end all the same. What failed is tried again from a timer, which reports the error.
    }
  }

  /** One that is still spawning cannot be deleted yet, and a game must first get control of another game's. */
  private attempt(all: Owned[], giveUpAt: number): void {
    const { entities, scheduler, leaving } = this;
    const now = scheduler.now();
    const left = new Set(all);
    let until = giveUpAt;
    try {
      forEachSurely(all, (owned) => {
        const since = leaving.get(owned.handle) ?? now;
        leaving.delete(owned.handle);
        const handle = entities.exists(owned.handle) ? owned.handle : findAgain(entities, owned);
        const mayStay = handle && (now - since < GRACE_MS || entities.speedOf(handle) > STILL_METRES_A_SECOND);
        if (mayStay && entities.hasPlayer(handle)) {
          leaving.set(owned.handle, since);
          until = now + SPAWN_MS;
          return;
        }
        if (handle) entities.remove(handle);
        const isLeft = handle ? entities.exists(handle) : !owned.at && now < owned.dueBy;
        if (isLeft) leaving.set(owned.handle, since);
        else left.delete(owned);
      });
    } finally {
      if (left.size > 0 && now < until) scheduler.after(RETRY_MS, () => this.attempt([...left], until));
      else for (const { handle } of left) leaving.delete(handle);
    }
  }
}
