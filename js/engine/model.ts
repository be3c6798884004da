// What the server adds to the core's lists. Other files change it; nothing here has behaviour.

import { EmptyList, type List } from '../core/model';
import type { Alarm } from '../core/scheduler';
import type { CallbackName } from '../shared/api/fields';
import type { Reward } from '../shared/api/goods';
import type { Period } from '../shared/api/mission';
import type { Group, ShowOptions } from '../shared/api/parts';
import type { Spawn } from '../shared/api/spawn';
import type { Id } from '../shared/api/values';
import type { Membership } from '../shared/characters';
import type { DrawnGoods } from '../shared/goods';
import type { MemberState, MemberView, RewardRow } from '../shared/page';

/** What a viewer does in a list: has a role, just watches, or neither. */
export type Part = ShowOptions;

export interface Viewer extends Part {
  /** Orders a list's members, and names one through reconnects. */
  readonly joined: number;
}

/** One who was named in `Show`. */
export interface NamedViewer extends Viewer {
  /** The server id by which scripts last knew them. */
  knownAs: number | undefined;
  /** The list's `payment` is theirs. */
  isPaid?: boolean;
}

export interface Member {
  joined: number;
  person: Person;
  player: number | undefined;
  role: string | undefined;
  state: MemberState | 'left';
}

/** At most one job, one type of job and one gang. A group with several names is several rules. */
export interface GroupRule extends Part {
  job?: string;
  type?: string;
  gang?: string;
  onDuty?: boolean;
  minGrade?: number;
}

/** The state of a `persist` list whose owner stopped and has not attached callbacks since. */
export interface Orphan {
  /** The callbacks that it had. */
  expects: CallbackName[];
  ownerStartedAt: number | undefined;
  deadline: Alarm | undefined;
}

export interface Payee {
  key?: string;
  name?: string;
  /** Tells apart players who have no licence, or the same one. */
  source?: number;
}

/** Who is to be paid for a list that has completed. It lasts until `onComplete` has had its say. */
export interface Claim {
  id: string;
  payees: Payee[];
  /** How long the list took. */
  tookMs: number;
}

/** Each payee's share of a list's reward, once that has been drawn. */
export interface Payment extends DrawnGoods {
  /** The id of the debt that pays it. */
  debt?: string;
  /** What has moved, by each payee's key. */
  received?: Record<string, DrawnGoods>;
}

/** The reward's rows in the summary. Payees whose rows are equal share one array. */
export interface Payout {
  byKey: Map<string, RewardRow[]>;
  /** For a payee who has received nothing and is owed nothing. */
  others: RewardRow[];
}

/** What makes a list a run of a mission. */
export interface Run {
  mission: string;
  key?: Id;
  /** A run from 1.2 has only `canQuit`, which then says that `startOn` began it. */
  began?: 'script' | 'login' | 'key';
  canQuit?: boolean;
  /** Seconds, as its mission had them when it started. */
  cooldown?: number;
  cooldownOnFail?: boolean;
  /** A script has set its reward, so the mission's no longer applies. */
  hasOwnReward?: boolean;
  oncePer?: Period;
  /** The keys of those whose completion is this run's. */
  credited?: string[];
  only?: Group;
  except?: Group;
  /** The keys of those who passed `only` as unemployed. */
  exempt?: string[];
  /** Until something is done in it: the keys of all who have been its members. */
  untouchedBy?: string[];
  /** A step has given something. */
  hasGiven?: boolean;
  /** Its mission took something at the start, which has a record of its own. */
  hasDeposit?: boolean;
  idleSeconds?: number;
  /** Its age when an objective last changed. */
  changedAtMs?: number;
  /** It is paused until its player is in the world. */
  waitsForSpawn?: boolean;
}

/** An entity that an objective describes, from before it is made. */
export interface Made {
  spawn: Spawn;
  /** Of the objectives that are about it. */
  keys: number[];
  /** How often it has been made. */
  makes: number;
  /** One of its objectives has completed, so it outlasts them. */
  isKept?: boolean;
  /** This and the rest are about the one that was made last. */
  handle?: number;
  plate?: string;
  locks?: number;
  /** A member has come within 100 m. */
  isVisited?: boolean;
  /** A game has set what is set only once. */
  isSetUp?: boolean;
  /** A ped that was killed before its `kill` came into play. */
  isDead?: boolean;
}

export interface ServerList extends List {
  /** Names it on the network from when it is added. Reused after it has gone. */
  handle: number;
  createdAt: number;
  orphan: Orphan | undefined;

  readonly shownTo: Map<Person, NamedViewer>;
  /** Who was named in `Hide`, and stays out of its groups. */
  hiddenFrom: Set<Person> | undefined;
  everyone: boolean;
  everyonePart?: Part;
  groups: GroupRule[];
  /** Who has it on screen now. This follows from the five fields above. */
  readonly viewers: Map<Connection, Viewer>;
  joins: number;
  /** Someone was given a role or made a watcher. */
  hasParts?: boolean;

  /** What `showCrew` draws. */
  crew?: MemberView[];
  /** The roles of the connected members, as viewers were told. */
  roles?: string[];
  hadMembers?: boolean;
  /** When the last connected member went. */
  emptySince?: number;

  reward?: Reward;
  claim?: Claim;
  payment?: Payment;
  /** Worked out from `payment` and the ledger. */
  payout?: Payout;
  /** Why its reward is not paid, in words for its members. */
  unpaid?: string;
  run?: Run;
  /** The keys of the members who do not pass their run's `only` or `except` now. */
  barred?: string[];
  /** Its mission is gone, so it is on no screen. */
  isSuspended?: boolean;
  made?: Made[];
  /** An objective has failed because its entity could not be made. */
  isUnmade?: boolean;
}

class EmptyServerList extends EmptyList implements ServerList {
  handle = -1;
  createdAt = 0;
  orphan = undefined;
  readonly shownTo = new Map<Person, NamedViewer>();
  hiddenFrom = undefined;
  everyone = false;
  groups = [];
  readonly viewers = new Map<Connection, Viewer>();
  joins = 0;
}

export function newServerList(id: Id, serial: number, owner: string, createdAt: number): ServerList {
  const list = new EmptyServerList(id, serial, owner);
  list.createdAt = createdAt;
  return list;
}

export const CHARACTER_PREFIX = 'character:';

/** Whom lists are shown to: a character, or a licence while no character is loaded. */
export interface Person {
  /** Undefined without a licence, as on a LAN server: such a person cannot be recognised again. */
  readonly key: string | undefined;
  /** As last read. */
  name: string | undefined;
  connection: Connection | undefined;
  readonly shown: Set<ServerList>;
  readonly hidden: Set<ServerList>;
  /** The lists that waited for this key when the person arrived. */
  inherited: ServerList[] | undefined;
  /** Ends the wait for someone who has left. */
  grace: Alarm | undefined;
}

export interface Connection {
  readonly source: number;
  readonly license: string | undefined;
  connected: boolean;
  person: Person;
  hasCharacter: boolean;
  /** The character has loaded, and is not yet in the world. */
  isSpawning: boolean;
  memberships: readonly Membership[];
  readonly screen: Set<ServerList>;
  /** A list was left off the screen because it was full. */
  crowded: boolean;
}
