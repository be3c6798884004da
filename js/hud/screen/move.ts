import { List } from '../../core/model';
import { newTask } from '../../core/objectives';
import type { Messages } from '../../shared/locales/en';
import type { HeldList } from '../list';
import type { Game } from './ports';

/** The one way out that needs neither the page nor the player. */
const LONGEST_MOVE_MS = 60_000;

/** What a player with no list drags. */
export function sampleList({ demoTitle, demoStep2, demoStep3, demoStep4 }: Messages): HeldList {
  const tasks = [demoStep2, demoStep3, demoStep4].map((text, index) =>
    newTask({ id: index + 1, text, status: index ? 'pending' : 'complete' }, index, undefined),
  );
  return { ...new List('sample', 0, ''), key: 'sample', title: demoTitle, tasks };
}

/** The time for which `/taskhud move` lends the page the cursor. Nothing else gives or takes focus. */
export class Move {
  private cancelTimeout: (() => void) | undefined;

  constructor(
    private readonly game: Pick<Game, 'focusPage' | 'wakeIn'>,
    private readonly changed: () => void,
  ) {}

  get isOn(): boolean {
    return this.cancelTimeout !== undefined;
  }

  start(): void {
    if (this.isOn) return;
    this.cancelTimeout = this.game.wakeIn(LONGEST_MOVE_MS, () => this.end());
    this.game.focusPage(true);
    this.changed();
  }

  end(): void {
    if (!this.cancelTimeout) return;
    this.game.focusPage(false);
    this.cancelTimeout();
    this.cancelTimeout = undefined;
    this.changed();
  }
}
