import type { HeldList } from '../list';
import type { Game, Sound } from './ports';

const LAST_SECONDS = 10;

export function soundsBetween(before: HeldList | undefined, after: HeldList): Sound[] {
  if (before?.serial !== after.serial) return [];
  return after.tasks.flatMap(({ status, text, key }) => {
    const was = before.tasks.find((task) => task.key === key);
    // A phone's next job takes the place of the last, stage for stage.
    const isSameTask = was && (was.text === text || before.title === after.title);
    return isSameTask && was.status !== status && (status === 'complete' || status === 'failed') ? [status] : [];
  });
}

/** Beeps on each of the last seconds of the clock that ends first, and sleeps until then. */
export class LastSeconds {
  private cancel: (() => void) | undefined;

  constructor(private readonly game: Game) {}

  schedule(lists: readonly HeldList[]): void {
    this.cancel?.();
    this.cancel = undefined;
    const now = this.game.now();
    const running = lists.map(({ timer }) => (timer?.endsAt ?? now) - now);
    const left = Math.min(...running.filter((ms) => ms > 1000));
    if (left === Number.POSITIVE_INFINITY) return;
    const nextSecond = Math.min(Math.ceil(left / 1000) - 1, LAST_SECONDS);
    this.beepAt(now + left - nextSecond * 1000, lists);
  }

  private beepAt(at: number, lists: readonly HeldList[]): void {
    this.cancel = this.game.wakeIn(at - this.game.now(), () => {
      if (this.game.now() < at) return this.beepAt(at, lists);
      this.game.playSound('second');
      this.schedule(lists);
    });
  }
}
