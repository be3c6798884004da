// What a feature gets from the engine, and what it may give back.
import type * as z from 'zod';
import type { Core } from '../core/core';
import type { Handlers } from '../core/handlers';
import type { Log } from '../core/log';
import type { Scheduler } from '../core/scheduler';
import type { StepHooks } from '../core/step';
import type { AllMessages } from '../shared/locales';
import type { Request, StepMessage } from '../shared/wire';
import type { EngineEvents } from './events';
import type { CreateList, ListHandlers } from './handlers';
import type { Connection, ServerList } from './model';
import type { Orphans } from './owners/orphans';
import type { Ports } from './ports';
import type { Store } from './storage/store';
import type { Members } from './viewers/members';
import type { People } from './viewers/people';
import type { Roster } from './viewers/roster';
import type { Screens } from './viewers/screens';

/** A feature picks what it uses. */
export interface Host {
  ports: Ports;
  log: Log;
  scheduler: Scheduler;
  /** Differs from one start to the next. */
  idPrefix: string;
  words(): AllMessages;
  core: Core<ServerList>;
  /** For a change that the feature has made itself. */
  tell: EngineEvents;
  calls: ListHandlers;
  createList: CreateList;
  roster: Roster;
  members: Members;
  people: Pick<People, 'keepOut'>;
  screens: Pick<Screens, 'playersIn' | 'reconsider' | 'reconsiderAll'>;
  orphans: Pick<Orphans, 'adopt'>;
  store: Store;
  /** Counts one more step against the player's limit, and gives whether it is within that. */
  admitsStep(connection: Connection): boolean;
  /** Has a request answered as if the player's game had made it, and so within their limit on answers. */
  request(connection: Connection, kind: Request): void;
  /** Answers the player's own key or command on their prompt, within that limit. */
  notify(connection: Connection, text: string): void;
}

type ArgumentsOf<N, M = StepMessage> = M extends [infer Name, ...infer A] ? (N extends Name ? A : never) : never;

export interface Message<A extends unknown[]> {
  schema: z.ZodType<A>;
  handle(connection: Connection, ...args: A): void;
}

/** All that a game can send, and all that it can ask for. The engine does not compile until each has its handler. */
export type MessageHandlers = { [N in StepMessage[0]]: Message<ArgumentsOf<N>> };
export type RequestHandlers = Record<Request, (connection: Connection) => void>;

export type Calls<N extends keyof Handlers> = { calls: Pick<Handlers, N> };
export type Messages<N extends keyof MessageHandlers> = { messages: Pick<MessageHandlers, N> };
export type Requests<N extends Request> = { requests: Pick<RequestHandlers, N> };

/** Whether a resource has run without a break since something was handed over. */
export type Continuity = (resource: string) => boolean;

/** Add `Calls`, `Messages` and `Requests` to a feature's type for those that it answers. */
export interface Feature extends Partial<EngineEvents>, StepHooks<ServerList> {
  /** Of the `taskui` command, by their first word. Each gives the lines of its answer. */
  commands?: Record<string, (args: string[]) => string[]>;
  /** Its lines in `taskui status`. */
  status?(): string[];
  /** While true, a framework that announces no logins is polled for them. */
  isWaitingForPlayers?(): boolean;
  /** What it keeps through `restart taskui`. `give` gives nothing unless that has changed since it was last asked. */
  handover?: { name: string; give(): string | undefined; take(text: string, hasKeptRunning: Continuity): void };
}

type PartOf<F, K extends string> = F extends Record<K, infer Part> ? (part: Part) => void : never;
type Joined<F, K extends string> = PartOf<F, K> extends (all: infer All) => void ? All : never;

/** One table of what these features have under a name. Its type has just the entries that they have. */
export function joined<F extends Feature, K extends string>(features: readonly F[], name: K): Joined<F, K> {
  return Object.assign({}, ...features.map((feature) => (feature as Record<string, unknown>)[name]));
}

/** The features, in order, with all that the engine does not answer itself. */
export interface FeatureSet {
  features: readonly Feature[];
  calls: Omit<Handlers, keyof ListHandlers>;
  messages: Omit<MessageHandlers, 'use' | 'arrive' | 'complete' | 'failed' | 1 | -1>;
  requests: Omit<RequestHandlers, 'sync' | 'clock' | 'group' | 'notice'>;
}
