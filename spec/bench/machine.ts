// Targets of time are stated for one machine. A slower one gets more time, in proportion.
import { serverMs } from './crew';

/** The plain Lua crew heist's server time on that machine. No code of taskui runs in it. */
const REFERENCE_MS = 1.8;

/** The best of three runs, so that a busy moment does not loosen the targets. */
export async function measureSlowness(): Promise<number> {
  const runs = [await serverMs('page'), await serverMs('page'), await serverMs('page')];
  return Math.max(Math.min(...runs) / REFERENCE_MS, 1);
}
