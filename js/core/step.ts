// A player's move on an objective, and the hooks by which a feature has its say in one.
import type { DrawnGoods } from '../shared/goods';
import type { TRUSTED_ACTIONS } from '../shared/wire';
import type { Task } from './model';

/** `call` is `TakeStep`. */
export type Way = 'key' | 'call' | 'event' | 'netEvent' | 'trusted' | 'arrival' | 'stay';

export interface Step<L> {
  list: L;
  task: Task;
  player: number;
  way: Way;
  /** What a trusted client asks for, in place of one step. */
  change?: (typeof TRUSTED_ACTIONS)[number];
  /** It neither takes nor gives: the player has had their turn in another run. */
  isFree?: boolean;
  /** What it gave, for `onStep`. */
  gave?: DrawnGoods;
}

/** A delivery, or all members at a place. No one player acts, and those who count have been measured. */
export interface SharedStep<L> {
  list: L;
  task: Task;
  player: number | undefined;
  way: 'shared';
}

/** A text for the player, or true for a refusal without words. */
export type StepRefusal = string | true | undefined;

/** `impossible`: not this player, not now, or not here. `held`: a feature will take it again later. */
export type StepResult = 'impossible' | 'refused' | 'held' | 'counted';

/** In the order in which they are asked. Only the first is asked about a shared step. */
export interface StepHooks<L> {
  /** It must change nothing. */
  refuseStep?(step: Step<L> | SharedStep<L>): StepRefusal;
  /** True takes the step over. */
  holdStep?(step: Step<L>): boolean;
  /** Takes what the step costs, or refuses. Nothing refuses it after this. */
  chargeStep?(step: Step<L>): StepRefusal;
  /** The counter and the status are in place, and no script has heard of them. */
  stepTaken?(step: Step<L>): void;
  stepRefused?(step: Step<L>, text: string): void;
}
