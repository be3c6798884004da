import type { PageMessage } from '../shared/page';
import type { Point } from '../shared/wire';

export type Sound = 'complete' | 'failed' | 'second';

/** Everything that the HUD needs from the game. */
export interface Game {
  now(): number;
  /** The one clock that the page shares. */
  unixMs(): number;
  /** May wake early. Gives a function that cancels it. */
  wakeIn(ms: number, wake: () => void): () => void;
  sendToPage(message: PageMessage): void;
  playSound(sound: Sound): void;
  /** Gives a function that removes it. */
  addBlip(at: Point, name: string): () => void;
  isPauseMenuOpen(): boolean;
  bindKey(command: string, label: string, defaultKey: string, pressed: () => void): void;
  /** The name of the key that this player has bound, if it has one. */
  keyOf(command: string, defaultKey: string): string | undefined;
}
