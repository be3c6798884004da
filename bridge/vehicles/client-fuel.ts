import { findExport } from '../../js/cfx/resources';

/** LegacyFuel keeps the level in a decorator, which only the game that runs the vehicle can set. Without one it draws a level. */
export function fillLegacyTank(vehicle: number): void {
  findExport('LegacyFuel', 'SetFuel')?.(vehicle, 100);
}
