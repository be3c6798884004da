// A list as the client holds it, whether it came from the server or from a phone.
import { ANCHORS, type Anchor, COUNTER_STYLES, type CounterView, STATUSES } from '../shared/page';
import type { PhoneJob } from '../shared/phone-job';
import type { Step } from '../shared/rules';
import type { Point, WireHeader, WireTask } from '../shared/wire';

export interface HeldTask extends Step {
  id: string;
  text: string;
  description?: string;
  counter?: CounterView;
  timerMs?: number;
  coords?: Point;
}

export interface HeldList {
  key: string;
  serial: number;
  id: string;
  title: string;
  description: string;
  position: Anchor;
  accent?: string;
  clockMs?: number;
  paused: boolean;
  tasks: HeldTask[];
  /** The moment at which `clockMs` and each `timerMs` were true. */
  asOf: number;
}

export const PHONE_KEY = 'phone';

export const keyOf = (id: string): string => `list:${id}`;

export function msLeft(list: HeldList, ms: number, now: number): number {
  return list.paused ? ms : Math.max(ms - (now - list.asOf), 0);
}

function fromWireTask([id, text, status, counter, timerMs, description, optional, parent, coords]: WireTask): HeldTask {
  return {
    id,
    text,
    status: STATUSES[status] ?? 'pending',
    counter: counter
      ? { current: counter[0], total: counter[1], style: COUNTER_STYLES[counter[2] ?? 0] ?? 'value' }
      : undefined,
    timerMs: timerMs ?? undefined,
    description: description ?? undefined,
    optional: Boolean(optional),
    parent: parent ?? undefined,
    coords: coords ?? undefined,
  };
}

export function fromWire(header: WireHeader, tasks: WireTask[], asOf: number): HeldList {
  const [serial, id, title, description, position, clockMs, paused, accent] = header;
  return {
    key: keyOf(id),
    serial,
    id,
    title,
    description,
    position: ANCHORS[position] ?? 'right',
    clockMs: clockMs ?? undefined,
    paused: Boolean(paused),
    accent: accent ?? undefined,
    tasks: tasks.map(fromWireTask),
    asOf,
  };
}

/** Stages are known by their place, because scripts repeat or omit their ids. */
export function fromPhone({ title, stages }: PhoneJob, untitled: string): HeldList {
  const tasks = stages.map(({ text, done, count, max }, index): HeldTask => {
    const current = count ?? 0;
    const counter: CounterView = { current, total: max ?? current, style: max === undefined ? 'value' : 'fraction' };
    return {
      id: String(index + 1),
      text,
      status: done ? 'complete' : 'pending',
      optional: false,
      parent: undefined,
      counter,
    };
  });
  return {
    key: PHONE_KEY,
    serial: Number.MAX_SAFE_INTEGER,
    id: 'phone-job',
    title: title ?? untitled,
    description: '',
    position: 'right',
    paused: false,
    tasks,
    asOf: 0,
  };
}
