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
const requestIn = (payload: unknown): Request => REQUESTS.find((known) => known === payload) ?? 'sync';

interface Allowance {
  answeredAt: number[];
  /** Made once a request has had to wait. */
  queue?: { waiting: Set<Request>; serving: DeferredJob };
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
    private readonly tell: Pick<PlayerEvents, 'requestGranted'>,
  ) {}

  receive(connection: Connection, payload: unknown): void {
    const allowance = this.allowanceOf(connection);
    const wanted = requestIn(payload);
    if (!allowance.queue && allowance.answeredAt.length < ANSWERS) {
      if (connection.connected) this.answer(connection, allowance, wanted);
      return;
    }
    allowance.queue ??= {
      waiting: new Set(),
      serving: new DeferredJob(this.scheduler, () => this.serve(connection, allowance)),
    };
    if (allowance.queue.waiting.has(wanted)) return;
    allowance.queue.waiting.add(wanted);
    this.serve(connection, allowance);
  }

  private allowanceOf(connection: Connection): Allowance {
    const known = this.allowances.get(connection);
    if (known) return known;
    const allowance = { answeredAt: [] };
    this.allowances.set(connection, allowance);
    return allowance;
  }

  private serve(connection: Connection, allowance: Allowance): void {
    const { answeredAt, queue } = allowance;
    if (!queue || !connection.connected) return;
    for (const wanted of queue.waiting) {
      const wait = answeredAt.length < ANSWERS ? 0 : (answeredAt[0] ?? 0) + WINDOW_MS - this.scheduler.now();
      if (wait > 0) {
        queue.serving.request(wait);
        return;
      }
      queue.waiting.delete(wanted);
      this.answer(connection, allowance, wanted);
    }
  }

  private answer(connection: Connection, { answeredAt }: Allowance, wanted: Request): void {
    if (answeredAt.push(this.scheduler.now()) > ANSWERS) answeredAt.shift();
    this.tell.requestGranted(connection, wanted);
  }
}
