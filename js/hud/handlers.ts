// Sends each call of a client's script to the own list with that id, or else to the server's.
import type { Handlers } from '../core/handlers';
import type { Registry } from '../core/registry';
import { Refusal } from '../shared/api/reading';
import { API, type FunctionName, SERVER_FUNCTIONS } from '../shared/api/table';
import type { Id } from '../shared/api/values';
import type { Board } from './board';
import type { HeldList } from './list';
import { namesSelf, type OwnHandlers } from './own-lists/handlers';
import { held, type OwnList } from './own-lists/own-list';
import type { ViewedHandlers } from './server-lists/handlers';
import type { Mirror } from './server-lists/mirror';
import { refuseChange } from './server-lists/step-sender';

type Loose<First> = (first: First, ...args: unknown[]) => unknown;

export interface BothKinds {
  own: OwnHandlers;
  registry: Registry<OwnList>;
  viewed: ViewedHandlers;
  mirror: Mirror;
  board: Board;
  serverId(): number;
}

export function clientHandlers({ own, registry, viewed, mirror, board, serverId }: BothKinds): Handlers {
  const route =
    (name: FunctionName): Loose<string> =>
    (caller, id, ...args) => {
      if (SERVER_FUNCTIONS.some((known) => known === name)) throw new Refusal('it works only on the server');
      const list = id === undefined || registry.find(id as Id) ? undefined : mirror.find(id as Id);
      if (!list) return (own[name as keyof typeof own] as Loose<string>)(caller, id, ...args);
      return ((viewed[name] ?? refuseChange) as Loose<HeldList>)(list, ...args);
    };

  const GetLists: Handlers['GetLists'] = (_caller, sources) => {
    if (!namesSelf(sources, serverId())) return [];
    const onlyShown = sources?.every((source) => source === serverId());
    const mine = registry.all().filter(({ key }) => !onlyShown || board.lists.has(key));
    const theirs = mirror.all().filter(({ id }) => !mine.includes(registry.find(id) as OwnList));
    return [...mine.map(held), ...theirs].sort((a, b) => a.serial - b.serial).map(({ id }) => id);
  };

  const routes = Object.fromEntries(Object.keys(API).map((name) => [name, route(name as FunctionName)]));
  return { ...(routes as Record<FunctionName, Loose<string>>), Create: own.Create, GetLists };
}
