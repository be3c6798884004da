import { onResource } from '../../js/cfx/events';
import { type Foreign, findExport, isRunning } from '../../js/cfx/resources';
import type { RawJob } from '../../js/shared/phone-job';
import { jobOfTabletGroup, NO_JOB } from './apps';

/** Asks the apps on the server, for a client that cannot tell: slrn_groups 2.x names no members, and a restart forgets. */
export class PhoneLookup {
  /** One change of a group can make every client ask, and finding an export costs more than calling it. */
  private readonly exported = new Map<string, Foreign | undefined>();

  constructor() {
    for (const event of ['onResourceStart', 'onResourceStop'] as const) onResource(event, () => this.exported.clear());
  }

  /** Undefined when no app that runs can say. Throws when slrn_groups lacks an export. */
  jobOf(source: number): [app: string, ...job: RawJob, group?: unknown] | undefined {
    const tablet = jobOfTabletGroup(this.find('rep-tablet', 'getGroup')?.(source));
    if (tablet?.[1]) return ['rep-tablet', ...tablet];
    // slrn_groups provides qb-phone, and the original qb-phone has no groups.
    const app = isRunning('slrn_groups') ? 'slrn_groups' : this.find('qb-phone', 'GetGroupStages') && 'qb-phone';
    if (!app) return undefined;
    const group = this.call(app, 'GetGroupByMembers', source);
    if (!group) return [app, ...NO_JOB];
    return [app, this.call(app, 'getJobStatus', group), this.call(app, 'GetGroupStages', group), group];
  }

  private find(app: string, name: string): Foreign | undefined {
    const key = `${app}:${name}`;
    if (!this.exported.has(key)) this.exported.set(key, findExport(app, name));
    return this.exported.get(key);
  }

  private call(app: string, name: string, argument: unknown): unknown {
    const exported = this.find(app, name);
    if (!exported) throw new Error(`${app} has no export ${name}`);
    return exported(argument);
  }
}
