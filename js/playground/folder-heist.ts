import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { createSim } from '../sim/index';
import type { Heist } from './heist';

const MANIFEST_FILES = ['fxmanifest.lua', '__resource.lua'];

/** An author's own resource. */
export async function folderHeist(path: string): Promise<Heist> {
  const folder = resolve(path);
  const name = basename(folder);
  if (!existsSync(folder)) throw new Error(`${folder} does not exist.`);
  if (!MANIFEST_FILES.some((file) => existsSync(join(folder, file)))) {
    throw new Error(`${folder} has no fxmanifest.lua. Give the folder of one resource.`);
  }
  if (name === 'taskui')
    throw new Error('The playground runs taskui already. Give the folder of a heist that uses it.');

  const reader = await createSim({ taskui: false });
  reader.add(name, folder);
  const framework = reader.frameworkOf(name) ?? 'none';
  reader.close();
  return {
    name,
    framework,
    steps: [],
    start: (sim) => {
      sim.start(name, folder);
      return sim.standIns;
    },
  };
}
