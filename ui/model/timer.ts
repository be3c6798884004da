import type { Countdown } from '../../js/shared/page';
import { formatClock } from './format';

const LOW_SECONDS = 30;
const CRITICAL_SECONDS = 10;

/** A deadline resent within this much of the old one differs only by the message's travel time. */
const JITTER_MS = 40;

export interface Timer {
  /** On the page's clock. Absent while paused. */
  endsAt?: number;
  text: string;
  urgency: 'calm' | 'low' | 'critical';
  ended: boolean;
}

function reading(ms: number): Omit<Timer, 'endsAt'> {
  const seconds = Math.max(0, Math.ceil(ms / 1000));
  const urgency = seconds > LOW_SECONDS ? 'calm' : seconds > CRITICAL_SECONDS ? 'low' : 'critical';
  return { text: formatClock(seconds), urgency, ended: seconds === 0 };
}

/** Keeps the previous deadline when it is the same one, so that the digits never step back. */
export function startTimer({ ms, running }: Countdown, now: number, previous?: Timer): Timer {
  if (!running) return reading(ms);
  const kept = previous?.endsAt;
  const endsAt = kept !== undefined && Math.abs(now + ms - kept) <= JITTER_MS ? kept : now + ms;
  return { endsAt, ...reading(endsAt - now) };
}

/** Brings the reading up to date, and gives the milliseconds until it next changes. */
export function advanceTimer(timer: Timer | undefined, now: number): number {
  if (timer?.endsAt === undefined) return Infinity;
  const left = timer.endsAt - now;
  Object.assign(timer, reading(left));
  return left > 0 ? left % 1000 || 1000 : Infinity;
}
