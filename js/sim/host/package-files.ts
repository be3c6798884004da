import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder) throw new Error('The simulator cannot find its package: do not bundle it');
  return findRoot(dirname(folder));
}

const ROOT = findRoot(dirname(fileURLToPath(import.meta.url)));

/** The built resource that comes with the package. */
export const RELEASE = join(ROOT, 'release', 'taskui');

/** A path under js/sim, whose Lua the package carries as it is. */
export function scriptPath(...parts: string[]): string {
  return join(ROOT, 'js', 'sim', ...parts);
}
