import type { PlayerItems } from './adapter';

const WAIT_MS = 30_000;

/** Limits how long goods wait for an inventory that says that it is still loading a player. */
export class LoadingWaits {
  private readonly waitingSince = new Map<string | number, number>();

  constructor(private readonly now: () => number) {}

  isLoading(character: string | number, items: PlayerItems): boolean {
    const { waitingSince } = this;
    const now = this.now();
    // What is left of earlier logins.
    for (const [id, since] of waitingSince) if (now - since > 2 * WAIT_MS) waitingSince.delete(id);
    if (!saysLoading(items)) {
      waitingSince.delete(character);
      return false;
    }
    const since = waitingSince.get(character) ?? now;
    waitingSince.set(character, since);
    return now - since < WAIT_MS;
  }
}

function saysLoading(items: PlayerItems): boolean {
  try {
    return items.isLoading?.() ?? false;
  } catch {
    return false;
  }
}
