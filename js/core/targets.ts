import { Refusal } from '../shared/api/reading';
import type { Objectives } from '../shared/api/records';
import type { List, Target, Task } from './model';
import type { Entities } from './ports';
import type { Scheduler } from './scheduler';

export const SPAWN_MS = 10_000;

/** Whether it says what to make, or names an earlier objective, in place of giving a handle. */
export const isDescribed = (entity: unknown): boolean => typeof entity === 'object' || typeof entity === 'string';

/** On the server: what makes the entities that objectives describe. */
export interface EntityMaker<L extends List> {
  /** Refuses what cannot be made, and expands `each`. */
  plan(objectives: Objectives): Objectives;
  /** The entity of an objective in play is gone. True if that has been dealt with. */
  lost(list: L, task: Task): boolean;
}

/** Notes what can be known of the entity now. False if it does not exist. */
export function sight(entities: Entities, target: Target): boolean {
  const { handle } = target;
  if (!handle || !entities.exists(handle)) return false;
  target.netId ??= entities.netIdOf(handle);
  target.isVehicle ??= entities.isVehicle(handle);
  target.at = entities.positionOf(handle);
  if (entities.modelOf) target.model = entities.modelOf(handle);
  if (entities.isAlive(handle)) target.wasAlive = true;
  return true;
}

/** On a client: the new handle of an entity that left the player's scope and is back. */
export function findAgain(entities: Entities, { netId, model }: Target): number | undefined {
  const handle = entities.modelOf && netId ? entities.byNetId(netId) : undefined;
  return handle && entities.modelOf?.(handle) === model ? handle : undefined;
}

/** The entities that scripts give to objectives. */
export class Targets<L extends List> {
  maker: EntityMaker<L> | undefined;

  constructor(
    private readonly entities: Entities,
    private readonly scheduler: Scheduler,
    private readonly lookNow: (list: L, task: Task) => void,
    private readonly ignore: (list: L, task: Task) => void,
  ) {}

  /** It is kept by its handle, because a network id passes to the next entity. `where` names the objective in a refusal. */
  resolve(
    entity: Task['entity'],
    netId: number | false | undefined,
    where: string,
    isDoubtful?: boolean,
  ): Target | undefined {
    if (!entity && !netId) return undefined;
    const handle = netId ? this.entities.byNetId(netId) : entity;
    if (!handle) throw new Refusal(`${where}netId must be the network id of an entity that exists (got ${netId})`);
    const target: Target = typeof handle === 'number' ? { handle, netId: netId || undefined } : {};
    const isLifeless = sight(this.entities, target) && !target.wasAlive;
    if (isLifeless && this.entities.hasHealth?.(target.handle ?? 0)) target.wasAlive = false;
    if (isDoubtful && target.handle && !target.at) target.isDoubtful = true;
    return target;
  }

  /** Gives an entity that is still spawning its time to appear. */
  expect(list: L, task: Task): void {
    const { target } = task;
    if (!target?.handle || target.at || target.isLate) return;
    this.scheduler.after(SPAWN_MS, () => {
      if (target.at || task.target !== target) return;
      target.isLate = !sight(this.entities, target);
      if (target.isLate && target.isDoubtful) this.ignore(list, task);
      else this.lookNow(list, task);
    });
  }
}
