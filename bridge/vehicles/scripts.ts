// The key and fuel scripts that taskui knows. Any other listens to `taskui:onSpawn`.
import { findExport, namesOf } from '../../js/cfx/resources';
import { sendToPlayer, setEntityState, versionOf } from '../../js/cfx/server/spawner';

export interface VehicleScript {
  prepare?(vehicle: number, locks: number): void;
  giveKeys?(player: number, vehicle: number, plate: string): void;
}

const QBX = 'qbx_vehiclekeys';

/** Every version of both key scripts takes this event. */
const giveByEvent = (player: number, _vehicle: number, plate: string): void =>
  sendToPlayer('vehiclekeys:client:SetOwner', player, plate);

/** Keys went from plates to entities in September 2024. The version stayed 1.0.0, but the `provide` came with that. */
const keepsPlates = (): boolean => versionOf(QBX) === '1.0.0' && !namesOf(QBX).includes('qb-vehiclekeys');

/** By resource. Of the key scripts only the first that runs counts, since qbx_vehiclekeys also answers to the other name. */
export const SCRIPTS: Record<string, VehicleScript> = {
  [QBX]: {
    // Without this state it locks a parked car by chance, at the first touch.
    prepare: (vehicle, locks) => setEntityState(vehicle, 'doorslockstate', locks),
    giveKeys(player, vehicle, plate): void {
      const give = findExport(QBX, 'GiveKeys');
      if (give) give(player, keepsPlates() ? plate : vehicle);
      else giveByEvent(player, vehicle, plate);
    },
  },
  'qb-vehiclekeys': { giveKeys: giveByEvent },
  ox_fuel: { prepare: (vehicle) => setEntityState(vehicle, 'fuel', 100) },
};
