// What a client's script can do with a list of the server's: read it, and take the steps that it is trusted with.
import { describeList, describeTask, present } from '../../core/describe';
import { secondsLeft } from '../../core/durations';
import { taskOf } from '../../core/plan';
import type { Clock } from '../../core/ports';
import { Refusal } from '../../shared/api/reading';
import type { ArgumentsOf, FunctionName } from '../../shared/api/table';
import type { HeldList } from '../list';
import type { StepSender } from './step-sender';

type Rest<A> = A extends [unknown, ...infer R] ? R : never;

export type ViewedHandlers = { [N in FunctionName]?: (list: HeldList, ...args: Rest<ArgumentsOf<N>>) => unknown };

export function viewedHandlers(clock: Pick<Clock, 'now'>, steps: StepSender): ViewedHandlers {
  return {
    Exists: () => true,
    Get: (list) => present({ ...describeList(list, clock.now(), 'screen'), mission: list.mission, key: list.runKey }),
    GetTask: (list, taskId) => describeTask(list, taskOf(list, taskId), clock.now(), 'screen'),
    GetTime: (list) => secondsLeft(list.timer, clock.now()),
    GetTaskTime(list, taskId): number | undefined {
      const { timer } = taskOf(list, taskId);
      return (timer && secondsLeft(timer, clock.now())) || undefined;
    },
    GetViewers(): never {
      throw new Refusal('only the server knows who views its lists');
    },
    SetStatus: (list, taskId, status) => steps.request(list, taskId, status),
    IncrementCounter: (list, taskId, delta) => steps.request(list, taskId, delta ?? 1),
  };
}
