import type { Sim } from '../sim/index';
import type { Seat } from './seat/seat';

const TICK_MS = 50;
/** Real time in which to read how a list has ended, before a journey speeds up again. */
const READING_MS = 4000;

/** Lets time pass faster than it does, but never past the end of a list. */
export class FastForward {
  #heldMs = 0;

  constructor(
    private readonly sim: Sim,
    private readonly seats: readonly Seat[],
  ) {}

  /** How many times as fast time passes. A page with the cursor counts on real time. */
  get rate(): number {
    if (this.#heldMs > 0 || this.seats.some(({ player }) => player.focus.cursor)) return 1;
    return Math.max(...this.seats.map(({ pace }) => pace), 1);
  }

  #endedLists(): string[] {
    return this.seats.flatMap(({ player }) =>
      player.sees().flatMap(({ key, outcome }) => (outcome ? `${player.id} ${key}` : [])),
    );
  }

  /** Says whether it stopped because a list ended. */
  skip(ms: number, goesOn: () => boolean = () => true): boolean {
    const before = this.#endedLists();
    for (let left = ms; left > 0 && goesOn(); left -= TICK_MS) {
      this.sim.advance(TICK_MS);
      if (this.#endedLists().some((list) => !before.includes(list))) return true;
    }
    return false;
  }

  /** Adds to a tick of real time while someone is on a long journey. */
  tick(ms: number): void {
    this.#heldMs -= ms;
    const { rate } = this;
    if (rate > 1 && this.skip((rate - 1) * TICK_MS, () => this.rate > 1)) this.#heldMs = READING_MS;
  }
}
