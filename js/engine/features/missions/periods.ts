// Days and weeks, by the server's own midnight and Monday.
import { toMs } from '../../../core/durations';
import type { Period } from '../../../shared/api/mission';

/** When a completion at `at` stops counting, in Unix milliseconds. */
export function endOf(period: Period, at: number): number {
  if (period === 'character') return Number.POSITIVE_INFINITY;
  if (typeof period === 'number') return at + toMs(period);
  const date = new Date(at);
  const days = period === 'day' ? 1 : 7 - ((date.getDay() + 6) % 7);
  // By the calendar, because a day on which the clocks change does not have 24 hours.
  return new Date(date.getFullYear(), date.getMonth(), date.getDate() + days).getTime();
}
