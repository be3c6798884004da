import { isWithin, metresBetween } from '../../shared/distance';
import type { ListListener } from '../listener';
import type { List, Target, Task } from '../model';
import type { Progress } from '../progress';
import type { Scheduler } from '../scheduler';
import { findAgain, sight, type Targets } from '../targets';
import type { World } from '../world';
import { type Condition, SLOW_POLL_MS } from './condition';

/** Every second look, with room for a late tick. A position on a screen is then at most 3 s old. */
const READ_EVERY_MS = 1500;
/** A parked vehicle rocks by less than this. */
const STILL_METRES = 1;
const SAME_PLACE_METRES = 10;
/** A game has the entities within 424 m. The rest is for how far they can part before the next report. */
const IN_SCOPE_METRES = 200;

/** `entity` and `netId`: follows the entity, and ends the objective when it is gone. */
export function entity<L extends List>(
  { entities, words }: World<L>,
  scheduler: Scheduler,
  listener: ListListener<L>,
  targets: Targets<L>,
  progress: Progress<L>,
  isNearAllViewers: (list: L, task: Task, metres: number) => boolean,
): Condition<L> {
  const readAt = new WeakMap<Target, number>();
  const unreported = new WeakSet<Target>();
  const report = (list: L, task: Task): void => listener.taskChanged(list, task, 'target');

  function readPosition(list: L, task: Task, target: Target, handle: number): void {
    const now = scheduler.now();
    if (now - (readAt.get(target) ?? Number.NEGATIVE_INFINITY) < READ_EVERY_MS) return;
    readAt.set(target, now);
    const position = entities.positionOf(handle);
    const isStill = target.at && metresBetween(position, target.at) < STILL_METRES;
    if (isStill && !unreported.has(target)) return;
    target.at = position;
    // Games that have the entity follow it by themselves. They are told once where it has stopped.
    if (!isStill && isNearAllViewers(list, task, IN_SCOPE_METRES)) unreported.add(target);
    else {
      unreported.delete(target);
      report(list, task);
    }
  }

  /** A vehicle has no health until a game has had it. Later objectives must know that it was whole after they got it. */
  function noteLife({ tasks }: L, target: Target, handle: number): void {
    target.isVehicle ??= entities.isVehicle(handle);
    if (!target.isVehicle || target.wasAlive || !entities.isAlive(handle)) return;
    for (const other of tasks) if (other.target?.handle === handle) other.target.wasAlive = true;
  }

  function whyLost({ at, isVehicle }: Target): string {
    return words()[at ? (isVehicle ? 'vehicleGone' : 'targetGone') : 'targetMissing'];
  }

  /** False once the entity is known to be gone. */
  function find(list: L, task: Task, target: Target): boolean {
    if (!target.at) {
      if (!target.isLate && sight(entities, target)) report(list, task);
      return !target.isLate;
    }
    if (target.isAway) {
      const handle = findAgain(entities, target);
      if (!handle) return true;
      Object.assign(target, { handle, isAway: false });
      report(list, task);
    }
    if (entities.exists(target.handle ?? 0)) {
      readPosition(list, task, target, target.handle ?? 0);
      noteLife(list, target, target.handle ?? 0);
      return true;
    }
    if (target.netId && entities.isOutOfScope?.(target.at)) target.isAway = true;
    return Boolean(target.isAway);
  }

  return {
    appliesTo: (task) => task.target,
    started(list, task): void {
      const { target } = task;
      if (target?.handle && entities.exists(target.handle)) noteLife(list, target, target.handle);
      if (target?.handle && !target.isLate && !sight(entities, target)) {
        // Nothing watched it until now, so on a client it may have left the scope and returned.
        // Its network id may also have passed to another, so only its model or its place tells that it is the same.
        const again = findAgain(entities, target);
        const isInPlace = again && target.at && isWithin(entities.positionOf(again), target.at, SAME_PLACE_METRES);
        if (again && (target.model || isInPlace)) target.handle = again;
        sight(entities, target);
      }
      report(list, task);
    },
    ended: report,
    look(list, task): number | undefined {
      const { target } = task;
      if (!target?.handle) return undefined;
      if (find(list, task, target) || targets.maker?.lost(list, task)) return SLOW_POLL_MS;
      if (task.kill && target.at) progress.setStatus(list, task, 'complete');
      else progress.setStatus(list, task, 'failed', { why: whyLost(target) });
      return undefined;
    },
  };
}
