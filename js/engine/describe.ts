// A server's list as scripts read it: from `Get`, and from the global state bag.

import { describeList, describeTask, type State } from '../core/describe';
import { msLeft } from '../core/durations';
import type { Task } from '../core/model';
import { isCritical } from '../shared/rules';
import type { ServerList } from './model';
import type { WallClock } from './ports';
import { viewerIds } from './viewers/audience';

function withDefaultCritical(list: ServerList, task: Task, state: State): State {
  if (isCritical(list, task)) state.critical ??= true;
  return state;
}

export const describeOneTask = (list: ServerList, task: Task, now: number): State =>
  withDefaultCritical(list, task, describeTask(list, task, now, 'maker'));

export function describeWithViewers(list: ServerList, now: number): State {
  const { run, reward } = list;
  const state = describeList(list, now, 'maker');
  state.owner = list.owner;
  state.viewers = viewerIds(list);
  if (list.isStrict)
    for (const [at, task] of list.tasks.entries())
      withDefaultCritical(list, task, (state.objectives as State[])[at] as State);
  if (reward) state.reward = reward;
  if (run) state.mission = run.mission;
  if (run?.key !== undefined) state.key = run.key;
  return state;
}

/** Every client can read this, so it has only what a screen may. `endsAt` is there while the clock runs. */
export function describePublicly(list: ServerList, clock: WallClock): object {
  const now = clock.now();
  const endsAt = list.timer?.alarm && Math.round((clock.unixMs() + msLeft(list.timer, now)) / 1000);
  return { ...describeList(list, now, 'screen'), owner: list.owner, ...(endsAt && { endsAt }) };
}
