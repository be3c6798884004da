import type { RawJob } from '../../js/shared/phone-job';
import { isTable } from '../../js/shared/tables';

export interface PhoneApp {
  resource: string;
  stageEvent: string;
  /** Picks the job out of the event's arguments. Undefined if they are malformed. */
  unwrap(...args: unknown[]): RawJob | undefined;
  groupEvent: string;
  /** The job of the group that the player is in, as far as that event tells. Without it, the server must be asked. */
  jobIn?(payload: unknown, serverId: number): RawJob | undefined;
}

export const NO_JOB: RawJob = [null, null];

export const tablesIn = (table: unknown): Record<string, unknown>[] =>
  isTable(table) ? Object.values(table).filter(isTable) : [];

const asGiven = (status: unknown, stages: unknown): RawJob => [status, stages];

/** qb-phone, and slrn_groups 1.x under its own name, send every group with its members and its job. */
const likeQbPhone = (resource: string): PhoneApp => ({
  resource,
  stageEvent: `${resource}:client:AddGroupStage`,
  unwrap: asGiven,
  groupEvent: `${resource}:client:RefreshGroupsApp`,
  jobIn(groups, serverId): RawJob | undefined {
    const own = tablesIn(groups).find(({ members }) =>
      tablesIn(members).some((one) => Number(one.Player) === serverId),
    );
    if (own) return own.stage ? [own.status, own.stage] : undefined;
    return isTable(groups) ? NO_JOB : undefined;
  },
});

export const jobOfTabletGroup = (group: unknown): RawJob | undefined =>
  isTable(group) ? [group.job, group.status !== false && group.stage] : undefined;

export const PHONE_APPS: readonly PhoneApp[] = [
  likeQbPhone('qb-phone'),
  likeQbPhone('slrn_groups'),
  {
    resource: 'slrn_groups',
    stageEvent: 'slrn_groups:client:updateGroupStage',
    unwrap: asGiven,
    groupEvent: 'slrn_groups:client:refreshGroups',
  },
  {
    resource: 'rep-tablet',
    stageEvent: 'rep-tablet:client:AddGroupStage',
    unwrap: jobOfTabletGroup,
    groupEvent: 'rep-tablet:client:UpdateGroupId',
    jobIn: (groupId) => (Number(groupId) ? undefined : NO_JOB),
  },
];
