// The flags by which progress bars keep an inventory shut.
import { ownState } from '../js/cfx/client/own-state';

/** Gives a function that puts back what was there. A flag that is set already is another script's, and is left to it. */
export function markBusy(): () => void {
  const undo = ['invBusy', 'inv_busy'].map((key) => {
    const before = ownState.read(key);
    if (before) return undefined;
    // A qb inventory reads its flag on the server, and sets it to false at login. ox_inventory reads its own here.
    const isSent = key === 'inv_busy' && before === false;
    ownState.write(key, true, isSent);
    return () => ownState.read(key) === true && ownState.write(key, before ?? null, isSent);
  });
  return () => {
    for (const one of undo.splice(0)) one?.();
  };
}
