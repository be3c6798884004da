import type { ListContent, Task } from '../core/model';
import type { Id } from '../shared/api/values';
import type { MemberView, RewardRow } from '../shared/page';
import { fitsRole, roleOf } from '../shared/rules';

/** A list on this player's screen: the server's, their own or a phone's. Each change makes a new one. */
export interface HeldList extends ListContent {
  /** Unique on one screen, which `id` need not be. */
  key: string;
  /** This player's role, or false for one who just watches. */
  part?: string | false;
  /** The roles of the connected members. */
  roles?: string[];
  crew?: MemberView[];
  /** What this player has earned, once the list has completed. */
  payout?: RewardRow[];
  /** Why nothing is paid. */
  unpaid?: string;
  /** Of a run. */
  mission?: string;
  runKey?: Id;
}

/** Whether this player is on that mission, by this list. */
export const isRunOf = (list: HeldList, mission: string): boolean =>
  list.mission === mission && !list.outcome && list.part !== false;

/** Whether this player may take it. */
export function isMine({ part, roles, tasks }: HeldList, task: Task): boolean {
  return part !== false && fitsRole(roleOf(tasks, task), part, roles);
}
