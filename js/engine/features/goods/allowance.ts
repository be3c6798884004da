/** Of all lists together. Each reads a player, calls the framework and rewrites a debt. */
const PAYMENTS_PER_TICK = 16;
/** A queue takes its share of every tick for seconds, so it gets a smaller one. */
const QUEUED_PER_TICK = 8;
/** A little under a tick. */
const TICK_MS = 40;

/** How many more payments this tick has time for. */
export class Allowance {
  private startedAt = Number.NEGATIVE_INFINITY;
  private left = 0;

  /** `queued` is the number of debts that wait for their turn. */
  hasAny(now: number, queued: number): boolean {
    if (now - this.startedAt >= TICK_MS) {
      this.startedAt = now;
      this.left = queued > PAYMENTS_PER_TICK ? QUEUED_PER_TICK : PAYMENTS_PER_TICK;
    }
    return this.left > 0;
  }

  useOne(): void {
    this.left--;
  }
}
