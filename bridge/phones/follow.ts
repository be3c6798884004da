import { onRemote, onResource } from '../../js/cfx/events';
import type { PhoneJob } from '../../js/shared/phone-job';
import { LOGOUT_EVENTS } from '../client-events';
import { PHONE_APPS, type PhoneApp } from './apps';
import { readJob } from './stages';

export interface PhonePorts {
  show(job: PhoneJob | undefined): void;
  askServer(): void;
  serverId(): number;
  complain(text: string): void;
}

/** Follows the job of whichever phone app spoke last, on the client. */
export class PhoneFollower {
  private current: PhoneApp | undefined;

  constructor(private readonly ports: PhonePorts) {
    for (const app of PHONE_APPS) {
      onRemote(app.stageEvent, (...args) => this.receive(app, args));
      onRemote(app.groupEvent, (payload) => {
        const left = this.current === app && app.hasLeft(payload, ports.serverId());
        if (left === 'ask the server') ports.askServer();
        else if (left) this.end();
      });
    }
    for (const event of LOGOUT_EVENTS) onRemote(event, () => this.end());
    onResource('onClientResourceStop', (resource) => this.endIf(resource));
  }

  /** The server's answer to `askServer`. */
  groupLeft(): void {
    this.endIf('slrn_groups');
  }

  end(): void {
    if (!this.current) return;
    this.current = undefined;
    this.ports.show(undefined);
  }

  private endIf(resource: string): void {
    if (this.current?.resource === resource) this.end();
  }

  private receive(app: PhoneApp, args: unknown[]): void {
    const payload = app.unwrap(...args);
    const { job, problem } = payload ? readJob(...payload) : { job: undefined, problem: 'it is not a table' };
    if (problem) this.ports.complain(`ignored a malformed payload from ${app.stageEvent} (${problem})`);
    if (job === null) this.endIf(app.resource);
    if (!job) return;
    this.current = app;
    this.ports.show(job);
  }
}
