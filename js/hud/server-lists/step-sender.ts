import { taskOf } from '../../core/plan';
import type { Clock } from '../../core/ports';
import { StepAllowance } from '../../core/step-allowance';
import { Refusal } from '../../shared/api/reading';
import type { Id } from '../../shared/api/values';
import { quoted } from '../../shared/console-text';
import { LIMITS } from '../../shared/limits';
import { type StepMessage, TRUSTED_ACTIONS } from '../../shared/wire';
import { isMoreThanStep, workOf } from '../../shared/work';
import { type HeldList, isMine } from '../list';

/** A little over the server's second, so that steps which the network bunches up are not dropped there. */
const WINDOW_MS = 1150;

export function refuseChange(list: HeldList): never {
  const allowed = 'complete or fail an objective that has trustClient, or count it by 1 or -1';
  throw new Refusal(`list ${quoted(list.id)} is the server's: a client can only ${allowed}`);
}

/** Asks the server for a change to one of its lists. It sends only what the server would take. */
export class StepSender {
  private readonly allowance = new StepAllowance(WINDOW_MS);

  constructor(
    private readonly clock: Pick<Clock, 'now'>,
    private readonly sendToServer: (step: StepMessage) => void,
  ) {}

  /** For a script, which learns why not. */
  request(list: HeldList, taskId: Id, change: string | number): boolean {
    const task = taskOf(list, taskId);
    const action = TRUSTED_ACTIONS.find((known) => known === change);
    if (action === undefined || !task.trustClient) refuseChange(list);
    if (workOf(task).seconds && isMoreThanStep(task, action)) {
      const step = task.counter ? 'IncrementCounter by 1' : "SetStatus to 'complete'";
      throw new Refusal(
        `objective ${quoted(taskId)} has interact.seconds, so trustClient can only take a step: ${step}`,
      );
    }
    if (!task.inPlay) {
      throw new Refusal(`objective ${quoted(taskId)} is not in play, and trustClient holds only while it is`);
    }
    if ((typeof action === 'number' && !task.counter) || !isMine(list, task)) return false;
    if (this.send([action, [list.serial, task.key]])) return true;
    throw new Refusal(`the server takes at most ${LIMITS.stepsPerSecond} trustClient steps a second`);
  }

  send(step: StepMessage): boolean {
    const isAllowed = this.allowance.take(this.clock.now());
    if (isAllowed) this.sendToServer(step);
    return isAllowed;
  }
}
