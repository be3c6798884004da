import * as z from 'zod';
import { DeferredJob, type Scheduler } from '../../core/scheduler';
import { REQUESTS, type Request, Update } from '../../shared/wire';
import type { PlayerEvents } from '../events';
import type { RequestHandlers } from '../feature';
import type { Connection } from '../model';
import type { Ports } from '../ports';

const ANSWERS = 10;
/** Ten seconds, and a little for an answer that leaves a tick or a hitch after it was granted. */
const WINDOW_MS = 10_250;

/** A client may send anything. Whatever is not understood asks for what it is entitled to anyway. */
const request = z.enum(REQUESTS).catch('sync');

interface Allowance {
  answeredAt: number[];
  waiting: Set<Request>;
  serving: DeferredJob;
}

export function engineRequests(
  { transport, clock, players }: Ports,
  tell: PlayerEvents,
): Pick<RequestHandlers, 'sync' | 'clock' | 'group'> {
  return {
    sync: tell.resynced,
    clock: (connection) => transport.send([Update.clock, clock.now()], [connection]),
    group(connection): void {
      const answer = players.phoneJobOf(connection.source);
      if (answer) transport.send([Update.phone, ...answer], [connection]);
    },
  };
}

/** Answers clients, at most 10 times in 10 seconds each. Requests past that are merged and answered later. */
export class RequestQueue {
  private readonly allowances = new WeakMap<Connection, Allowance>();

  constructor(
    private readonly scheduler: Scheduler,
    private readonly answers: RequestHandlers,
  ) {}

  receive(connection: Connection, payload: unknown): void {
    const allowance = this.allowanceOf(connection);
    const wanted = request.parse(payload);
    if (allowance.waiting.has(wanted)) return;
    allowance.waiting.add(wanted);
    this.serve(connection, allowance);
  }

  private allowanceOf(connection: Connection): Allowance {
    const allowance: Allowance = this.allowances.get(connection) ?? {
      answeredAt: [],
      waiting: new Set(),
      serving: new DeferredJob(this.scheduler, () => this.serve(connection, allowance)),
    };
    this.allowances.set(connection, allowance);
    return allowance;
  }

  private serve(connection: Connection, { answeredAt, waiting, serving }: Allowance): void {
    const now = this.scheduler.now();
    for (const wanted of connection.connected ? waiting : []) {
      const wait = answeredAt.length < ANSWERS ? 0 : (answeredAt[0] ?? 0) + WINDOW_MS - now;
      if (wait > 0) {
        serving.request(wait);
        return;
      }
      if (answeredAt.push(now) > ANSWERS) answeredAt.shift();
      waiting.delete(wanted);
      this.answers[wanted](connection);
    }
  }
}
