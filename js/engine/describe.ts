// A server's list as scripts read it: from `Get`, and from the global state bag.
import { describeList } from '../core/describe';
import { msLeft } from '../core/durations';
import type { ListState } from '../shared/api/state';
import type { ServerList } from './model';
import type { WallClock } from './ports';
import { viewerIds } from './viewers/audience';

export function describeWithViewers(list: ServerList, now: number): ListState {
  return { ...describeList(list, now), owner: list.owner, viewers: viewerIds(list) };
}

/** Every client can read this, so it names no viewers. `endsAt` is there while the clock runs. */
export function describePublicly(list: ServerList, clock: WallClock): object {
  const now = clock.now();
  const endsAt = list.timer?.alarm && Math.round((clock.unixMs() + msLeft(list.timer, now)) / 1000);
  return { ...describeList(list, now), owner: list.owner, ...(endsAt && { endsAt }) };
}
