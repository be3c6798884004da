// What a list is. Other files change it; nothing here has behaviour.
import type { CallbackName } from '../shared/api/records';
import type { Id } from '../shared/api/values';
import type { Anchor, CounterStyle } from '../shared/page';
import type { Step } from '../shared/rules';
import type { Point } from '../shared/wire';
import type { Alarm } from './scheduler';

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

export const DEFAULT_POSITION = 'right';

export class List {
  alive = true;
  title = '';
  description = '';
  position: Anchor = DEFAULT_POSITION;
  accent: string | undefined = undefined;
  readonly tasks: Task[] = [];
  readonly tasksById = new Map<string, Task>();
  /** The list's own clock. */
  timer: Timer | undefined = undefined;
  paused = false;
  readonly callbacks: Partial<Record<CallbackName, string>> = {};
  completed = false;
  autoClose: number | undefined = undefined;
  closing: Alarm | undefined = undefined;

  constructor(
    readonly id: Id,
    /** Orders lists by age. */
    readonly serial: number,
    readonly owner: string,
  ) {}
}
