// The functions that depend on viewers, as the server has them.

import type { Core } from '../core/core';
import { coreHandlers, type Handlers, onListOf } from '../core/handlers';
import { taskOf } from '../core/plan';
import { Refusal } from '../shared/api/reading';
import type { ListData } from '../shared/api/records';
import { EVERYONE, type Id } from '../shared/api/values';
import { describeOneTask, describeWithViewers } from './describe';
import type { ListEvents } from './events';
import { newServerList, type Part, type ServerList } from './model';
import type { Players } from './ports';
import { type Audience, viewerIds } from './viewers/audience';
import { rulesOf } from './viewers/group-rules';
import type { Members } from './viewers/members';
import type { Roster } from './viewers/roster';
import type { Screens } from './viewers/screens';

/** Features add the others. */
export type ListHandlers = Omit<Handlers, 'SetReward' | 'Define' | 'Start' | 'CheckStart' | 'GetRun'>;

/** `setUp` changes the new list before anything hears of it, and `beforeStart` runs before its first objective starts. */
export type CreateList = (
  owner: string,
  data: ListData & { isRun?: boolean },
  hooks?: { setUp(list: ServerList): void; beforeStart(list: ServerList): void },
) => Id;

export function listMaker(core: Core<ServerList>, tell: ListEvents): CreateList {
  return (owner, data, hooks) => {
    if (data.persist && data.id === undefined) throw new Refusal('id is required when persist is set');
    const make = (id: Id, serial: number): ServerList => {
      const list = newServerList(id, serial, owner, core.scheduler.now());
      hooks?.setUp(list);
      return list;
    };
    return core.lists.create(data, make, (list) => {
      tell.created(list);
      hooks?.beforeStart(list);
    });
  };
}

interface HandlerParts {
  core: Core<ServerList>;
  roster: Roster;
  audience: Audience;
  members: Members;
  screens: Screens;
  createList: CreateList;
  tell: ListEvents;
  players: Pick<Players, 'partyOf'>;
}

export function serverHandlers({
  core,
  roster,
  audience,
  members,
  screens,
  createList,
  tell,
  players,
}: HandlerParts): ListHandlers {
  const { registry, scheduler } = core;

  function listsOf(sources: number[] | undefined): ServerList[] {
    if (!sources || sources.includes(EVERYONE)) return registry.all();
    const seen = new Set(sources.flatMap((source) => [...(roster.find(source)?.screen ?? [])]));
    return [...seen].sort((a, b) => a.serial - b.serial);
  }

  function changingViewers<A extends unknown[]>(work: (list: ServerList, ...args: A) => unknown) {
    return onListOf(registry, (list, ...args: A): unknown => {
      const result = work(list, ...args);
      tell.viewersSet(list);
      return result;
    });
  }

  function withViewers(work: (list: ServerList, sources: number[], part?: Part) => unknown): Handlers['Show'] {
    const onList = changingViewers(work);
    return (caller, id, sources, part) => {
      if (!sources) throw new Refusal('viewer is required');
      return onList(caller, id, sources, part);
    };
  }

  const hide = withViewers((list, sources) => audience.hide(list, sources));
  return {
    ...coreHandlers(core),
    Create: (caller, data) => createList(caller, data ?? {}),
    Get: onListOf(registry, (list) => describeWithViewers(list, scheduler.now())),
    GetTask: onListOf(registry, (list, taskId) => describeOneTask(list, taskOf(list, taskId), scheduler.now())),
    GetLists: (_caller, sources) => listsOf(sources).map((list) => list.id),
    Show: withViewers((list, sources, part) => audience.show(list, sources, part)),
    Hide: (caller, id, sources) => hide(caller, id, sources, undefined),
    GetViewers: onListOf(registry, viewerIds),
    ShowToGroup: changingViewers((list, group, part) => audience.showToGroups(list, rulesOf(group), part)),
    HideFromGroup: changingViewers((list, group) => audience.hideFromGroups(list, rulesOf(group))),
    TakeStep: onListOf(registry, (list, taskId, player) => {
      if (player === undefined) throw new Refusal('player is required');
      return core.steps.take({ list, task: taskOf(list, taskId), player, way: 'call' }) === 'counted';
    }),
    GetMembers: onListOf(registry, (list) => members.of(list, true).map((member) => members.describe(member))),
    GetGroup(_caller, group): number[] {
      const rules = rulesOf(group);
      roster.beforeGrouping();
      return Array.from(screens.playersIn(rules), ({ source }) => source).sort((a, b) => a - b);
    },
    GetParty(_caller, player): number[] {
      const party = roster.find(player) ? [player, ...players.partyOf(player)] : [];
      return [...new Set(party)].filter((source) => roster.find(source)).sort((a, b) => a - b);
    },
  };
}
