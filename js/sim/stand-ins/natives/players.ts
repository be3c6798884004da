import type { Client } from '../../host/client';
import { text } from '../../host/text';
import type { Caller } from '../../host/world';
import { entityOf, handleOf } from '../../runtimes/natives/handles';
import { flag, type Natives, table } from '../../runtimes/natives/native';
import { indexOf, OTHERS_FROM, OWN_INDEX } from '../../runtimes/natives/owners';

function playerAt({ world, player }: Caller, index: unknown): Client | undefined {
  if (!player) return world.players.get(Number(index));
  return index === OWN_INDEX || index === -1 ? player : world.players.get(Number(index) - OTHERS_FROM);
}

/** Players as other players' games know them, and dropping one. */
export const PLAYERS: Natives = {
  GetActivePlayers: (caller) =>
    table(Array.from(caller.world.players.values(), (other) => indexOf(caller, other)).filter((index) => index >= 0)),
  GetPlayerFromServerId: (caller, id) => indexOf(caller, caller.world.players.get(Number(id))),
  GetPlayerServerId: (caller, index) => playerAt(caller, index)?.id ?? 0,
  GetPlayerName: (caller, index) => playerAt(caller, index)?.name,
  GetPlayerPed: (caller, index) =>
    caller.player || caller.world.hasOneSync ? handleOf(caller, playerAt(caller, index)?.ped) : 0,
  IsPlayerDead: (caller, index) => flag(playerAt(caller, index)?.ped.isDead),
  // Scripts that log a robbery take these apart without looking.
  GetPlayerIdentifierByType: (caller, id, type) => {
    const player = playerAt(caller, id);
    return player && (type === 'license' ? player.license : `${text(type)}:${player.id}`);
  },
  NetworkGetPlayerIndexFromPed: (caller, ped) =>
    indexOf(caller, caller.world.players.get(entityOf(caller, ped)?.playerId ?? 0)),
  GetPlayerFromStateBagName: (caller, bag) =>
    Math.max(indexOf(caller, caller.world.players.get(Number(/^player:(\d+)/.exec(text(bag))?.[1]))), 0),
  DropPlayer: (caller, id, reason) => {
    const player = playerAt(caller, id);
    if (player) caller.machine.print(`${player.name} was dropped by ${caller.resource.name}: ${text(reason)}`);
    player?.drop(text(reason));
  },
};
