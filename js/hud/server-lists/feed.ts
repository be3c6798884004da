import type { Scheduler } from '../../core/scheduler';
import { type Request, Update, type UpdateMessage } from '../../shared/wire';
import type { Board } from '../board';
import { isTimed, Mirror } from './mirror';
import { ServerClock } from './server-clock';

/** Applies the server's messages about lists and time. */
export class Feed {
  readonly mirror: Mirror;
  private readonly clock: ServerClock;
  private isSynced = false;

  constructor(
    scheduler: Scheduler,
    board: Board,
    private readonly ask: (request: Request) => void,
  ) {
    this.mirror = new Mirror(board, () => this.clock.offset);
    this.clock = new ServerClock(scheduler, {
      isNeeded: () => this.mirror.all().some(isTimed),
      ask: () => ask('clock'),
      shifted: () => this.mirror.retime(),
    });
  }

  receive(message: UpdateMessage): void {
    const { mirror, clock } = this;
    switch (message[0]) {
      case Update.sync: {
        const [, , lists, sentAt, following] = message;
        if (this.isSynced) clock.heard(sentAt);
        else clock.answered(sentAt);
        this.isSynced = true;
        for (const list of lists) mirror.show(list, { quietly: true });
        mirror.retain(following ?? lists.map(([handle]) => handle));
        break;
      }
      case Update.rest:
        mirror.show(message[1], { quietly: true });
        break;
      case Update.show:
        clock.heard(message[2]);
        mirror.show(message[1], { bubble: message[3] });
        break;
      case Update.remove:
        mirror.remove(message[1]);
        break;
      case Update.patch: {
        const [, handle, changes, sentAt, bubble] = message;
        if (sentAt !== undefined) clock.heard(sentAt);
        if (!mirror.patch(handle, changes, { bubble })) this.ask('sync');
        break;
      }
      case Update.clock:
        clock.answered(message[1]);
        break;
    }
    clock.settleDoubt();
  }
}
