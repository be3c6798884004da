import { readdirSync, readFileSync } from 'node:fs';
import { scriptPath } from '../host/package-files';
import { text } from '../host/text';
import type { Natives } from '../runtimes/natives/native';

export function readModule(name: string): Buffer {
  return readFileSync(scriptPath('stand-ins', 'lua', `${name}.lua`));
}

/** These two run before a resource's scripts, and are no modules. */
const PRELUDES = ['base.lua', 'prelude.lua'];
const FILES = readdirSync(scriptPath('stand-ins', 'lua')).filter((file) => !PRELUDES.includes(file));

/** How the stand-ins' Lua loads the files of lua/. */
export const MODULES: Natives = {
  StandInModule: (_, name) => (FILES.includes(`${text(name)}.lua`) ? readModule(text(name)) : undefined),
};
