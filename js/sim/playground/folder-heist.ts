import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { createSim, type FileSource, type Manifest, type Sim } from '../index';
import type { Heist } from './heist';
import { exportCallsOf, FRAMEWORK_RESOURCES, frameworkOf, includesOf } from './needs';

const MANIFESTS = ['fxmanifest.lua', '__resource.lua'];

/** Answered by event, so that a script that asks whether such a resource runs is still told that it does not. */
function standInForExports(sim: Sim, manifest: Manifest): string[] {
  const calls = exportCallsOf(manifest).filter(
    ({ resource }) => sim.state(resource) === 'missing' && !FRAMEWORK_RESOURCES.has(resource),
  );
  const events = new Set(calls.map(({ resource, name }) => `__cfx_export_${resource}_${name}`));
  const lua = [...events].map((event) => `AddEventHandler('${event}', function(give) give(function() end) end)`);
  if (lua.length > 0) sim.start('stand_ins', { serverLua: lua.join('\n'), clientLua: lua.join('\n') });
  return calls.map(({ resource, name }) => `exports.${resource}:${name}`);
}

/** Lays stand-ins over the folder, in memory, and a manifest that names them in place of the includes. */
function standInForIncludes(sim: Sim, manifest: Manifest, template: string): FileSource & { names: string[] } {
  const missing = includesOf(manifest).filter(
    ({ resource, name }) => sim.state(resource) === 'missing' || !sim.manifest(resource).files.read(name),
  );
  const manifestFile = MANIFESTS.find((file) => manifest.files.read(file)) ?? '';
  // Latin-1 gives back the bytes that it was given, whatever their encoding.
  let text = manifest.files.read(manifestFile)?.toString('latin1') ?? '';
  const files: FileSource['files'] = {};
  for (const { resource, name } of missing) {
    const standIn = `stand-in/${resource}/${name}`;
    files[standIn] = name.endsWith('.lua') ? template.replace('{resource}', resource) : '';
    text = text.replaceAll(`@${resource}/${name}`, () => standIn);
  }
  files[manifestFile] = Buffer.from(text, 'latin1');
  return { files, names: missing.map(({ resource, name }) => `@${resource}/${name}`) };
}

/** An author's own resource. What it needs and the simulator lacks is replaced by something that does nothing. */
export async function folderHeist(root: string, path: string): Promise<Heist> {
  const folder = resolve(path);
  const name = basename(folder);
  if (!existsSync(folder)) throw new Error(`${folder} does not exist.`);
  if (!MANIFESTS.some((file) => existsSync(join(folder, file)))) {
    throw new Error(`${folder} has no fxmanifest.lua. Give the folder of one resource.`);
  }
  if (name === 'taskui')
    throw new Error('The playground runs taskui already. Give the folder of a heist that uses it.');

  const template = readFileSync(join(root, 'js', 'sim', 'playground', 'stand-ins.lua'), 'utf8');
  const reader = await createSim({ taskui: false });
  const framework = frameworkOf(reader.add(name, folder));
  reader.close();

  const start = (sim: Sim): string[] => {
    const manifest = sim.add(name, folder);
    const exports = standInForExports(sim, manifest);
    const { files, names: includes } = standInForIncludes(sim, manifest, template);
    const dependencies = manifest.dependencies.filter((dependency) => sim.state(dependency) === 'missing');
    for (const dependency of dependencies) sim.start(dependency, {});
    sim.start(name, { folder, files });
    return [...new Set([...dependencies, ...includes, ...exports])];
  };
  return { name, framework, steps: [], start };
}
