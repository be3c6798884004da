// Chooses the second store.
import { oxmysqlStore } from '../../bridge/stores/oxmysql';
import { resourceStore } from '../../bridge/stores/resource';
import type { Options } from '../engine/engine';
import type { Config } from '../shared/convars';

export function chooseSecondStore({ storage, storageKey }: Pick<Config, 'storage' | 'storageKey'>): Options['second'] {
  const builtIn = storage.toLowerCase();
  if (builtIn === 'kvp') return undefined;
  return { store: builtIn === 'oxmysql' ? oxmysqlStore() : resourceStore(storage), key: storageKey };
}
