// A list as one kind of viewer may see it.
import type { Task, Timer } from '../../core/model';
import { fieldNames, LIST_FIELDS, type TASK_FIELDS } from '../../shared/api/fields';
import { ANCHORS, COUNTER_STYLES, type RewardRow, STATUSES } from '../../shared/page';
import { isVisible, OUTCOMES } from '../../shared/rules';
import { trimmed } from '../../shared/tables';
import { HEADER_SLOTS, type Slots, TASK_SLOTS, type WireList, type WireTimer } from '../../shared/wire';
import type { Connection, Part, ServerList } from '../model';

/** All that makes one viewer's copy of a list differ from another's. */
export interface Access extends Part {
  payout?: RewardRow[];
}

export function accessOf(list: ServerList, connection: Connection): Access {
  const { role, watch } = list.viewers.get(connection) ?? {};
  const { person } = connection;
  const payout = !watch && list.shownTo.get(person)?.isPaid ? list.payout : undefined;
  return { role, watch, payout: payout && (payout.byKey.get(person.key ?? '') ?? payout.others) };
}

/** The header's fields that watchers do not get. */
export const FOR_MEMBERS = new Set([
  'crew',
  'payout',
  'unpaid',
  ...fieldNames(LIST_FIELDS, ({ seenBy }) => seenBy === 'members'),
]);

/** The first of a list of words is the usual one, which need not be sent. */
const numbered = <T>(words: readonly T[], word: T): number | null => words.indexOf(word) || null;

function encodeTimer(timer: Timer | undefined): WireTimer | null {
  if (!timer) return null;
  // A restored timer can have ended before the server's clock began.
  return timer.endsAt === undefined ? 0 - timer.heldMs : Math.max(timer.endsAt, 0);
}

/** The value of one slot. Any field that is not named here goes as it is. */
export function encodeTaskField(task: Task, name: string): unknown {
  const { counter, counterStyle, target } = task;
  switch (name) {
    case 'status':
      return numbered(STATUSES, task.status);
    case 'timer':
      return encodeTimer(task.timer);
    case 'counter': {
      const style = counterStyle && COUNTER_STYLES.indexOf(counterStyle);
      return counter ? trimmed([counter.current, counter.total, style ?? null, task.counterGoal ?? null]) : null;
    }
    case 'blip':
      // Without its absent fields, which would each be sent as a null.
      return task.blip === undefined ? null : JSON.parse(JSON.stringify(task.blip));
    case 'target':
      if (!target || !task.inPlay) return null;
      return target.at ? [target.netId ?? 0, ...target.at.map(Math.round)] : [];
    default:
      return task[name as keyof typeof TASK_FIELDS] ?? null;
  }
}

export function encodeHeaderField(list: ServerList, name: string, { role, watch, payout }: Access): unknown {
  if (watch && FOR_MEMBERS.has(name)) return null;
  switch (name) {
    case 'position':
      return numbered(ANCHORS, list.position);
    case 'timer':
      return encodeTimer(list.timer);
    case 'paused':
      return list.paused || null;
    case 'outcome':
      return list.outcome ? OUTCOMES.indexOf(list.outcome) : null;
    case 'isOver':
      return (list.outcome === 'complete' && list.isOver) || null;
    case 'failOnDown':
      return list.failCause === 'down' ? list.failOnDown : null;
    case 'summary':
      return (list.outcome && list.summary) ?? null;
    case 'payout':
      return payout ?? null;
    case 'mission':
      return list.run?.mission ?? null;
    case 'runKey':
      return list.run?.key ?? null;
    case 'part':
      return watch ? false : (role ?? null);
    default:
      return list[name as keyof typeof LIST_FIELDS] ?? null;
  }
}

const TASK_SLOT = new Map(TASK_SLOTS.map((name, slot) => [name, slot]));
const HEADER_SLOT = new Map(HEADER_SLOTS.map((name, slot) => [name, slot]));

export const taskSlotOf = (name: string): number | undefined => TASK_SLOT.get(name);
export const headerSlotOf = (name: string): number | undefined => HEADER_SLOT.get(name);

function put(slots: Slots, slot: number, value: unknown): void {
  if (value === null) return;
  while (slots.length < slot) slots.push(null);
  slots[slot] = value;
}

/** Goes through what the task has, which is a few of all the slots. */
export function encodeTask(task: Task): Slots {
  const slots: Slots = [];
  for (const name in task) {
    const slot = TASK_SLOT.get(name);
    if (slot !== undefined) put(slots, slot, encodeTaskField(task, name));
  }
  return slots;
}

export const visibleTasks = ({ tasks }: ServerList): Task[] => tasks.filter((task) => isVisible(tasks, task));

export function encodeList(list: ServerList, access: Access): WireList {
  const header = trimmed(HEADER_SLOTS.map((name) => encodeHeaderField(list, name, access)));
  return [list.handle, header, visibleTasks(list).map(encodeTask)];
}
