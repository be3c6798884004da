// The engine's state. Other files change it; nothing here has behaviour.
import type { CallbackName } from '../shared/api/records';
import type { Id } from '../shared/api/values';
import type { Membership } from '../shared/characters';
import type { Anchor, CounterStyle } from '../shared/page';
import type { Step } from '../shared/rules';
import type { Point } from '../shared/wire';
import type { Alarm } from './alarms';

/** Running while it has an alarm. Otherwise it stands at `heldMs`: paused, or run out at 0. */
export interface Timer {
  alarm: Alarm | undefined;
  heldMs: number;
}

export interface Task extends Step {
  readonly id: Id;
  readonly index: number;
  text: string;
  description: string | undefined;
  counter: { current: number; total: number } | undefined;
  counterStyle: CounterStyle | undefined;
  timer: Timer | undefined;
  coords: Point | undefined;
}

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

export interface List {
  readonly id: Id;
  /** Names it on the network. Reused after it has gone. */
  readonly handle: number;
  readonly serial: number;
  readonly owner: string;
  readonly persist: boolean;
  readonly publish: boolean;
  alive: boolean;

  title: string;
  description: string;
  position: Anchor;
  accent: string | undefined;
  readonly tasks: Task[];
  readonly tasksById: Map<string, Task>;
  /** The list's own clock. */
  timer: Timer | undefined;
  paused: boolean;

  readonly callbacks: Partial<Record<CallbackName, string>>;
  completed: boolean;
  autoClose: number | undefined;
  closing: Alarm | undefined;
  orphan: Orphanhood | undefined;
  /** Expiries that wait for the owner, in order: a task, or undefined for the clock. */
  readonly overdue: (Task | undefined)[];

  /** Who was named in `Show`, with the server id by which scripts last knew them. */
  readonly shownTo: Map<Person, number | undefined>;
  /** Who was named in `Hide`, and stays out of its groups. */
  hiddenFrom: Set<Person> | undefined;
  everyone: boolean;
  groups: GroupRule[];
  /** Who has it on screen now. This follows from the four fields above. */
  readonly viewers: Set<Connection>;
}

/** Whom lists are shown to: a character, or a licence while no character is loaded. */
export interface Person {
  /** Undefined without a licence, as on a LAN server: such a person cannot be recognised again. */
  readonly key: string | undefined;
  connection: Connection | undefined;
  readonly shown: Set<List>;
  readonly hidden: Set<List>;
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
  readonly screen: Set<List>;
  /** A list was left off the screen because it was full. */
  crowded: boolean;
}
