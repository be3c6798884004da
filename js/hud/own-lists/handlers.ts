// The functions that depend on viewers, for lists whose only viewer is this player.
import type { Core } from '../../core/core';
import { describeList, describeTask } from '../../core/describe';
import { coreHandlers, type Handlers, onListOf } from '../../core/handlers';
import { taskOf } from '../../core/plan';
import { Refusal } from '../../shared/api/reading';
import type { ServerFunction } from '../../shared/api/table';
import { EVERYONE } from '../../shared/api/values';
import { LIMITS } from '../../shared/limits';
import type { Board } from '../board';
import { held, isOwnKey, newOwnList, type OwnList } from './own-list';

export function refuseOnClient(what: string): never {
  throw new Refusal(`${what} works only on the server: a list made on a client is that player's own`);
}

/** Whether the viewers given, or none, mean this player. */
export function namesSelf(sources: number[] | undefined, self: number): boolean {
  const other = sources?.find((source) => source !== self && source !== EVERYONE);
  return other === undefined ? sources?.length !== 0 : refuseOnClient(`viewer ${other}`);
}

export type OwnHandlers = Omit<Handlers, 'GetLists' | ServerFunction>;

export function ownHandlers(core: Core<OwnList>, board: Board, serverId: () => number): OwnHandlers {
  const { registry, lists, scheduler } = core;
  const viewersOf = (list: OwnList): number[] => (board.lists.has(list.key) ? [serverId()] : []);
  const noGroups = onListOf(registry, (): never => refuseOnClient('group'));
  return {
    ...coreHandlers(core),
    Create(caller, data): unknown {
      for (const name of ['persist', 'publish'] as const) if (data?.[name]) refuseOnClient(name);
      return lists.create(data ?? {}, (id, serial) => newOwnList(id, serial, caller, board.newestSerial));
    },
    Get: onListOf(registry, (list) => ({
      ...describeList(list, scheduler.now(), 'maker'),
      owner: list.owner,
      viewers: viewersOf(list),
    })),
    GetTask: onListOf(registry, (list, taskId) => describeTask(list, taskOf(list, taskId), scheduler.now(), 'maker')),
    Show: onListOf(registry, (list, sources, part) => {
      if (part?.role || part?.watch) refuseOnClient('options');
      if (!namesSelf(sources, serverId()) || board.lists.has(list.key)) return;
      if ([...board.lists.keys()].filter(isOwnKey).length >= LIMITS.listsPerPlayer) {
        throw new Refusal(`viewer ${serverId()} already sees ${LIMITS.listsPerPlayer} lists, the limit`);
      }
      board.put(held(list));
    }),
    Hide: onListOf(registry, (list, sources) => {
      if (namesSelf(sources, serverId())) board.remove(list.key);
    }),
    GetViewers: onListOf(registry, viewersOf),
    TakeStep: onListOf(registry, (list, taskId, player = serverId()) => {
      const task = taskOf(list, taskId);
      return (
        namesSelf([player], serverId()) &&
        core.steps.take({ list, task, player: serverId(), way: 'call' }) === 'counted'
      );
    }),
    ShowToGroup: noGroups,
    HideFromGroup: noGroups,
  };
}
