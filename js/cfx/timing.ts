/** Keeps the game's 32-bit timers far from wrapping. */
const LONGEST_SLEEP_MS = 3_600_000;

export function wakeIn(ms: number, wake: () => void): () => void {
  // FiveM fires a timer once more than its delay has passed, which would be a tick late on a whole tick.
  const timer = setTimeout(wake, Math.ceil(Math.min(ms, LONGEST_SLEEP_MS)) - 1);
  return () => clearTimeout(timer);
}
