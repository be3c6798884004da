import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { MANIFEST_FILES } from '../host/manifest';
import { createSim } from '../index';
import type { Heist } from './heist';
import { frameworkOf } from './needs';
import { startWithStandIns } from './stand-ins';

/** An author's own resource. */
export async function folderHeist(root: string, path: string): Promise<Heist> {
  const folder = resolve(path);
  const name = basename(folder);
  if (!existsSync(folder)) throw new Error(`${folder} does not exist.`);
  if (!MANIFEST_FILES.some((file) => existsSync(join(folder, file)))) {
    throw new Error(`${folder} has no fxmanifest.lua. Give the folder of one resource.`);
  }
  if (name === 'taskui')
    throw new Error('The playground runs taskui already. Give the folder of a heist that uses it.');

  const prelude = readFileSync(join(root, 'js', 'sim', 'playground', 'stand-ins.lua'), 'utf8');
  const reader = await createSim({ taskui: false });
  const framework = frameworkOf(reader.add(name, folder));
  reader.close();
  return { name, framework, steps: [], start: (sim) => startWithStandIns(sim, name, folder, prelude) };
}
