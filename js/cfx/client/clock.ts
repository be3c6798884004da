/** Real time in milliseconds. `GetGameTimer` lags in slow motion, and both are 32 bits wide and may wrap. */
export function createClientClock(): () => number {
  let last = Citizen.getTickCount();
  let now = 0;
  return () => {
    const reading = Citizen.getTickCount();
    now += Math.max((reading - last) | 0, 0);
    last = reading;
    return now;
  };
}
