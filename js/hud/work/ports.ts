import type { Anim } from '../../shared/api/work';
import type { Game } from '../screen/ports';

/** What work needs from the game. */
export interface WorkGame extends Pick<Game, 'now' | 'unixMs' | 'wakeIn' | 'isDead' | 'isCuffed' | 'isPageFocused'> {
  isInVehicle(): boolean;
  isRunning(resource: string): boolean;
  /** Gives a function that ends it. `missing` hears of what did not load. */
  playAnimation(anim: Anim, missing: (what: string) => void): () => void;
  /** Keeps the inventory shut, until the function that it gives is called. */
  markBusy(): () => void;
  /** Calls the export `resource:name`. It may never answer. */
  playMinigame(
    name: string,
    args: unknown[],
    answered: (result: unknown) => void,
    failed: (error: unknown) => void,
  ): void;
}
