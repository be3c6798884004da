import type { Entities } from '../../core/ports';
import type { Blip } from '../../shared/blip';
import type { Point } from '../../shared/distance';
import type { PageMessage } from '../../shared/page';

export type Sound = 'complete' | 'failed' | 'second';

/** Everything that the HUD needs from the game. */
export interface Game {
  now(): number;
  /** The one clock that the page shares. */
  unixMs(): number;
  /** May wake early. Gives a function that cancels it. */
  wakeIn(ms: number, wake: () => void): () => void;
  sendToPage(message: PageMessage): void;
  /** Gives the page the keyboard and a cursor, or returns them to the game. */
  focusPage(focused: boolean): void;
  playSound(sound: Sound): void;
  /** On an entity if one is given, and a circle if a radius is. */
  addBlip(at: Point, entity?: number, radius?: number): Blip;
  /** Gives a function that removes it. */
  addMarker(at: Point, diameter: number): () => void;
  /** Has someone stand there, in this game only. Gives a function that removes them. */
  addPed(model: string | number, at: Point, heading: number): () => void;
  setWaypoint(at: Point): void;
  entities: Entities;
  isDead(): boolean;
  isCuffed(): boolean;
  /** Whether the player is outside the routing bucket of the server's list with this serial. */
  isElsewhere(serial: number): boolean;
  /** Whether any page has the keyboard, as a phone does. */
  isPageFocused(): boolean;
  /** Whether the game shows something other than play: the pause menu, a cutscene, a black screen. */
  isCovered(): boolean;
  /** Whether the screen is black, or on its way to or from that. */
  isFading(): boolean;
  safeZone(): number;
  isMetric(): boolean;
  position(): Point;
  /** `button` is the default on a gamepad. */
  bindKey(command: string, label: string, defaultKey: string, pressed: () => void, button?: string): void;
  /** The name of the key that this player has bound, if it has one. */
  keyOf(command: string, defaultKey: string): string | undefined;
  /** The same for a code such as `INPUT_CONTEXT`. */
  keyOfInput(code: string): string | undefined;
}

/** A text that outlasts the resource. */
export interface Slot {
  read(): string | undefined;
  write(text: string): void;
}
