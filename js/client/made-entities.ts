// Sets up the entities that the server has made, while this game runs them.
import { fillLegacyTank } from '../../bridge/vehicles/client-fuel';
import { clientEntities } from '../cfx/client/entities';
import { isRunHere, setBehaviour, setOnce } from '../cfx/client/setup';
import { wakeIn } from '../cfx/timing';
import type { EntitySetup } from '../shared/spawns';

const LOOK_EVERY_MS = 1000;
/** The server names an owner before that game has loaded the model. */
const LOOKS_TO_APPEAR = 30;
/** The server notices any longer absence, and then sends the setup again. */
const LOOKS_TO_RETURN = 3;

interface Watched extends EntitySetup {
  looksLeft: number;
  /** The handle under which it was set up, while this game has run it since. */
  handle?: number;
  isKnown?: boolean;
}

/** Gives the handler of the server's message. With no such entity here, no timer runs. */
export function setUpEntities(): (setup: EntitySetup) => void {
  const watched = new Map<number, Watched>();
  let isLooking = false;

  /** False once there is nothing more to do for it. */
  function look(entity: Watched): boolean {
    const { netId, model, weapon, isKnown, handle: last } = entity;
    const handle = clientEntities.byNetId(netId);
    const isAnother = handle && (clientEntities.modelOf(handle) | 0 || model) !== model;
    entity.handle = handle && !isAnother && isRunHere(handle) ? handle : undefined;
    if (!entity.handle) return --entity.looksLeft > 0;
    entity.looksLeft = LOOKS_TO_RETURN;
    entity.isKnown = true;
    if (weapon !== undefined && entity.handle !== last) setBehaviour(entity.handle, weapon);
    if (!isKnown) {
      setOnce(entity.handle, entity);
      if (entity.locks) fillLegacyTank(entity.handle);
    }
    return weapon !== undefined;
  }

  function lookLater(): void {
    isLooking = watched.size > 0;
    if (!isLooking) return;
    wakeIn(LOOK_EVERY_MS, () => {
      // Armed first, so that an error in a fuel script does not end the looks.
      lookLater();
      for (const [netId, entity] of watched) if (!look(entity)) watched.delete(netId);
    });
  }

  return (setup) => {
    const entity = { ...setup, looksLeft: LOOKS_TO_APPEAR };
    watched.set(setup.netId, entity);
    if (!isLooking) lookLater();
    if (!look(entity)) watched.delete(setup.netId);
  };
}
