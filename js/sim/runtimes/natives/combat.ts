import type { Combat, Entity } from '../../host/entity';
import { joaat, text } from '../../host/text';
import type { Caller } from '../../host/world';
import { controlling, entityOf, reading } from './handles';
import { each, flag, hash, type Native, type Natives, playerOf, several } from './native';

export const UNARMED = joaat('weapon_unarmed');
const PLAYERS = joaat('PLAYER');
/** The game's own groups whose peds attack players. */
const HOSTILE_GROUPS = [joaat('HATES_PLAYER')];
const [NEUTRAL, HATE] = [3, 5];

const isArmed = ({ weapon = UNARMED }: Entity): 1 | false => flag(weapon !== UNARMED);

function setting(change: (caller: Caller, ...args: unknown[]) => Partial<Combat>): Native {
  return controlling((ped, caller, ...args) => Object.assign(ped.combat, change(caller, ...args)));
}

/** Relationships are each game's own, so it is the owner's that count. */
export function isHostile({ combat }: Entity, relationships: ReadonlyMap<string, number> | undefined): boolean {
  if (combat.target?.exists) return true;
  if (combat.group === undefined) return false;
  return HOSTILE_GROUPS.includes(combat.group) || relationships?.get(`${combat.group} ${PLAYERS}`) === HATE;
}

/** Weapons, and whom a ped attacks. Nothing fights here. */
export const COMBAT: Natives = {
  ...each(
    'GiveWeaponToPed SetCurrentPedWeapon',
    controlling((ped, _, weapon) => {
      ped.weapon = hash(weapon);
    }),
  ),
  GetSelectedPedWeapon: reading(0, ({ weapon }) => weapon ?? UNARMED),
  GetCurrentPedWeapon: reading(several(false, 0), (ped) => several(isArmed(ped), ped.weapon ?? UNARMED)),
  HasPedGotWeapon: reading(false, ({ weapon }, _, wanted) => flag(weapon === hash(wanted))),
  IsPedArmed: reading(false, isArmed),

  ...each('SetBlockingOfNonTemporaryEvents SetPedFleeAttributes SetPedCombatAttributes SetPedMoney', () => undefined),
  SetPedArmour: setting((_, armour) => ({ armour: Number(armour) })),
  GetPedArmour: reading(0, ({ combat }) => combat.armour ?? 0),
  SetPedDropsWeaponsWhenDead: setting((_, drops) => ({ dropsWeapon: Boolean(drops) })),
  TaskCombatPed: setting((caller, target) => ({ target: entityOf(caller, target) })),
  SetPedRelationshipGroupHash: setting((_, group) => ({ group: hash(group) })),
  GetPedRelationshipGroupHash: reading(0, ({ combat, playerId }) => combat.group ?? (playerId ? PLAYERS : 0)),
  AddRelationshipGroup: (_, name) => several(1, joaat(text(name))),
  SetRelationshipBetweenGroups: (caller, relationship, from, to) =>
    void playerOf(caller).relationships.set(`${hash(from)} ${hash(to)}`, Number(relationship)),
  GetRelationshipBetweenGroups: (caller, from, to) =>
    playerOf(caller).relationships.get(`${hash(from)} ${hash(to)}`) ?? NEUTRAL,
};
