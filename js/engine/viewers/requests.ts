import * as z from 'zod';
import { reasonOf } from '../../shared/console-text';
import { REQUESTS, type Request } from '../../shared/wire';
import { type Alarms, Chore } from '../alarms';
import type { Log } from '../log';
import type { Connection } from '../model';
import type { Ports } from '../ports';

const ANSWERS = 10;
/** Ten seconds, and a little for an answer that leaves a tick or a hitch after it was granted. */
const WINDOW_MS = 10_250;

/** A client may send anything. Whatever is not understood asks for what it is entitled to anyway. */
const request = z.enum(REQUESTS).catch('sync');

/** Outside the error boundary, or a client could switch a part off by asking. */
export function hasLeftPhoneGroup({ players }: Ports, log: Log, source: number): boolean {
  try {
    return players.isInPhoneGroup(source) === false;
  } catch (error) {
    log.complain(`asking the phone for a player's group failed: ${reasonOf(error)}`);
    return false;
  }
}

interface Allowance {
  answeredAt: number[];
  waiting: Set<Request>;
  serving: Chore;
}

/** Answers clients, at most 10 times in 10 seconds each. Requests past that are merged and answered later. */
export class Requests {
  private readonly allowances = new WeakMap<Connection, Allowance>();

  constructor(
    private readonly alarms: Alarms,
    private readonly answer: (connection: Connection, request: Request) => void,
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
      serving: new Chore(this.alarms, () => this.serve(connection, allowance)),
    };
    this.allowances.set(connection, allowance);
    return allowance;
  }

  private serve(connection: Connection, { answeredAt, waiting, serving }: Allowance): void {
    const now = this.alarms.now();
    for (const wanted of connection.connected ? waiting : []) {
      const wait = answeredAt.length < ANSWERS ? 0 : (answeredAt[0] ?? 0) + WINDOW_MS - now;
      if (wait > 0) {
        serving.request(wait);
        return;
      }
      if (answeredAt.push(now) > ANSWERS) answeredAt.shift();
      waiting.delete(wanted);
      this.answer(connection, wanted);
    }
  }
}
