// What a list is. Other files change it; nothing here has behaviour.
import type { CallbackName } from '../shared/api/records';
import type { Id } from '../shared/api/values';
import type { Anchor, CounterStyle } from '../shared/page';
import type { Outcome, Step } from '../shared/rules';
import type { Point } from '../shared/wire';
import type { Alarm } from './scheduler';

/** Running while it has an end. Otherwise it stands at `heldMs`: paused, failed, or run out at 0. */
export interface Timer {
  readonly endsAt: number | undefined;
  readonly heldMs: number;
  /** Only where the list is owned. */
  readonly alarm?: Alarm;
}

export interface Task extends Step {
  readonly id: Id;
  readonly index: number;
  text: string;
  description: string | undefined;
  counter: { readonly current: number; readonly total: number } | undefined;
  /** These two outlast the counter's removal. */
  counterStyle: CounterStyle | undefined;
  counterGoal: number | undefined;
  timer: Timer | undefined;
  coords: Point | undefined;
  arriveWithin: number | undefined;
  trustClient: boolean;
}

/** What can be seen of a list, also by a client that only views it. */
export interface ListContent {
  readonly id: Id;
  /** Orders lists by age. */
  readonly serial: number;
  title: string;
  description: string;
  position: Anchor;
  accent: string | undefined;
  readonly tasks: Task[];
  /** The list's own clock. */
  timer: Timer | undefined;
  paused: boolean;
  outcome: Outcome | undefined;
  failReason: string | undefined;
}

export const DEFAULT_POSITION = 'right';

export class List implements ListContent {
  alive = true;
  title = '';
  description = '';
  position: Anchor = DEFAULT_POSITION;
  accent: string | undefined = undefined;
  readonly tasks: Task[] = [];
  timer: Timer | undefined = undefined;
  paused = false;
  outcome: Outcome | undefined = undefined;
  failReason: string | undefined = undefined;
  readonly callbacks: Partial<Record<CallbackName, string>> = {};
  failOnTimeout = false;
  autoClose: number | undefined = undefined;
  closing: Alarm | undefined = undefined;

  constructor(
    readonly id: Id,
    readonly serial: number,
    readonly owner: string,
  ) {}
}
