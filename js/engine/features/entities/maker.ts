import type { Task } from '../../../core/model';
import type { Pose } from '../../../shared/api/poses';
import type { Spawn } from '../../../shared/api/spawn';
import { quoted, reasonOf } from '../../../shared/console-text';
import { isWithin, type Point } from '../../../shared/distance';
import { LIMITS } from '../../../shared/limits';
import type { Host } from '../../feature';
import type { Made, ServerList } from '../../model';
import type { Keys } from './keys';
import { madeOf, modelOf, usersOf } from './links';
import type { Visits } from './visits';
import type { Watcher } from './watcher';

const MOST_REMAKES = 3;
/** A vehicle this near to a place stands on it. */
const TAKEN_METRES = 3;

/** Makes the entities that objectives describe, makes them again, and deletes those that are no longer needed. */
export class Maker {
  /** Plates count up from here, so that no two are the same until the numbers have gone round. */
  private plates = Math.floor(Math.random() * 36 ** 6);

  constructor(
    private readonly host: Host,
    private readonly watcher: Watcher,
    private readonly keys: Keys,
    private readonly visits: Visits,
  ) {}

  /** For an objective in play. */
  provide(list: ServerList, task: Task): void {
    const made = list.alive && task.inPlay && madeOf(list, task);
    if (!made) return;
    const { handle, isVisited, isDead } = made;
    if (!handle || !(isVisited || isDead || this.host.ports.entities.exists(handle))) this.make(list, task, made);
  }

  /** The entity of an objective in play is gone. False leaves it to the rules for any entity. */
  lost(list: ServerList, task: Task): boolean {
    const { core, words } = this.host;
    const made = madeOf(list, task);
    if (!made || made.isDead) return false;
    const lastSeenAt = task.target?.at;
    if (!made.isVisited && !(lastSeenAt && this.visits.isNear(list, lastSeenAt, 0))) {
      this.make(list, task, made);
      return true;
    }
    made.isVisited = true;
    if (!task.kill || made.spawn.ped === undefined) return false;
    core.progress.setStatus(list, task, 'failed', { why: words().targetGone });
    return true;
  }

  /** An object goes with the last objective that needs it. One that is opened again gets a new object. */
  taken(list: ServerList, made: Made): void {
    this.remove(list, made);
    made.makes = 0;
  }

  /** Deletes what only removed objectives needed. What a completed one brought stays until the list ends. */
  prune(list: ServerList): void {
    const keys = new Set(list.tasks.map(({ key }) => key));
    list.made = list.made?.filter((made) => {
      const { handle } = made;
      made.keys = made.keys.filter((key) => keys.has(key));
      if (made.keys.length > 0 || (handle && (made.isKept || this.isGiven(list, handle)))) return true;
      this.remove(list, made);
      return false;
    });
  }

  /** Whether a script has given it to an objective by its handle. */
  private isGiven({ tasks }: ServerList, handle: number | undefined): boolean {
    return tasks.some(({ target }) => target?.handle === handle);
  }

  private make(list: ServerList, task: Task, made: Made): void {
    const { core, ports, tell } = this.host;
    this.remove(list, made);
    let handle: number;
    try {
      handle = this.create(list, made);
    } catch (error) {
      this.giveUp(list, task, made, reasonOf(error));
      return;
    }
    made.makes++;
    if (made.spawn.vehicle !== undefined) {
      made.plate = `TU${(this.plates++ % 36 ** 6).toString(36).padStart(6, '0')}`.toUpperCase();
      made.locks = ports.vehicles.prepare(handle, made.plate, Boolean(made.spawn.locked));
      ports.spawner.setPlate(handle, made.plate);
    }
    this.retarget(list, made);
    tell.stateChanged(list);
    this.watcher.watch(list, made);
    this.keys.giveSoon(list);
    core.callbacks.prepare(list, 'Spawn', undefined, task.id, handle)();
  }

  /** Throws an error that says why it cannot be made. */
  private create(list: ServerList, made: Made): number {
    const { spawner, vehicles, entities, hasOneSync } = this.host.ports;
    const { spawn } = made;
    if (!hasOneSync()) throw new Error('that needs OneSync');
    if (made.makes > MOST_REMAKES) {
      const cause = 'another script deletes it before a member is near, or the server keeps restarting';
      throw new Error(`it has been made again ${MOST_REMAKES} times: ${cause}`);
    }
    this.makeRoom(list);
    const [kind, model] = modelOf(spawn);
    const type = spawn.type ?? (kind === 'vehicle' ? vehicles.typeOf(model) : undefined) ?? 'automobile';
    const handle = spawner.make(kind, spawner.hashOf(model), this.placeFor(list, spawn), type);
    if (!handle || !entities.exists(handle)) throw new Error('the server refused it');
    made.handle = handle;
    this.host.core.owned.add(list, handle);
    if (list.bucket) spawner.setBucket(handle, list.bucket);
    return handle;
  }

  /** A list that goes through round after round gives up what its earliest rounds brought. */
  private makeRoom(list: ServerList): void {
    if ((list.ownedEntities?.length ?? 0) < LIMITS.ownedEntities) return;
    const spare = list.made?.find(({ keys, handle }) => keys.length === 0 && !this.isGiven(list, handle));
    if (!spare) throw new Error(`the list has ${LIMITS.ownedEntities} entities, the limit`);
    this.remove(list, spare);
    list.made = list.made?.filter((made) => made !== spare);
  }

  private placeFor({ bucket = 0 }: ServerList, { at }: Spawn): Pose {
    const poses = at as [Pose, ...Pose[]];
    const parked = poses.length > 1 ? this.host.ports.spawner.vehiclesIn(bucket) : [];
    const isFree = (pose: Pose): boolean =>
      !parked.some((one) => isWithin(one, pose.slice(0, 3) as Point, TAKEN_METRES));
    return poses.find(isFree) ?? poses[0];
  }

  /** On the next tick, so that `Create` and `Start` have returned the list's id by then. */
  private giveUp(list: ServerList, task: Task, made: Made, cause: string): void {
    const { core, scheduler, log, words } = this.host;
    const [kind, model] = modelOf(made.spawn);
    scheduler.after(0, () => {
      if (!list.alive || !task.inPlay || madeOf(list, task) !== made || made.handle) return;
      const what = `the ${kind} ${quoted(model)} of objective ${quoted(task.id)}`;
      log.complain(`${list.owner}: ${what} cannot be made: ${cause}`);
      list.isUnmade = true;
      core.progress.setStatus(list, task, 'failed', { why: words().targetMissing });
    });
  }

  private remove(list: ServerList, made: Made): void {
    const { handle } = made;
    if (!handle) return;
    this.watcher.forget(made);
    made.handle = made.isVisited = made.isSetUp = made.isDead = undefined;
    list.ownedEntities = list.ownedEntities?.filter((owned) => owned !== handle);
    this.retarget(list, made);
    this.host.tell.stateChanged(list);
    this.host.core.owned.remove([handle]);
  }

  private retarget(list: ServerList, made: Made): void {
    const { core, tell } = this.host;
    for (const task of usersOf(list, made)) {
      task.target = core.targets.resolve(made.handle ?? true, undefined, '');
      tell.taskChanged(list, task, 'target');
      if (made.handle) core.conditions.watch(list, task);
    }
  }
}
