// What becomes of lists when other resources stop and start.
import { expectedCallbacks } from './expiries';
import type { Parts } from './parts';

export function resourceStopped({ registry, callbacks, expiries }: Parts, resource: string): void {
  for (const list of registry.all()) {
    if (!list.alive) continue;
    if (list.owner === resource && list.persist) expiries.orphan(list, expectedCallbacks(list));
    if (list.owner === resource && !list.persist) registry.destroy(list);
    else callbacks.release(list, resource);
  }
}

export function resourceStarted({ registry, expiries }: Parts, resource: string): void {
  for (const list of registry.all()) if (list.owner === resource) expiries.ownerStarted(list);
}
