import type { EntitySetup } from '../../shared/spawns';

const GUARDS = 'TASKUI_GUARDS';
const HATE = 5;
const ALWAYS_FIGHT = 46;
const AMMO = 9999;

export const isRunHere = (handle: number): boolean => Boolean(NetworkHasControlOfEntity(handle));

/** A game forgets this with the ped, and does not pass all of it to the next owner. */
export function setBehaviour(ped: number, weapon: number): void {
  SetBlockingOfNonTemporaryEvents(ped, !weapon);
  SetPedFleeAttributes(ped, 0, false);
  SetPedDropsWeaponsWhenDead(ped, false);
  SetPedMoney(ped, 0);
  if (!weapon || IsEntityDead(ped)) return;
  // The game keeps groups for each player apart, so each makes its own.
  AddRelationshipGroup(GUARDS);
  const group = GetHashKey(GUARDS);
  SetRelationshipBetweenGroups(HATE, group, GetHashKey('PLAYER'));
  SetPedRelationshipGroupHash(ped, group);
  SetPedCombatAttributes(ped, ALWAYS_FIGHT, true);
  GiveWeaponToPed(ped, weapon, AMMO, false, true);
}

export function setOnce(handle: number, { armour, locks, heading }: EntitySetup): void {
  if (armour) SetPedArmour(handle, armour);
  if (heading) SetEntityHeading(handle, heading);
  if (!locks) return;
  SetVehicleDoorsLocked(handle, locks);
  SetVehicleFuelLevel(handle, GetVehicleHandlingFloat(handle, 'CHandlingData', 'fPetrolTankVolume'));
}
