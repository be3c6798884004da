// The rules of what is drawn: one active objective, and chips only where they belong.
import { heldTimer, msLeft, toMs } from '../../core/durations';
import type { Task, Timer } from '../../core/model';
import type { Messages } from '../../shared/locales/en';
import type { Anchor, Countdown, CounterView, ListView, Payment, RewardRow, Status, TaskView } from '../../shared/page';
import { activeTask, isComplete, isOpen, neededTasks, roleOf, subsOf } from '../../shared/rules';
import { type HeldList, isMine } from '../list';
import type { Readings } from './readings';

/** Makes it a type error to add a field to the page's format and forget it here. */
type EveryField<T> = { [N in keyof Required<T>]: T[N] };

/** Each objective, followed by its sub-objectives, however late they were added. */
function rowsOf(tasks: Task[]): Task[] {
  return tasks.flatMap((task) => {
    if (task.parent !== undefined) return [];
    const isLeftOver = (sub: Task): boolean => isOpen(sub) && !isOpen(task) && !sub.inPlay;
    return [task, ...subsOf(tasks, task).filter((sub) => !task.need || (sub.text && !isLeftOver(sub)))];
  });
}

function drawnStatus({ status }: Task, isActive: boolean): Status {
  if (isActive) return 'active';
  return status === 'active' ? 'pending' : status;
}

/** For the test kit, which reads cash and bank from here. */
function paymentOf(payout: RewardRow[]): Payment {
  const sum = (account: keyof Payment): number =>
    payout.reduce((total, { kind, amount }) => total + (kind === account ? amount : 0), 0);
  return { cash: sum('cash'), bank: sum('bank') };
}

/** Some scripts add each objective as the last is done, so a list reads as complete only while nothing is left. */
function outcomeOf(list: HeldList, hasPayment: boolean, words: Messages): ListView['outcome'] {
  const { outcome, failCause } = list;
  const reasons: Record<string, string> = {
    timeout: words.outOfTime,
    down: list.failOnDown === 'all' ? words.allDown : words.crewDown,
    empty: words.crewGone,
    idle: words.idle,
  };
  return outcome && (list.isOver || list.summary || hasPayment || isComplete(list.tasks))
    ? { kind: outcome, reason: list.failReason || reasons[failCause ?? ''] }
    : undefined;
}

export function counterOf({ counter, counterStyle: style = 'value', tally }: Task): CounterView | undefined {
  if (tally) return { current: tally[0], total: tally[1], style: 'fraction' };
  return counter && (style !== 'value' || counter.current > 0) ? { ...counter, style } : undefined;
}

export function toView(
  list: HeldList,
  now: number,
  position: Anchor | undefined,
  { distance, keys }: Readings,
  words: Messages,
): EveryField<Omit<ListView, 'bubble'>> {
  const active = activeTask(list);
  const needed = neededTasks(list.tasks);
  const reward = list.payout?.length ? list.payout : undefined;
  const payment = reward && paymentOf(reward);
  const unpaid = list.unpaid || undefined;
  const hasPayment = Boolean(reward ?? unpaid);
  const summary = list.outcome && (hasPayment || list.summary?.length) ? (list.summary ?? []) : undefined;
  const rows = summary ? [] : rowsOf(list.tasks);
  // A sub-objective with no row leaves its distance to its parent.
  const measured = rows.find(({ key }) => key === distance?.[0]) ?? active;

  const countdown = (timer: Timer | undefined): Countdown | undefined => {
    if (!timer) return undefined;
    const left = msLeft(timer, now);
    return { ms: left, running: timer.endsAt !== undefined && left > 0 };
  };

  const taskView = (task: Task): EveryField<TaskView> => {
    const status = drawnStatus(task, task === active);
    // A stay's chip stands at its full time while nobody is there.
    const timer = task.inPlay ? countdown(task.timer ?? heldTimer(toMs(task.stayFor ?? 0))) : undefined;
    return {
      id: String(task.id),
      text: task.text,
      status,
      optional: Boolean(task.optional),
      nested: task.parent !== undefined,
      description: (status === 'active' && task.description) || undefined,
      counter: task.inPlay ? counterOf(task) : undefined,
      timer: timer?.ms ? timer : undefined,
      distance: task === measured ? distance?.[1] : undefined,
      role: task.role,
      mine: roleOf(list.tasks, task) && !isMine(list, task) ? false : undefined,
    };
  };

  return {
    key: list.key,
    id: String(list.id),
    title: list.title,
    description: list.description,
    position: position ?? list.position,
    accent: list.accent,
    clock: countdown(list.timer),
    paused: list.paused && !list.isOver,
    outcome: outcomeOf(list, hasPayment, words),
    keys,
    progress: { done: needed.filter((task) => task.status === 'complete').length, total: needed.length },
    tasks: rows.map(taskView),
    ...{ summary, payment, reward, unpaid, crew: list.crew },
  };
}
