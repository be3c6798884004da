import type { Timer } from './model';

export const heldTimer = (heldMs: number): Timer => ({ endsAt: undefined, heldMs, alarm: undefined });

/** Any positive time is at least a millisecond, so that it expires instead of reading as "no timer". */
export function toMs(seconds: number): number {
  const ms = Math.round(seconds * 1000);
  return seconds > 0 ? Math.max(ms, 1) : ms;
}

export function msLeft({ endsAt, heldMs }: Timer, now: number): number {
  return endsAt === undefined ? heldMs : Math.max(endsAt - now, 0);
}

/** Like `msLeft`, but a timer that is due and has not fired keeps its last millisecond, and so its expiry. */
export function msToKeep({ endsAt, heldMs }: Timer, now: number): number {
  return endsAt === undefined ? heldMs : Math.max(endsAt - now, 1);
}

export function secondsLeft(timer: Timer | undefined, now: number): number {
  return timer ? Math.ceil(msLeft(timer, now) / 1000) : 0;
}
