import { LIMITS } from '../shared/limits';

/** Counts one player's steps on the server's lists. The server enforces the limit, and the client keeps within it. */
export class StepAllowance {
  private readonly takenAt: number[] = [];

  constructor(private readonly windowMs: number) {}

  take(now: number): boolean {
    const { takenAt } = this;
    if (takenAt.length === LIMITS.stepsPerSecond) {
      if (now - (takenAt[0] ?? 0) < this.windowMs) return false;
      takenAt.shift();
    }
    takenAt.push(now);
    return true;
  }
}
