// What the game shows, and how the player has set it to.

/** The game's own HUD being off does not count: many servers keep it so. */
export function isCovered(): boolean {
  return Boolean(
    IsPauseMenuActive() ||
      IsScreenFadedOut() ||
      // A cutscene is already "active" while it only loads.
      IsCutscenePlaying() ||
      IsPlayerSwitchInProgress() ||
      GetIsLoadingScreenActive(),
  );
}

/** The game's slider goes from 0.9 to 1. */
export function safeZone(): number {
  const size = Math.round(GetSafeZoneSize() * 1000) / 1000;
  return size >= 0.5 && size < 1 ? size : 1;
}

export function isMetric(): boolean {
  return Boolean(ShouldUseMetricMeasurements());
}
