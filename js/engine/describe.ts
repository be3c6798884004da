// A server's list as scripts read it: from `Get`, and from the global state bag.
import { describeList, type State } from '../core/describe';
import { msLeft } from '../core/durations';
import { isCritical } from '../shared/rules';
import type { ServerList } from './model';
import type { WallClock } from './ports';
import { viewerIds } from './viewers/audience';

function addDefaultCritical(list: ServerList, objectives: State[]): void {
  list.tasks.forEach((task, index) => {
    if (isCritical(list, task)) (objectives[index] as State).critical ??= true;
  });
}

export function describeWithViewers(list: ServerList, now: number): State {
  const { run, reward } = list;
  const state = describeList(list, now, 'maker');
  state.owner = list.owner;
  state.viewers = viewerIds(list);
  if (list.isStrict) addDefaultCritical(list, state.objectives as State[]);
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
