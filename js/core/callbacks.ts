import { CALLBACKS, type CallbackName } from '../shared/api/records';
import type { EventName } from '../shared/api/table';
import type { Id } from '../shared/api/values';
import { quoted } from '../shared/console-text';
import type { Log } from './log';
import type { List, Task } from './model';
import type { Scripts } from './ports';

export function makerOf(callback: string): string {
  return callback.slice(0, callback.indexOf(':'));
}

export const expiryCallback = (task: Task | undefined): CallbackName => (task ? 'onTaskTimerEnd' : 'onTimerEnd');

const EVENT_OF: Record<CallbackName, EventName> = {
  onTimerEnd: 'TimerEnd',
  onTaskTimerEnd: 'TaskTimerEnd',
  onComplete: 'Complete',
  onFail: 'Fail',
};

/** Holds other resources' functions for as long as a list needs them, and runs them after their events. */
export class Callbacks {
  constructor(
    readonly scripts: Scripts,
    private readonly log: Log,
  ) {}

  set(list: List, name: CallbackName, callback: string | undefined): void {
    const previous = list.callbacks[name];
    if (callback) this.scripts.hold(callback);
    list.callbacks[name] = callback;
    if (previous) this.scripts.release(previous);
  }

  /** Lets go of all of a list's callbacks, or of those that one resource made. */
  release(list: List, maker?: string): void {
    for (const name of CALLBACKS) {
      const callback = list.callbacks[name];
      if (callback && (maker === undefined || makerOf(callback) === maker)) this.set(list, name, undefined);
    }
  }

  /** Takes the callback now, so that it runs even if a listener destroys the list before its turn. */
  prepare(list: List, name: CallbackName, detail?: Id): () => void {
    const callback = list.callbacks[name];
    const args = detail === undefined ? [list.id] : [list.id, detail];
    if (callback) this.scripts.hold(callback);
    return () => {
      this.scripts.raise(EVENT_OF[name], args);
      if (!callback) return;
      const succeeded = this.scripts.invoke(callback, args);
      this.scripts.release(callback);
      if (!succeeded) this.log.complain(`${makerOf(callback)}: ${name} of list ${quoted(list.id)} threw an error`);
    };
  }
}
