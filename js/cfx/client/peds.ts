import type { Point } from '../../shared/distance';
import { loadModel } from './models';
import { PED_HEIGHT } from './world';

const CIVILIAN = 4;

/** Has someone stand there, in this game only. Gives a function that removes them. */
export function addPed(model: string | number, [x, y, z]: Point, heading: number, failed: () => void): () => void {
  let ped = 0;
  const cancel = loadModel(model, (hash) => {
    ped = hash === undefined ? 0 : CreatePed(CIVILIAN, hash, x, y, z - PED_HEIGHT, heading, false, false);
    if (!ped) return failed();
    FreezeEntityPosition(ped, true);
    SetEntityInvincible(ped, true);
    // Otherwise it cowers at a gunshot.
    SetBlockingOfNonTemporaryEvents(ped, true);
  });
  return () => {
    cancel();
    if (ped) DeleteEntity(ped);
  };
}
