/** The player's own state bag. With `isSent`, the server gets the value too. */
export const ownState = {
  read: (key: string): unknown => LocalPlayer.state[key],
  write: (key: string, value: unknown, isSent: boolean): void => LocalPlayer.state.set(key, value, isSent),
};
