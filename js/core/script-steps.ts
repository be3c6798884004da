import { quoted } from '../shared/console-text';
import { LIMITS } from '../shared/limits';
import { type Callbacks, makerOf } from './callbacks';
import type { Log } from './log';
import type { List } from './model';
import type { Step, StepHooks } from './step';

export interface ScriptStepsHost<L> {
  callbacks: Callbacks;
  log: Log;
  words(): { notNow: string };
  /** Whether the list had a `canStep`, whose resource has stopped. */
  isCheckAway?(list: L): boolean;
}

/** A script's say in a step: `canStep` before it, and `onStep` after. */
export function scriptSteps<L extends List>(host: ScriptStepsHost<L>): StepHooks<L> {
  const { callbacks, log } = host;
  const { scripts } = callbacks;

  /** Gives false where there is no answer. */
  function ask(callback: string, { list, task, player }: Step<L>): unknown {
    if (!callbacks.admits(list)) return false;
    // It may replace itself.
    scripts.hold(callback);
    const answer = scripts.ask(callback, [list.id, task.id, player]);
    scripts.release(callback);
    if (answer) return answer.value;
    const cure = 'so the step is refused: it must answer at once';
    log.complain(`${makerOf(callback)}: canStep of list ${quoted(list.id)} threw an error or waited, ${cure}`);
    return false;
  }

  return {
    refuseStep(step): string | true | undefined {
      if (step.way === 'shared') return undefined;
      const callback = step.list.callbacks.canStep;
      const answer = callback ? callbacks.together(() => ask(callback, step)) : !host.isCheckAway?.(step.list);
      if (answer && typeof answer === 'string') return [...answer].slice(0, LIMITS.textLength).join('');
      // Only a player who pressed the key waits for a word. A script may just be filtering events.
      if (answer === false || answer === '') return step.way !== 'key' || host.words().notNow;
      return undefined;
    },
    stepTaken({ list, task, player, change, gave }): void {
      if (change === 'failed' || change === -1) return;
      callbacks.prepare(list, 'Step', 'onStep', task.id, player, gave ?? { cash: 0, bank: 0 })();
    },
  };
}
