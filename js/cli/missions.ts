// Upgrades the resource taskui_missions. Its folder `missions` is the owner's, so nothing is ever written there.

import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { inUpgrade } from '../shared/upgrade';
import { foldersNamed } from './find-install';
import { isFolder } from './folders';

const NAME = 'taskui_missions';
const MANIFEST = 'fxmanifest.lua';

function filesIn(folder: string): string[] {
  return readdirSync(folder).flatMap((name) =>
    isFolder(join(folder, name)) ? filesIn(join(folder, name)).map((path) => `${name}/${path}`) : name,
  );
}

/** The files and resources that a manifest names. */
function namedIn(folder: string): string[] {
  const code = readFileSync(join(folder, MANIFEST), 'utf8').replace(/--.*|^(description|\w+_version)\b.*/gm, '');
  return code.match(/(?<=['"])[^\s'",]+(?=['"])/g) ?? [];
}

function upgrade(installed: string, shipped: string): string[] {
  const ours = namedIn(shipped);
  const keepsManifest = namedIn(installed).some((name) => !ours.includes(name));
  const files = filesIn(shipped);
  // The manifest comes last, so that a failure leaves none that names a missing file.
  for (const path of [...files.filter((path) => path !== MANIFEST), MANIFEST]) {
    const target = join(installed, path === MANIFEST && keepsManifest ? `${MANIFEST}.new` : inUpgrade(path));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, readFileSync(join(shipped, path)));
  }
  const off = files.filter((path) => path.endsWith('.lua') && path.includes('/')).map((path) => basename(path));
  const absent = off.filter((name) => !existsSync(join(installed, 'missions', name))).sort();
  return [
    `Upgraded ${installed}, and left its folder missions as it is.`,
    ...(keepsManifest
      ? [`Kept your edited ${MANIFEST}. New missions need this version's, which is beside it as ${MANIFEST}.new.`]
      : []),
    "This version's missions are in its folder available. To use one, copy it into missions.",
    ...(absent.length > 0 ? [`You do not have these yet: ${absent.join(', ')}`] : []),
    `Then type "refresh" and "ensure ${basename(installed)}" in the server console.`,
  ];
}

/** Does nothing on a server that lacks the resource. Returns the lines to print. */
export function upgradeMissions(resourcesFolder: string, shipped: string): string[] {
  const copies = foldersNamed(NAME, resolve(resourcesFolder)).filter((path) => existsSync(join(path, MANIFEST)));
  return copies.flatMap((installed) => {
    if (lstatSync(installed).isSymbolicLink()) return ['', `${installed} is a link, so it was left alone.`];
    try {
      return ['', ...upgrade(installed, shipped)];
    } catch (error) {
      const problem = `taskui is installed, but ${installed} could not be upgraded. Your missions are unchanged`;
      throw new Error(`${problem}: ${(error as Error).message}`);
    }
  });
}
