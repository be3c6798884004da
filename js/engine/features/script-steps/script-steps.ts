import { scriptSteps } from '../../../core/script-steps';
import type { Feature, Host } from '../../feature';
import type { ServerList } from '../../model';

/** `canStep` and `onStep`. */
export function createScriptSteps({ core, log, words }: Pick<Host, 'core' | 'log' | 'words'>): Feature {
  const isCheckAway = ({ orphan }: ServerList): boolean => Boolean(orphan?.expects.includes('canStep'));
  return scriptSteps({ callbacks: core.callbacks, log, words, isCheckAway });
}
