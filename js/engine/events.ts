// The one way to hear of a change on the server. Listeners hear in the order in which they were added.
import type { ListListener } from '../core/listener';
import type { Request } from '../shared/wire';
import type { Connection, Member, Person, ServerList } from './model';

export interface ListEvents extends ListListener<ServerList> {
  /** A script has made it. None of its objectives has started. */
  created(list: ServerList): void;
  /** It is back with its viewers. `moved` are the members who went or returned meanwhile, each as before. */
  restored(list: ServerList, moved: Member[]): void;
  /** What only storage keeps of it has changed. */
  stateChanged(list: ServerList): void;
  /** KVP has its latest change, or without a list its end. */
  stored(id: string, list: ServerList | undefined): void;
  /** Whom it is meant for has changed: people, groups, or their parts. */
  audienceChanged(list: ServerList): void;
  /** Who has it on screen has changed. */
  viewersChanged(list: ServerList): void;
  /** This player must get it anew, or lose it. */
  viewerMoved(list: ServerList, connection: Connection, hadIt: boolean): void;
  /** A `Show` or a `Hide` has made all its changes, and is about to return. */
  viewersSet(list: ServerList): void;
}

export interface PlayerEvents {
  /** A player has joined, or has another character or none. */
  personChanged(connection: Connection): void;
  playerDropped(connection: Connection): void;
  spawnChanged(connection: Connection): void;
  regrouped(connection: Connection): void;
  /** The player's game has asked for everything anew. */
  resynced(connection: Connection): void;
  /** It is this player's turn for an answer. */
  requestGranted(connection: Connection, request: Request): void;
  /** They have taken over the lists of another connection, or those from before their character loaded. */
  listsPassed(person: Person): void;
  /** A new character has taken the key of a deleted one. */
  characterReplaced(key: string): void;
}

export interface ServerEvents {
  /** Players are known, and lists are restored next. */
  starting(): void;
  /** There is no next tick, and lists are handed over next. */
  stopping(): void;
  resourceStarted(resource: string): void;
  resourceStopped(resource: string): void;
  /** The roster's `followsAll`, or a feature's `isWaitingForPlayers`, may have changed. */
  waitingChanged(): void;
}

export type EngineEvents = ListEvents & PlayerEvents & ServerEvents;

type Hear = (a: unknown, b: unknown, c: unknown) => void;

export class EventBus {
  private readonly listeners = new Map<keyof EngineEvents, Hear[]>();
  readonly tell: EngineEvents = {
    ...this.tellers('added', 'headerChanged', 'taskAdded', 'reordered', 'taskChanged', 'playChanged', 'started'),
    ...this.tellers('updated', 'flashed', 'decided', 'settled', 'announced', 'removed', 'created', 'restored'),
    ...this.tellers('stateChanged', 'stored', 'audienceChanged', 'viewersChanged', 'viewerMoved', 'viewersSet'),
    ...this.tellers('personChanged', 'playerDropped', 'spawnChanged', 'regrouped', 'resynced', 'requestGranted'),
    ...this.tellers('listsPassed', 'characterReplaced'),
    ...this.tellers('starting', 'stopping', 'resourceStarted', 'resourceStopped', 'waitingChanged'),
  };

  /** Each of its methods that has an event's name hears that event. */
  listen<T extends Partial<EngineEvents>>(listener: T): T {
    for (const [name, all] of this.listeners) if (listener[name]) all.push((listener[name] as Hear).bind(listener));
    return listener;
  }

  private tellers<N extends keyof EngineEvents>(...names: N[]): Pick<EngineEvents, N> {
    const tellerOf = (name: N): Hear => {
      const all: Hear[] = [];
      this.listeners.set(name, all);
      return (a, b, c) => {
        for (const hear of all) hear(a, b, c);
      };
    };
    return Object.fromEntries(names.map((name) => [name, tellerOf(name)])) as Pick<EngineEvents, N>;
  }
}
