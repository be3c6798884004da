import { onRemote, onResource } from '../../js/cfx/events';
import type { PhoneJob, RawJob } from '../../js/shared/phone-job';
import { isTable } from '../../js/shared/tables';
import { LOGOUT_EVENTS } from '../client-events';
import { NO_JOB, PHONE_APPS, tablesIn } from './apps';
import { readJob } from './stages';

/** The server answers 10 times in 10 seconds. At this pace a flood of refreshes leaves some of that for the lists. */
const ASK_EVERY_MS = 1250;

export interface PhonePorts {
  show(job: PhoneJob | undefined): void;
  askServer(): void;
  serverId(): number;
  later(ms: number, work: () => void): void;
  complain(text: string): void;
}

/** Follows the job of whichever phone app spoke last, on the client. */
export class PhoneFollower {
  private app: string | undefined;
  /** That app's job as text. It outlasts a logout, which no app notices, so that a refresh cannot bring it back. */
  private known = '';
  /** rep-tablet's jobs by key, each with its label. */
  private tabletJobs: Record<string, unknown> = {};
  /** The player's group, if the server's answer is the last word on it. */
  private group: unknown;
  private sizes = new Map<unknown, number>();
  private asking: 'resting' | 'again' | undefined;

  constructor(private readonly ports: PhonePorts) {
    for (const { resource, stageEvent, unwrap, groupEvent, jobIn } of PHONE_APPS) {
      onRemote(stageEvent, (...args) => {
        this.group = undefined;
        const raw = unwrap(...args);
        const problem = raw ? this.receive(resource, raw, true) : 'it is not a table';
        if (problem) ports.complain(`ignored a malformed payload from ${stageEvent} (${problem})`);
      });
      onRemote(groupEvent, (payload) => {
        const raw = jobIn?.(payload, ports.serverId());
        if (raw) this.receive(resource, raw);
        else if (!jobIn && this.isConcerned(resource, payload)) this.ask();
      });
    }
    onRemote('rep-tablet:client:updateGroupJob', (jobs) => {
      if (isTable(jobs)) this.tabletJobs = jobs;
    });
    for (const event of LOGOUT_EVENTS) onRemote(event, () => this.end());
    onResource('onClientResourceStop', (resource) => {
      if (resource === 'slrn_groups') this.group = undefined;
      this.receive(resource, NO_JOB);
    });
  }

  /** The server's answer to `askServer`. */
  answered([app, name, stages, group]: unknown[]): void {
    this.group = group;
    this.receive(String(app), [name, stages]);
  }

  /** The character has logged out. */
  end(): void {
    if (this.app) this.ports.show(undefined);
  }

  /** Takes what an app holds for this player, and gives what is wrong with it. A known job is drawn only if `isNew`. */
  private receive(app: string, [name, stages]: RawJob, isNew = false): string | undefined {
    const { job, problem } = readJob(app === 'rep-tablet' ? this.labelOf(name) : name, stages);
    const text = JSON.stringify(job);
    if (job ? isNew || text !== this.known : job === null && app === this.app) {
      this.app = job ? app : undefined;
      this.known = text;
      this.ports.show(job ?? undefined);
    }
    return problem;
  }

  /** The labels are sent only when a group is made or disbanded. Without one, a name that could be a key is dropped. */
  private labelOf(key: unknown): unknown {
    const job = this.tabletJobs[String(key)];
    return isTable(job) ? job.label : /^[A-Z][^_]*$| /.test(String(key)) && key;
  }

  /** slrn_groups 2.x sends every client the size of every group, on any change. Few of those concern this player. */
  private isConcerned(app: string, groups: unknown): boolean {
    const { sizes: before, group } = this;
    const sizes = new Map(tablesIn(groups).map(({ id, memberCount }) => [id, Number(memberCount)]));
    this.sizes = sizes;
    if (group) return !sizes.has(group) || sizes.get(group) !== before.get(group);
    return this.app === app || [...sizes].some(([id, size]) => size > (before.get(id) ?? 1));
  }

  private ask(): void {
    const isResting = this.asking !== undefined;
    this.asking = isResting ? 'again' : 'resting';
    if (isResting) return;
    this.ports.askServer();
    this.ports.later(ASK_EVERY_MS, () => {
      const again = this.asking === 'again';
      this.asking = undefined;
      if (again) this.ask();
    });
  }
}
