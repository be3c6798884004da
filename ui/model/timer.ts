import type { Countdown } from '../../js/shared/page';
import { formatClock } from './format';

const LOW_SECONDS = 30;
const CRITICAL_SECONDS = 10;

export interface Timer {
  /** The time that was left at `asOf`, on the page's clock. */
  ms: number;
  asOf: number;
  running: boolean;
  /** The reading, which never rises. */
  seconds: number;
  text: string;
  urgency: 'calm' | 'low' | 'critical';
}

function reading(ms: number, most: number): Pick<Timer, 'seconds' | 'text' | 'urgency'> {
  const seconds = Math.max(0, Math.min(most, Math.ceil(ms / 1000)));
  const urgency = seconds > LOW_SECONDS ? 'calm' : seconds > CRITICAL_SECONDS ? 'low' : 'critical';
  return { seconds, text: formatClock(seconds), urgency };
}

function leftAt({ ms, asOf, running }: Timer, now: number): number {
  return Math.max(0, running ? ms - (now - asOf) : ms);
}

/** A gain of less than a second is a message's travel time, so the digits wait for it instead of stepping back. */
export function startTimer({ ms, running }: Countdown, asOf: number, previous?: Timer): Timer {
  const waits = previous && ms - leftAt(previous, asOf) < 1000 && ms <= (previous.seconds + 1) * 1000;
  return { ms, asOf, running, ...reading(ms, waits ? previous.seconds : Infinity) };
}

/** Brings the reading up to date, and gives the milliseconds until it next changes. */
export function advanceTimer(timer: Timer | undefined, now: number): number {
  if (!timer?.running) return Infinity;
  const left = leftAt(timer, now);
  Object.assign(timer, reading(left, timer.seconds));
  return timer.seconds > 0 ? left - (timer.seconds - 1) * 1000 : Infinity;
}
