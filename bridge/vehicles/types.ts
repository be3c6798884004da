// The game's type of a vehicle model, which the server cannot work out. ESX and ox_core are not asked.
import { askByEvent, findExport } from '../../js/cfx/resources';
import { isTable } from '../../js/shared/tables';

const TYPES = ['automobile', 'bike', 'boat', 'heli', 'plane', 'submarine', 'trailer', 'train'];

const fieldOf = (table: unknown, key: string | number): unknown =>
  isTable(table) ? (table as Record<string, unknown>)[key] : undefined;

/** Gives the model's entry or, from an older core or for an unknown model, the table of all. */
function ask(core: string, model: string | number): unknown {
  const isName = typeof model === 'string';
  const qbox = findExport(core, isName ? 'GetVehiclesByName' : 'GetVehiclesByHash');
  if (qbox) return qbox(model);
  const table = isName ? 'Vehicles' : 'VehicleHashes';
  const shared = findExport(core, 'GetShared');
  if (shared) return shared(table, model);
  const whole = findExport(core, 'GetCoreObject')?.() ?? (core === 'qb-core' && askByEvent('QBCore:GetObject'));
  return fieldOf(fieldOf(whole, 'Shared'), table);
}

/** `cores` are the running resources that may be Qbox or QBCore. A name is in lower case, and a hash has a sign. */
export function vehicleTypeOf(cores: string[], model: string | number): string | undefined {
  for (const core of cores) {
    const answer = ask(core, model);
    const entry = fieldOf(answer, model) ?? (typeof model === 'number' ? fieldOf(answer, model >>> 0) : undefined);
    const type = TYPES.find((known) => known === fieldOf(entry ?? answer, 'type'));
    if (answer) return type;
  }
  return undefined;
}
