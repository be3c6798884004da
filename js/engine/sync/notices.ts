import type { Scheduler } from '../../core/scheduler';
import { Update } from '../../shared/wire';
import type { Connection } from '../model';
import type { Ports } from '../ports';

/** Half of the time for which a game shows a notice. */
const STILL_SHOWN_MS = 2000;

/** The prompt's answers to a player's own key or command. They keep to that player's limit on answers. */
export class Notices {
  private readonly waiting = new WeakMap<Connection, string>();
  private readonly shown = new WeakMap<Connection, { text: string; until: number }>();

  constructor(
    private readonly clock: Pick<Scheduler, 'now'>,
    private readonly transport: Ports['transport'],
    private readonly requestAnswer: (player: Connection) => void,
  ) {}

  /** It replaces one that is still waiting. An impatient player must not use up their answers on one text. */
  tell(player: Connection, text: string): void {
    const shown = this.shown.get(player);
    this.waiting.delete(player);
    if (shown?.text === text && this.clock.now() < shown.until) return;
    this.waiting.set(player, text);
    this.requestAnswer(player);
  }

  /** The player's turn for an answer has come. */
  answer(player: Connection): void {
    const text = this.waiting.get(player);
    if (text === undefined) return;
    this.waiting.delete(player);
    this.shown.set(player, { text, until: this.clock.now() + STILL_SHOWN_MS });
    this.transport.send([Update.notice, text], [player]);
  }
}
