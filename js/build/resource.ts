import { mkdir, rm, writeFile } from 'node:fs/promises';
import { annotations } from '../../lua-shims/generate/annotations';
import { luaScripts } from '../../lua-shims/generate/bundle';
import { bundleScript } from './bundles';
import { buildPage } from './page';
import { assembleRelease } from './release';

/** Makes the checkout a working resource, and assembles the release from it. */
export async function buildResource(): Promise<void> {
  for (const folder of ['dist/server', 'dist/client']) {
    await rm(folder, { recursive: true, force: true });
    await mkdir(folder, { recursive: true });
  }
  await Promise.all([
    // Nobody downloads the server's script, so it keeps the names that make a stack trace readable.
    bundleScript('js/server/main.ts', 'dist/server', { minify: false, minifySyntax: true, minifyWhitespace: true }),
    bundleScript('js/client/main.ts', 'dist/client'),
    buildPage(),
    ...Object.entries(luaScripts()).map(([path, code]) => writeFile(path, code)),
    writeFile('lua-shims/types.lua', annotations()),
  ]);
  await assembleRelease();
}
