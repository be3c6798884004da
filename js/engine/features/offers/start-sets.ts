// Many players have the same start places. They share one set, so that a change is worked out and packed once.
import { Update, type UpdateMessage } from '../../../shared/wire';
import type { Start } from './starts';

/** Of one message, counted as characters of text. That is a few hundred places, which are quick to pack. */
const MESSAGE_CHARACTERS = 8000;
const PLACE_CHARACTERS = 12;

export interface Change {
  /** Absent when the two sets have the same starts. */
  message?: UpdateMessage;
  /** What a game has after it. That is short of the goal if more is to come. */
  result: StartSet;
  /** Known once it has been sent. */
  bytes?: number;
}

export class StartSet {
  /** Of their numbers. A game that has missed a change comes to another. */
  readonly sum: number = 0;
  /** Changes nothing, and lets a game check its sum. */
  readonly justTheSum: Change;
  private readonly changes = new WeakMap<StartSet, Change>();

  /** `isUnknown` stands for a game that may have anything, and so must drop all that it has. */
  constructor(
    readonly starts: ReadonlySet<Start> = new Set(),
    private readonly isUnknown = false,
  ) {
    for (const { wire } of starts) this.sum += wire[0];
    this.justTheSum = { message: [Update.startPlaces, [], [], this.sum], result: this };
  }

  knowsChangeTo(goal: StartSet): boolean {
    return this.changes.has(goal);
  }

  changeTo(goal: StartSet): Change {
    const change = this.changes.get(goal) ?? this.compare(goal);
    this.changes.set(goal, change);
    return change;
  }

  private compare(goal: StartSet): Change {
    const removed = [...this.starts].filter((start) => !goal.starts.has(start)).map(({ wire }) => wire[0]);
    const missing = [...goal.starts].filter((start) => !this.starts.has(start));
    if (!this.isUnknown && removed.length + missing.length === 0) return { result: goal };
    let characters = 0;
    const added = missing.filter(({ wire: [, name, title, places] }) => {
      const fits = characters < MESSAGE_CHARACTERS;
      characters += name.length + title.length + PLACE_CHARACTERS * places.length;
      return fits;
    });
    const kept = (): Start[] => [...this.starts].filter((start) => goal.starts.has(start));
    const result = added.length === missing.length ? goal : new StartSet(new Set([...kept(), ...added]));
    const wires = added.map(({ wire }) => wire);
    return { message: [Update.startPlaces, wires, this.isUnknown ? null : removed, result.sum], result };
  }
}
