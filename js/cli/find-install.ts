import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isFolder } from './folders';

const MANIFESTS = ['fxmanifest.lua', '__resource.lua'];

/** FXServer looks inside folders whose names are in brackets, to any depth. */
const isCategory = (path: string): boolean => /^\[.*\]$/.test(basename(path));

function resourcesIn(folder: string, visited = new Set<string>()): string[] {
  const real = realpathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  return readdirSync(folder)
    .map((name) => join(folder, name))
    .flatMap((path) => (isCategory(path) && isFolder(path) ? resourcesIn(path, visited) : [path]));
}

function isOurs(folder: string): boolean {
  const manifest = join(folder, 'fxmanifest.lua');
  if (!isFolder(folder) || !existsSync(manifest) || !existsSync(join(folder, 'lua-shims', 'check-build.lua'))) {
    return false;
  }
  return /^\s*provide\s+['"]taskui['"]/m.test(readFileSync(manifest, 'utf8'));
}

function refuseUnlessReplaceable(folder: string): void {
  if (!isOurs(folder)) {
    throw new Error(`${folder} is not this taskui, so it was left alone. Rename or remove it, then install again.`);
  }
  if (lstatSync(folder).isSymbolicLink()) {
    throw new Error(`${folder} is a link, so it was left alone. Update the folder that it points to.`);
  }
  if (existsSync(join(folder, '.git')) || existsSync(join(folder, 'package.json'))) {
    throw new Error(`${folder} is a source checkout, so it was left alone. Update it and run "npm run build" there.`);
  }
}

/** The server's folders of this name, in any category and any letter case. */
export function foldersNamed(name: string, folder: string): string[] {
  let top = folder;
  while (isCategory(top)) top = dirname(top);
  return resourcesIn(top).filter((path) => basename(path).toLowerCase() === name);
}

/** The copy that this server already has, in any category. Throws if the name is taken by something to keep. */
export function findInstall(folder: string): string | undefined {
  const copies = [...foldersNamed('taskui', folder), ...foldersNamed('cc_lib', folder).filter(isOurs)];
  copies.forEach(refuseUnlessReplaceable);
  if (copies.length > 1) throw new Error(`taskui is installed more than once. Keep one of: ${copies.join(', ')}`);
  return copies[0];
}

/** A resource called cc_lib that is not taskui. A folder with no manifest is no resource. */
export function findRealCcLib(folder: string): string | undefined {
  const hasManifest = (path: string): boolean => MANIFESTS.some((name) => existsSync(join(path, name)));
  return foldersNamed('cc_lib', folder).find((path) => hasManifest(path) && !isOurs(path));
}
