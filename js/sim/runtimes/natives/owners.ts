import type { Client } from '../../host/client';
import type { Caller } from '../../host/world';
import { handleOf, reading } from './handles';
import { flag, type Native, type Natives } from './native';

export const OWN_INDEX = 128;
export const OTHERS_FROM = 1000;

/** The server knows a player by their id, and a game by an index of its own, if it has them in scope. */
export function indexOf({ player }: Caller, other: Client | undefined): number {
  if (!other) return -1;
  if (!player) return other.id;
  if (other === player) return OWN_INDEX;
  return player.scope.has(other.ped) ? OTHERS_FROM + other.id : -1;
}

const hasControl = reading(false, (entity, { world, player }) => flag(world.owners.of(entity) === player));

const takeControl = reading(false, (entity, caller) => {
  if (caller.player) caller.world.owners.give(entity, caller.player);
  return flag(caller.world.owners.of(entity) === caller.player);
});

function byNetId(native: Native): Native {
  return (caller, netId) => native(caller, handleOf(caller, caller.world.entities.byNetId(Number(netId))));
}

/** Whose game runs an entity. A game that asks for one gets it at once. */
export const OWNERS: Natives = {
  NetworkGetEntityOwner: reading(-1, (entity, caller) => indexOf(caller, caller.world.owners.of(entity))),
  NetworkHasControlOfEntity: hasControl,
  NetworkHasControlOfNetworkId: byNetId(hasControl),
  NetworkRequestControlOfEntity: takeControl,
  NetworkRequestControlOfNetworkId: byNetId(takeControl),
};
