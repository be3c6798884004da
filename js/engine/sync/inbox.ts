import type { Scheduler } from '../../core/scheduler';
import { StepAllowance } from '../../core/step-allowance';
import type { Message, MessageHandlers } from '../feature';
import type { Connection } from '../model';

export class StepLimit {
  private readonly allowances = new WeakMap<Connection, StepAllowance>();

  constructor(private readonly clock: Pick<Scheduler, 'now'>) {}

  /** Counts one more step against the player's limit. */
  admits(connection: Connection): boolean {
    const allowance = this.allowances.get(connection) ?? new StepAllowance(1000);
    this.allowances.set(connection, allowance);
    return allowance.take(this.clock.now());
  }
}

/** What players' games send. A message that is unknown, malformed or one too many is dropped without a word. */
export class Inbox {
  private readonly messages: Map<unknown, Message<unknown[]>>;

  constructor(
    private readonly limit: StepLimit,
    messages: MessageHandlers,
  ) {
    // An object has made text of the names that are numbers.
    this.messages = new Map(Object.entries(messages).map(([name, message]) => [Number(name) || name, message]));
  }

  receive(connection: Connection, [name, ...args]: unknown[]): void {
    const message = this.limit.admits(connection) ? this.messages.get(name) : undefined;
    const checked = message?.schema.safeParse(args).data;
    if (checked) message?.handle(connection, ...checked);
  }
}
