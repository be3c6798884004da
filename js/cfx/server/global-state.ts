/** A value of the global state bag. */
export function globalState(key: string): unknown {
  return GetStateBagValue('global', key);
}
