// What the server adds to the core's lists. Other files change it; nothing here has behaviour.
import { List, type Task } from '../core/model';
import type { Alarm } from '../core/scheduler';
import type { CallbackName } from '../shared/api/records';
import type { Id } from '../shared/api/values';
import type { Membership } from '../shared/characters';

/** One job, one gang, or one of each. A group with several names is several rules. */
export interface GroupRule {
  job?: string;
  gang?: string;
  onDuty?: boolean;
  minGrade?: number;
}

/** The state of a `persist` list whose owner stopped and has not attached callbacks since. */
export interface Orphanhood {
  /** The callbacks that it had. */
  expects: CallbackName[];
  ownerStartedAt: number | undefined;
  patience: Alarm | undefined;
}

export class ServerList extends List {
  readonly persist: boolean;
  readonly publish: boolean;
  /** Names it on the network from when it is added. Reused after it has gone. */
  handle = -1;

  orphan: Orphanhood | undefined = undefined;
  /** Expiries that wait for the owner, in order: a task, or undefined for the clock. */
  readonly overdue: (Task | undefined)[] = [];

  /** Who was named in `Show`, with the server id by which scripts last knew them. */
  readonly shownTo = new Map<Person, number | undefined>();
  /** Who was named in `Hide`, and stays out of its groups. */
  hiddenFrom: Set<Person> | undefined = undefined;
  everyone = false;
  groups: GroupRule[] = [];
  /** Who has it on screen now. This follows from the four fields above. */
  readonly viewers = new Set<Connection>();

  constructor(id: Id, serial: number, owner: string, copies: { persist?: boolean; publish?: boolean }) {
    super(id, serial, owner);
    this.persist = copies.persist ?? false;
    this.publish = copies.publish ?? false;
  }
}

/** Whom lists are shown to: a character, or a licence while no character is loaded. */
export interface Person {
  /** Undefined without a licence, as on a LAN server: such a person cannot be recognised again. */
  readonly key: string | undefined;
  connection: Connection | undefined;
  readonly shown: Set<ServerList>;
  readonly hidden: Set<ServerList>;
  /** Ends the wait for someone who has left. */
  grace: Alarm | undefined;
}

export interface Connection {
  readonly source: number;
  readonly license: string | undefined;
  connected: boolean;
  person: Person;
  hasCharacter: boolean;
  memberships: readonly Membership[];
  readonly screen: Set<ServerList>;
  /** A list was left off the screen because it was full. */
  crowded: boolean;
}
