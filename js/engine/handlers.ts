// The functions that depend on viewers, as the server has them.
import type { Core } from '../core/core';
import { coreHandlers, type Handlers, onListOf } from '../core/handlers';
import { Refusal } from '../shared/api/reading';
import type { ListData } from '../shared/api/records';
import { EVERYONE } from '../shared/api/values';
import { describeWithViewers } from './describe';
import { ServerList } from './model';
import { type Audience, viewerIds } from './viewers/audience';
import { rulesOf } from './viewers/group-rules';
import type { Roster } from './viewers/roster';

export function serverHandlers(core: Core<ServerList>, roster: Roster, audience: Audience): Handlers {
  const { registry, lists, scheduler } = core;

  function listsOf(sources: number[] | undefined): ServerList[] {
    if (!sources || sources.includes(EVERYONE)) return registry.all();
    const seen = new Set(sources.flatMap((source) => [...(roster.find(source)?.screen ?? [])]));
    return [...seen].sort((a, b) => a.serial - b.serial);
  }

  function withViewers(work: (list: ServerList, sources: number[]) => unknown): Handlers['Show'] {
    const onList = onListOf(registry, work);
    return (caller, id, sources) => {
      if (!sources) throw new Refusal('viewer is required');
      return onList(caller, id, sources);
    };
  }

  return {
    ...coreHandlers(core),
    Create(caller, given): unknown {
      const data: ListData = given ?? {};
      if (data.persist && data.id === undefined) throw new Refusal('id is required when persist is set');
      return lists.create(data, (id, serial) => new ServerList(id, serial, caller, data));
    },
    Get: onListOf(registry, (list) => describeWithViewers(list, scheduler.now())),
    GetLists: (_caller, sources) => listsOf(sources).map((list) => list.id),
    Show: withViewers((list, sources) => audience.show(list, sources)),
    Hide: withViewers((list, sources) => audience.hide(list, sources)),
    GetViewers: onListOf(registry, viewerIds),
    ShowToGroup: onListOf(registry, (list, group) => audience.showToGroups(list, rulesOf(group))),
    HideFromGroup: onListOf(registry, (list, group) => audience.hideFromGroups(list, rulesOf(group))),
  };
}
