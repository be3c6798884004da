import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { createSim, type Sim } from '../sim/index';
import type { Heist } from './heist';

const MANIFEST_FILES = ['fxmanifest.lua', '__resource.lua'];

function resourceAt(path: string): { name: string; folder: string } {
  const folder = resolve(path);
  const name = basename(folder);
  if (!existsSync(folder)) throw new Error(`${folder} does not exist.`);
  if (!MANIFEST_FILES.some((file) => existsSync(join(folder, file)))) {
    throw new Error(`${folder} has no fxmanifest.lua. Give the folder of one resource.`);
  }
  if (name === 'taskui')
    throw new Error('The playground runs taskui already. Give the folder of a heist that uses it.');
  return { name, folder };
}

/** An author's own resource, and the others that start before it. */
export async function folderHeist(path: string, others: string[]): Promise<Heist> {
  const heist = resourceAt(path);
  const resources = [...others.map(resourceAt), heist];
  const reader = await createSim({ taskui: false });
  reader.add(heist.name, heist.folder);
  const framework = reader.frameworkOf(heist.name) ?? 'none';
  reader.close();
  return {
    name: heist.name,
    framework,
    steps: [],
    start(sim: Sim): void {
      // All are installed first, so that none is stood in for because another names it.
      for (const { name, folder } of resources) sim.add(name, folder);
      for (const { name } of resources) sim.start(name);
    },
  };
}
