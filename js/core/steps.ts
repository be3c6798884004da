import { forEachSurely } from '../shared/each';
import { keyReach, tasksInPlay } from '../shared/rules';
import type { Counters } from './counters';
import type { List } from './model';
import type { Nearness } from './nearness';
import type { Cause, Progress } from './progress';
import type { SharedStep, Step, StepHooks, StepRefusal, StepResult } from './step';
import type { Action, Participants } from './world';

const isArrival = ({ way }: Step<List>): boolean => way === 'arrival' || way === 'stay';

function actionOf(step: Step<List>): Action {
  if (step.way === 'key') return 'use';
  if (step.change === 'failed') return 'fail';
  return isArrival(step) ? 'arrive' : 'step';
}

/** Every way in which a player moves an objective passes `take`. */
export class Steps<L extends List> {
  private readonly hooks: StepHooks<L>[] = [];

  constructor(
    private readonly players: Participants<L>,
    private readonly nearness: Nearness,
    private readonly counters: Counters<L>,
    private readonly progress: Progress<L>,
    private readonly onError: (error: unknown) => void,
  ) {}

  addHooks(hooks: StepHooks<L>): void {
    this.hooks.push(hooks);
  }

  take(step: Step<L> | SharedStep<L>): StepResult {
    const checked = this.check(step);
    if (checked) return checked;
    if (step.way === 'shared') {
      this.progress.setStatus(step.list, step.task, 'complete', { by: step.player });
      return 'counted';
    }
    if (this.hooks.some((hooks) => hooks.holdStep?.(step))) return 'held';
    if (this.isRefused(step, (hooks) => hooks.chargeStep?.(step))) return 'refused';
    this.change(step, { by: step.player, effects: () => this.applyEffects(step) });
    return 'counted';
  }

  /** Who, when and where, and then the features. Undefined if the step could be taken. */
  check(step: Step<L> | SharedStep<L>): 'impossible' | 'refused' | undefined {
    if (!this.isPossible(step)) return 'impossible';
    if (this.isRefused(step, (hooks) => hooks.refuseStep?.(step))) return 'refused';
    // A script that was asked may have changed the list, or who is in it.
    const isStillPossible = step.list.callbacks.canStep ? this.isPossible(step) : this.isInPlay(step);
    return isStillPossible ? undefined : 'impossible';
  }

  /** Who, when and where alone. */
  isPossible(step: Step<L> | SharedStep<L>): boolean {
    return this.isInPlay(step) && (step.way === 'shared' || (this.isAllowed(step) && this.isThere(step)));
  }

  /** Worked out anew, because inside a callback `inPlay` may be behind. */
  private isInPlay({ list, task }: Step<L> | SharedStep<L>): boolean {
    return list.alive && tasksInPlay(list).includes(task);
  }

  private isAllowed(step: Step<L>): boolean {
    const { list, task, player, way, change } = step;
    if (way === 'key' && !(task.interact && (task.coords || task.target))) return false;
    if (way === 'trusted' && !(task.trustClient && (task.counter || typeof change !== 'number'))) return false;
    return this.players.may(list, task, player, actionOf(step));
  }

  private isThere(step: Step<L>): boolean {
    const { nearness } = this;
    const { list, task, player, way } = step;
    if (isArrival(step)) return nearness.isNear(list, task, player, task.arriveWithin ?? 0, way === 'arrival');
    const metres = way === 'key' ? keyReach(task) : task.within;
    if (metres && (task.coords || task.target)) return nearness.isNear(list, task, player, metres);
    const lacksEntity = task.target && !task.target.isAway && !nearness.handleOf(task);
    return nearness.isInBucket(list, player) && !lacksEntity;
  }

  private isRefused(step: Step<L> | SharedStep<L>, ask: (hooks: StepHooks<L>) => StepRefusal): boolean {
    for (const hooks of this.hooks) {
      const refusal = ask(hooks);
      if (!refusal) continue;
      if (refusal !== true && step.way !== 'shared') for (const each of this.hooks) each.stepRefused?.(step, refusal);
      return true;
    }
    return false;
  }

  /** A step moves the counter one towards its goal. Without a goal, and by arriving, it completes the objective. */
  private change(step: Step<L>, cause: Cause): void {
    const { list, task } = step;
    const left = task.counter && task.counterGoal !== undefined ? task.counterGoal - task.counter.current : 0;
    const change = step.change ?? (left && !isArrival(step) ? Math.max(Math.min(left, 1), -1) : 'complete');
    if (typeof change === 'number') this.counters.increment(list, task, change, cause);
    else this.progress.setStatus(list, task, change, cause);
  }

  /** An error must not keep scripts from hearing of the change. */
  private applyEffects(step: Step<L>): void {
    try {
      forEachSurely(this.hooks, (hooks) => hooks.stepTaken?.(step));
    } catch (error) {
      this.onError(error);
    }
  }
}
