// What `Get` gives. Each interface is held to its field table, from which the public types are generated.
import type { Anchor, CounterStyle, Status } from '../page';
import type { Outcome } from '../rules';
import type { Id } from './values';

export interface TaskState {
  id: Id;
  text: string;
  status: Status;
  counter?: { current: number; total: number; style?: CounterStyle; goal?: number };
  timer?: { timeLeft: number };
  description?: string;
  optional?: boolean;
  parent?: Id;
  coords?: { x: number; y: number; z: number };
  arriveWithin?: number;
  trustClient?: boolean;
}

export interface ListState {
  id: Id;
  title: string;
  description: string;
  position: Anchor;
  owner: string;
  timeLeft: number;
  paused: boolean;
  activeTask?: Id;
  outcome?: Outcome;
  viewers: number[];
  objectives: TaskState[];
}

export type StateField = readonly [type: string, summary: string, optional?: 'optional'];

export const STATE_FIELDS = {
  ListState: {
    id: ['Id', 'In the type in which it was created.'],
    title: ['string', 'Empty if it has none.'],
    description: ['string', 'Empty if it has none.'],
    position: ['Position', 'As scripts set it, whatever a player chose.'],
    owner: ['string', "The resource that created it. Left out when a client reads the server's list."],
    timeLeft: ['number', 'Seconds on the clock; 0 without one.'],
    paused: ['boolean', 'Whether `Pause` is in force.'],
    activeTask: ['Id', 'The objective that is drawn as active.', 'optional'],
    outcome: ['Outcome', 'Once it has completed or failed. It never changes after that.', 'optional'],
    viewers: ['number[]', "As `GetViewers` gives them. Left out when a client reads the server's list."],
    objectives: ['TaskState[]', 'In the order in which they were added.'],
  } satisfies Record<keyof ListState, StateField>,
  TaskState: {
    id: ['Id', 'In the type in which it was created.'],
    text: ['string', 'Empty if it has none.'],
    status: ['Status', 'As it was set: a promoted objective is still `pending`.'],
    counter: [
      '{ current: number, total: number, style?: CounterStyle, goal?: number }',
      'While it has a counter.',
      'optional',
    ],
    timer: ['Timer', 'While it has a timer.', 'optional'],
    description: ['string', 'If it has one.', 'optional'],
    optional: ['boolean', 'Present on a side objective.', 'optional'],
    parent: ['Id', 'Present on a sub-objective.', 'optional'],
    coords: ['{ x: number, y: number, z: number }', 'However they were given.', 'optional'],
    arriveWithin: ['number', 'If it has one.', 'optional'],
    trustClient: ['boolean', 'Present where it is set.', 'optional'],
  } satisfies Record<keyof TaskState, StateField>,
};
