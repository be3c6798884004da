import type { Client } from '../../host/client';
import { text } from '../../host/text';
import type { Caller } from '../../host/world';
import { type Natives, PED_BASE } from '../../runtimes/natives/native';
import type { Entities } from '../entities';
import { table } from './context';

const OWN_INDEX = 128;
const OTHERS_FROM = 1000;

/** The server knows a player by their id, and a game by an index of its own. */
function indexOf({ player }: Caller, other: Client | undefined): number {
  if (!other) return -1;
  if (!player) return other.id;
  return other === player ? OWN_INDEX : OTHERS_FROM + other.id;
}

function playerAt({ world, player }: Caller, index: unknown): Client | undefined {
  if (!player) return world.players.get(Number(index));
  return index === OWN_INDEX || index === -1 ? player : world.players.get(Number(index) - OTHERS_FROM);
}

/** Players as other players' games know them, and dropping one. */
export function playerNatives(entities: Entities): Natives {
  return {
    GetActivePlayers: (caller) => table(Array.from(caller.world.players.values(), (other) => indexOf(caller, other))),
    GetPlayerFromServerId: (caller, id) => indexOf(caller, caller.world.players.get(Number(id))),
    GetPlayerServerId: (caller, index) => playerAt(caller, index)?.id ?? 0,
    GetPlayerName: (caller, index) => playerAt(caller, index)?.name,
    GetPlayerPed: (caller, index) => {
      const player = playerAt(caller, index);
      return player ? PED_BASE + player.id : 0;
    },
    // Scripts that log a robbery take these apart without looking.
    GetPlayerIdentifierByType: (caller, id, type) => {
      const player = playerAt(caller, id);
      return player && (type === 'license' ? player.license : `${text(type)}:${player.id}`);
    },
    NetworkGetPlayerIndexFromPed: (caller, ped) => indexOf(caller, entities.find(ped)?.player),
    GetPlayerFromStateBagName: (caller, bag) =>
      Math.max(indexOf(caller, caller.world.players.get(Number(/^player:(\d+)/.exec(text(bag))?.[1]))), 0),
    // The nearest player who runs a game owns an entity.
    NetworkGetEntityOwner: (caller, handle) => {
      const entity = entities.find(handle);
      const peds = entities.inPool('CPed', undefined).filter(({ player }) => player?.game);
      return indexOf(
        caller,
        entity && (entity.player ?? entity.localTo ?? entities.nearest(peds, entities.coordsOf(entity))?.player),
      );
    },
    DropPlayer: (caller, id, reason) => {
      const player = playerAt(caller, id);
      if (player) caller.machine.print(`${player.name} was dropped by ${caller.resource.name}: ${text(reason)}`);
      player?.drop(text(reason));
    },
  };
}
