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

export function wakeIn(ms: number, wake: () => void): () => void {
  // FiveM fires a timer once more than its delay has passed, which would be a tick late on a whole tick.
  const timer = setTimeout(wake, Math.ceil(ms) - 1);
  return () => clearTimeout(timer);
}
