import { wakeIn } from '../timing';

declare const process: { hrtime(): [seconds: number, nanoseconds: number] };

/** Milliseconds since some moment before the server started. The game's timer would step with the system clock. */
export function steadyMs(): number {
  const [seconds, nanoseconds] = process.hrtime();
  return seconds * 1000 + Math.floor(nanoseconds / 1e6);
}

/** Starts near 0, because small numbers are cheaper to send. */
export function createServerClock(): () => number {
  const start = steadyMs();
  return () => steadyMs() - start;
}

/** A timer waits out a step back of the system clock. What is due already must not, so it takes the next tick. */
export function wakeServerIn(ms: number, wake: () => void): () => void {
  if (ms > 0) return wakeIn(ms, wake);
  const ticker = setTick(() => {
    clearTick(ticker);
    wake();
  });
  return () => clearTick(ticker);
}
