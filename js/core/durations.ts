import type { Timer } from './model';

/** Any positive time is at least a millisecond, so that it expires instead of reading as "no timer". */
export function toMs(seconds: number): number {
  const ms = Math.round(seconds * 1000);
  return seconds > 0 ? Math.max(ms, 1) : ms;
}

export function msLeft(timer: Timer, now: number): number {
  return timer.alarm ? Math.max(timer.alarm.at - now, 0) : timer.heldMs;
}

/** Like `msLeft`, but a timer that is due and has not fired keeps its last millisecond, and so its expiry. */
export function msToKeep(timer: Timer, now: number): number {
  return timer.alarm ? Math.max(timer.alarm.at - now, 1) : timer.heldMs;
}

export function secondsLeft(timer: Timer | undefined, now: number): number {
  return timer ? Math.ceil(msLeft(timer, now) / 1000) : 0;
}
