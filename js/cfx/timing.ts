/** A monotonic clock in milliseconds. The game's own is 32 bits wide and wraps within a month. */
export function createGameClock(): () => number {
  let last = GetGameTimer();
  let now = 0;
  return () => {
    const reading = GetGameTimer();
    now += (reading - last) >>> 0;
    last = reading;
    return now;
  };
}

/** Keeps the game's 32-bit timers, and the clock that reads them, far from wrapping. */
const LONGEST_SLEEP_MS = 3_600_000;

export function wakeIn(ms: number, wake: () => void): () => void {
  // FiveM fires a timer once more than its delay has passed, which would be a tick late on a whole tick.
  const timer = setTimeout(wake, Math.ceil(Math.min(ms, LONGEST_SLEEP_MS)) - 1);
  return () => clearTimeout(timer);
}
