import { callExport, isRunning } from '../../js/cfx/resources';

/** Runs on the server, because slrn_groups does not tell a client that it has left its group. */
export function isInPhoneGroup(source: number): boolean | undefined {
  return isRunning('slrn_groups') ? Boolean(callExport('slrn_groups', 'GetGroupByMembers', source)) : undefined;
}
