// What the core asks of its side of the network about players and entities.
import type { Messages } from '../shared/locales/en';
import type { List, Task } from './model';
import type { Bodies, Entities } from './ports';

/** `use` is the prompt's key. */
export type Action = 'arrive' | 'use' | 'step' | 'fail';

/** Who plays a list. */
export interface Participants<L extends List> {
  viewersOf(list: L): number[];
  /** Whether this is a member who has the objective's role and is in a state to do that. */
  may(list: L, task: Task, player: number, action: Action): boolean;
}

export interface World<L extends List> {
  entities: Entities;
  bodies: Bodies;
  players: Participants<L>;
  /** In the server's language. */
  words(): Messages;
}
