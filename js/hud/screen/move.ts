import type { Messages } from '../../shared/locales/en';
import type { HeldList } from '../list';
import { localList } from '../local-list';
import type { Game } from './ports';

/** The one way out that needs neither the page nor the player. */
const LONGEST_MOVE_MS = 60_000;

/** What a player with no list drags. */
export function sampleList({ demoTitle, demoStep2, demoStep3, demoStep4 }: Messages): HeldList {
  const tasks = [{ text: demoStep2, status: 'complete' } as const, { text: demoStep3 }, { text: demoStep4 }];
  return localList('sample', 'sample', 0, demoTitle, tasks);
}

/** The time for which `/taskhud move` lends the page the cursor. */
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
