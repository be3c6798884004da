// Chooses the second store, and tells the engine when it starts.
import { oxmysqlStore } from '../../bridge/stores/oxmysql';
import { resourceStore } from '../../bridge/stores/resource';
import { onResource } from '../cfx/events';
import type { Engine, Options } from '../engine/engine';
import type { Config } from '../shared/convars';

export function chooseSecondStore({ storage, storageKey }: Pick<Config, 'storage' | 'storageKey'>): Options['second'] {
  const builtIn = storage.toLowerCase();
  if (builtIn === 'kvp') return undefined;
  return { store: builtIn === 'oxmysql' ? oxmysqlStore() : resourceStore(storage), key: storageKey };
}

/** Call it once the lists of KVP are back. */
export function startSecondStore({ secondCopy }: Pick<Engine, 'secondCopy'>): void {
  if (!secondCopy) return;
  secondCopy.start();
  onResource('onResourceStart', (resource) => secondCopy.resourceStarted(resource));
}
