// What a list is. Other files change it; nothing here has behaviour.
import {
  type CallbackName,
  fallbacksOf,
  LIST_FIELDS,
  type ListValues,
  TASK_FIELDS,
  type TaskValues,
} from '../shared/api/fields';
import type { Id } from '../shared/api/values';
import type { Point } from '../shared/distance';
import type { CounterStyle } from '../shared/page';
import type { FailCause, Outcome } from '../shared/rules';
import type { Alarm } from './scheduler';

/** Running while it has an end. Otherwise it stands at `heldMs`: paused, over, or run out at 0. */
export interface Timer {
  readonly endsAt: number | undefined;
  readonly heldMs: number;
  /** Only where the list is owned. */
  readonly alarm?: Alarm;
}

/** What is known of an objective's entity. It is empty while the objective waits to be given one. */
export interface Target {
  handle?: number;
  netId?: number;
  /** Where it was last seen. Absent until it has appeared. */
  at?: Point;
  /** False for one that was dead when it was given, and absent while its health is not known. */
  wasAlive?: boolean;
  isVehicle?: boolean;
  /** On a client: it tells the entity from a later one with its network id. */
  model?: number;
  /** It did not appear in time. */
  isLate?: boolean;
  /** Its handle may be the script's own number. If nothing appears under it, the objective goes on without. */
  isDoubtful?: boolean;
  /** On a client: it has left the player's scope, and may return under another handle. */
  isAway?: boolean;
}

/** What an objective has besides the plain fields. */
export interface TaskState {
  /** Never reused in its list. Its index is only its order. */
  readonly key: number;
  readonly id: Id;
  /** A key. */
  parent?: number;
  counter?: { readonly current: number; readonly total: number };
  /** These two outlast the counter's removal. */
  counterStyle?: CounterStyle;
  counterGoal?: number;
  timer?: Timer;
  /** As of the end of the last change. */
  inPlay?: boolean;
  /** It is `hidden`, and has been in play. */
  revealed?: boolean;
  /** `onTaskStart` is to run for it as soon as there is one. */
  isStartOwed?: boolean;
  /** The chip of `need` or `who`. */
  tally?: [done: number, of: number];
  /** How far the circle of a search area is from its place, in shares of the radius. */
  offset?: [x: number, y: number];
  target?: Target;
  /** Which of its mission's `places` it got. */
  place?: number;
  /** How often its minigame has been lost, where that has `tries`. */
  losses?: number;
}

export interface Task extends TaskState, TaskValues {}

/** What can be seen of a list, also by a client that only views it. */
export interface ListContent extends ListValues {
  readonly id: Id;
  /** Orders lists by age. */
  readonly serial: number;
  tasks: Task[];
  /** The list's own clock. */
  timer?: Timer;
  paused: boolean;
  outcome?: Outcome;
  /** Nothing is in play and no timer runs. A list that completed by itself is not over: scripts may add to it. */
  isOver?: boolean;
  failReason?: string;
  failCause?: FailCause;
}

/** What scripts are still to hear of: a task's expiry by its key, the clock's, or the outcome. */
export type Overdue = number | 'clock' | 'outcome';

export interface List extends ListContent {
  readonly owner: string;
  alive: boolean;
  readonly callbacks: Partial<Record<CallbackName, string>>;
  closing: Alarm | undefined;
  nextKey: number;
  /** Every objective that it needs is critical, and completing it ends it. */
  isStrict?: boolean;
  ownedEntities?: number[];
  /** In order. Only a list that outlives its owner has any. */
  overdue: Overdue[];
  /** How many changes to it are under way, one inside a callback of another. */
  changing: number;
  /** What is in play may have changed. */
  isUnsettled: boolean;
}

const TASK_FALLBACKS = fallbacksOf(TASK_FIELDS);
const LIST_FALLBACKS = fallbacksOf(LIST_FIELDS);

export function newTask(key: number, id: Id): Task {
  return { key, id, ...TASK_FALLBACKS };
}

/** A class, because V8 makes an object slow that is given this many properties one by one. */
export class EmptyList implements List {
  alive = true;
  title = LIST_FALLBACKS.title;
  description = LIST_FALLBACKS.description;
  position = LIST_FALLBACKS.position;
  tasks: Task[] = [];
  timer: Timer | undefined = undefined;
  paused = false;
  readonly callbacks = {};
  closing: Alarm | undefined = undefined;
  nextKey = 0;
  overdue: Overdue[] = [];
  changing = 0;
  isUnsettled = false;

  constructor(
    readonly id: Id,
    readonly serial: number,
    readonly owner: string,
  ) {}
}

export const newList = (id: Id, serial: number, owner: string): List => new EmptyList(id, serial, owner);
