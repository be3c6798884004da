// Vehicles, peds and objects that objectives describe, and that taskui makes.
import { isOpen } from '../../../shared/rules';
import type { Feature, Host } from '../../feature';
import type { ServerList } from '../../model';
import { type EntityCalls, entityCalls } from './calls';
import { Keys } from './keys';
import { leavingHandover } from './leaving';
import { link, madeOf, usersOf } from './links';
import { Maker } from './maker';
import { planEntities } from './plan';
import { Visits } from './visits';
import { Watcher } from './watcher';

export function createEntities(host: Host): Feature & { calls: EntityCalls } {
  const { core, scheduler, ports } = host;
  const keys = new Keys(host);
  const visits = new Visits(host);
  const watcher = new Watcher(host, visits, (list) => keys.giveSoon(list));
  const maker = new Maker(host, watcher, keys, visits);
  core.targets.maker = { plan: planEntities, lost: (list, task) => maker.lost(list, task) };
  /** Stored runs whose mission is not defined yet. If its file was deleted, they must not put guards in the street. */
  const undefinedRuns = new WeakSet<ServerList>();

  /** By the next tick other resources run, and can hear of onSpawn. */
  function provideSoon(list: ServerList): void {
    scheduler.after(0, () => {
      if (!list.alive) return;
      for (const made of list.made ?? []) if (made.handle) watcher.watch(list, made);
      if (!undefinedRuns.has(list)) for (const task of [...list.tasks]) maker.provide(list, task);
      keys.giveSoon(list);
    });
  }

  return {
    calls: entityCalls(host, maker),
    handover: leavingHandover(host),
    created(list): void {
      for (const task of list.tasks) link(host, list, task);
    },
    taskAdded: (list, task) => link(host, list, task),
    started: (list, task) => list.made && maker.provide(list, task),
    reordered: (list) => list.made && maker.prune(list),
    restored(list): void {
      if (!list.made) return;
      if (list.run && list.orphan) undefinedRuns.add(list);
      provideSoon(list);
    },
    updated: (list) => list.made && undefinedRuns.delete(list) && provideSoon(list),
    taskChanged(list, task, field): void {
      const made = field === 'status' && task.status === 'complete' && madeOf(list, task);
      if (made) made.isKept = true;
    },
    headerChanged(list, field): void {
      if (field !== 'bucket') return;
      for (const { handle } of list.made ?? [])
        if (handle && ports.entities.exists(handle)) ports.spawner.setBucket(handle, list.bucket ?? 0);
    },
    stepTaken({ list, task }): void {
      const made = task.interact && task.status === 'complete' && madeOf(list, task);
      if (!made || made.spawn.object === undefined) return;
      // After the callbacks of this step, which may still want its handle.
      scheduler.after(0, () => list.alive && !usersOf(list, made).some(isOpen) && maker.taken(list, made));
    },
    viewersChanged: (list) => keys.giveSoon(list),
    personChanged: (connection) => keys.playerChanged(connection),
    spawnChanged: (connection) => keys.playerChanged(connection),
    resynced: (connection) => watcher.resynced(connection),
    removed({ made: all, ownedEntities }): void {
      if (!all) return;
      for (const made of all) watcher.forget(made);
      // It gives way to a list from the second store, which takes over a script's entities but makes its own.
      if (!ownedEntities) core.owned.remove(all.flatMap(({ handle }) => handle ?? []));
    },
  };
}
