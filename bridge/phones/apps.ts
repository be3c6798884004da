import { isTable } from '../../js/shared/tables';

export interface PhoneApp {
  resource: string;
  stageEvent: string;
  /** Picks the job's name and its stages out of the event's arguments. Undefined if they are malformed. */
  unwrap(...args: unknown[]): [name: unknown, stages: unknown] | undefined;
  groupEvent: string;
  hasLeft(payload: unknown, serverId: number): boolean | 'ask the server';
}

const within = (table: unknown, field: string): unknown[] =>
  isTable(table) ? Object.values(table).map((entry) => (isTable(entry) ? entry[field] : undefined)) : [];

export const PHONE_APPS: readonly PhoneApp[] = [
  {
    resource: 'qb-phone',
    stageEvent: 'qb-phone:client:AddGroupStage',
    unwrap: (status, stages) => [status, stages],
    groupEvent: 'qb-phone:client:RefreshGroupsApp',
    hasLeft: (groups, serverId) =>
      isTable(groups) &&
      !within(groups, 'members').some((members) =>
        within(members, 'Player').some((id) => String(id) === String(serverId)),
      ),
  },
  {
    resource: 'slrn_groups',
    stageEvent: 'slrn_groups:client:updateGroupStage',
    unwrap: (status, stages) => [status, stages],
    groupEvent: 'slrn_groups:client:refreshGroups',
    hasLeft: () => 'ask the server',
  },
  {
    resource: 'rep-tablet',
    stageEvent: 'rep-tablet:client:AddGroupStage',
    unwrap: (data) => (isTable(data) ? [data.job, data.status === false ? undefined : data.stage] : undefined),
    groupEvent: 'rep-tablet:client:UpdateGroupId',
    hasLeft: (groupId) => !groupId || groupId === '0',
  },
];
