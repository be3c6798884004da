// The rules of timed work that the server and a game both apply.
import { NO_MINIGAME, type Work } from './api/work';
import type { TRUSTED_ACTIONS } from './wire';

/** A minigame that has not answered by then is given up, and is no loss. */
export const LONGEST_MINIGAME_MS = 300_000;

export const workOf = ({ interact }: { interact?: boolean | Work }): Work =>
  typeof interact === 'object' ? interact : {};

export const resourceOf = (minigame: string): string => minigame.split(':')[0] as string;

/** Of `a:play|b:play`, the first whose resource runs. */
export const runningMinigame = (names: string, isRunning: (resource: string) => boolean): string | undefined =>
  names.split('|').find((name) => name !== NO_MINIGAME && isRunning(resourceOf(name)));

/** Whether a trusted client asks for something other than a step, which it may not beside goods or `seconds`. */
export const isMoreThanStep = (task: { counter?: object }, change?: (typeof TRUSTED_ACTIONS)[number]): boolean =>
  change === -1 || change === 'failed' || (change === 'complete' && Boolean(task.counter));
