import type { Core } from '../../core/core';
import type { ServerEvents } from '../events';
import type { ServerList } from '../model';
import { expectedCallbacks, type Orphans } from './orphans';

/** What becomes of lists when other resources stop and start. */
export function owners({ registry, callbacks }: Core<ServerList>, orphans: Orphans): Partial<ServerEvents> {
  return {
    resourceStopped(resource): void {
      for (const list of registry.all()) {
        if (!list.alive) continue;
        if (list.owner === resource && list.persist) orphans.orphan(list, expectedCallbacks(list));
        if (list.owner === resource && !list.persist) registry.destroy(list);
        else callbacks.release(list, resource);
      }
    },
    resourceStarted(resource): void {
      for (const list of registry.all()) if (list.owner === resource) orphans.ownerStarted(list);
    },
  };
}
