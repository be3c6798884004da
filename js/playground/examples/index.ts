import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Heist, heistAt, isResource, type PlayThrough } from '../heist';
import { CREW_HEIST } from './crew-heist';
import { HARBOUR_HEIST } from './harbour-heist';
import { TASKUI_MISSIONS } from './taskui-missions';

/** The examples that play by themselves, by folder. They are offered first, and the playground opens on the first. */
const PLAY_THROUGHS: Record<string, PlayThrough> = {
  crew_heist: CREW_HEIST,
  harbour_heist: HARBOUR_HEIST,
  taskui_missions: TASKUI_MISSIONS,
};

/** Every resource in the package's `examples` folder. */
export function examplesIn(root: string): Heist[] {
  const folder = join(root, 'examples');
  return [...new Set([...Object.keys(PLAY_THROUGHS), ...readdirSync(folder).sort()])]
    .filter((name) => isResource(join(folder, name)))
    .map((name) => heistAt(join(folder, name), [], PLAY_THROUGHS[name]));
}
