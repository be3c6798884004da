// How each core answers, as read from its source.
import { afterEach, expect, test, vi } from 'vitest';
import { vehicleTypeOf } from '../../bridge/vehicles/types';

const HASH = -114291515;
const BY_NAME: Record<string, object> = { bati: { type: 'bike' }, odd: { type: 'hovercraft' } };
const BY_HASH: Record<string, object> = { [HASH >>> 0]: BY_NAME.bati };
const SHARED: Record<string, Record<string, object>> = { Vehicles: BY_NAME, VehicleHashes: BY_HASH };

const CORES: Record<string, Record<string, unknown>> = {
  Qbox: {
    '__cfx_export_qb-core_GetVehiclesByName': (name: string) => BY_NAME[name] ?? BY_NAME,
    '__cfx_export_qb-core_GetVehiclesByHash': () => BY_HASH,
  },
  QBCore: { '__cfx_export_qb-core_GetShared': (table: string, key: string) => SHARED[table][key] ?? SHARED[table] },
  'an older QBCore': { '__cfx_export_qb-core_GetCoreObject': () => ({ Shared: SHARED }) },
  'the QBCore of 2021': { 'QBCore:GetObject': { Shared: SHARED } },
};

afterEach(() => void vi.unstubAllGlobals());

test.each(Object.keys(CORES))("%s gives a model's type by name and by hash, if the game has that type", (core) => {
  vi.stubGlobal('emit', (event: string, answer: (value: unknown) => void) => answer(CORES[core][event]));
  const types = ['bati', HASH, 'odd', 'unknown'].map((model) => vehicleTypeOf(['qb-core'], model));
  expect(types).toEqual(['bike', 'bike', undefined, undefined]);
});
