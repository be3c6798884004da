import type { Vector3 } from '../host/space';
import type { Caller } from '../host/world';

export interface Notification {
  text: string;
  /** On the clock of `sim.now`. */
  at: number;
}

export interface Progress {
  label: string;
  ms: number;
  at: number;
}

export interface Dialog {
  title: string;
  /** Their labels. */
  fields: string[];
}

export type UiOf = (caller: Caller) => GameUi;

/** What scripts show a player besides taskui's page, and the player's keys and answers. */
export class GameUi {
  readonly notifications: Notification[] = [];
  readonly answers: unknown[][] = [];
  /** The frames during which each key is down. `from` is absent until the next frame begins. */
  readonly keys = new Map<string, { holdMs: number; from?: number; until?: number }>();
  /** The markers that were drawn in the last frame. */
  markers: Vector3[] = [];
  progress: Progress | undefined;
  /** Stays until a script hides it. */
  textUi: string | undefined;
  passingText: { text: string; until: number } | undefined;
  dialog: Dialog | undefined;
  waitsAtDialogs = false;
  failsMinigames = false;
  isFadedOut = false;
  /** This frame is the first of a second. */
  beginsSecond = false;
  #second = 0;

  /** With no title, closes it. Gives whether a dialog is now open. */
  showDialog([title, ...fields]: string[]): boolean {
    this.dialog = title !== undefined && this.waitsAtDialogs ? { title, fields } : undefined;
    return this.dialog !== undefined;
  }

  beginFrame(now: number): void {
    this.beginsSecond = Math.floor(now / 1000) !== this.#second;
    this.#second = Math.floor(now / 1000);
    if (this.markers.length > 0) this.markers = [];
    for (const [name, key] of this.keys) {
      if (key.until !== undefined) this.keys.delete(name);
      key.from ??= now;
      if (now >= key.from + key.holdMs) key.until = now;
    }
  }
}
