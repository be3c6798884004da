import { heldTimer } from '../../core/durations';
import { DEFAULT_POSITION, type Task, type Timer } from '../../core/model';
import { ANCHORS, COUNTER_STYLES, STATUSES } from '../../shared/page';
import { OUTCOMES } from '../../shared/rules';
import type { WireList, WireTask, WireTimer } from '../../shared/wire';
import type { HeldList } from '../list';

/** `offset` turns a moment on the server's clock into one on this game's. */
export function decodeList([, header, tasks]: WireList, offset: number): HeldList {
  function decodeTimer(timer: WireTimer | null | undefined): Timer | undefined {
    if (typeof timer !== 'number') return undefined;
    return timer > 0 ? { endsAt: timer + offset, heldMs: 0 } : heldTimer(Math.abs(timer));
  }

  function decodeTask(slots: WireTask, index: number): Task {
    const [id, text, status, counter, timer, description, optional, parent, coords, arriveWithin, trustClient] = slots;
    return {
      id,
      index,
      text,
      status: STATUSES[status] ?? 'pending',
      counter: counter ? { current: counter[0], total: counter[1] } : undefined,
      counterStyle: COUNTER_STYLES[counter?.[2] ?? -1],
      counterGoal: counter?.[3] ?? undefined,
      timer: decodeTimer(timer),
      description: description ?? undefined,
      optional: Boolean(optional),
      parent: parent ?? undefined,
      coords: coords ?? undefined,
      arriveWithin: arriveWithin ?? undefined,
      trustClient: Boolean(trustClient),
    };
  }

  const [serial, id, title, description, position, clock, paused, accent, outcome, failReason] = header;
  return {
    key: `list:${id}`,
    serial,
    id,
    title,
    description,
    position: ANCHORS[position] ?? DEFAULT_POSITION,
    timer: decodeTimer(clock),
    paused: Boolean(paused),
    accent: accent ?? undefined,
    outcome: OUTCOMES[outcome ?? -1],
    failReason: failReason ?? undefined,
    tasks: tasks.map(decodeTask),
  };
}
