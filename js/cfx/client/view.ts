// What the game shows, and how the player has set it to.
import { cached } from '../../shared/cached';

const OFTEN_MS = 450;
const SELDOM_MS = 950;

/**
 * Gives a function that says whether the game shows something other than play. The game's own HUD being off does not
 * count: many servers keep it so. What is rare, and mostly begins with a fade, is asked less often.
 */
export function createCoverCheck(now: () => number): () => boolean {
  const check = (ms: number, read: () => unknown): (() => unknown) => cached(now, ms, read, (isOn) => !isOn);
  const common = check(OFTEN_MS, () => IsPauseMenuActive() || IsScreenFadedOut());
  // A cutscene is already "active" while it only loads.
  const rare = check(SELDOM_MS, () => IsCutscenePlaying() || IsPlayerSwitchInProgress() || GetIsLoadingScreenActive());
  return () => Boolean(common() || rare());
}

export function isFading(): boolean {
  return Boolean(IsScreenFadedOut() || IsScreenFadingOut() || IsScreenFadingIn());
}

/** The game's slider goes from 0.9 to 1. */
export function safeZone(): number {
  const size = Math.round(GetSafeZoneSize() * 1000) / 1000;
  return size >= 0.5 && size < 1 ? size : 1;
}

export function isMetric(): boolean {
  return Boolean(ShouldUseMetricMeasurements());
}
