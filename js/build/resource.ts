import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { Options } from 'tsup';
import { annotations } from '../../lua-shims/generate/annotations';
import { luaScripts } from '../../lua-shims/generate/bundle';
import { bundleScript, SMALLEST } from './bundles';
import { buildPage } from './page';
import { assembleRelease } from './release';
import { shortNames } from './short-names';
import { shortPrivates } from './short-privates';

/**
 * A restart reads these for each list. Reading a global is slow in a `node:vm` context, where the restart's cost is
 * measured, and without the copies it passes its limit there.
 */
const HOT_GLOBALS = 'Boolean,Date,JSON,Map,Math,Number,Set,String,process';

// Nobody downloads the server's script, so it keeps the names that make a stack trace readable.
const SERVER_BUNDLE: Options = {
  minify: false,
  minifySyntax: true,
  minifyWhitespace: true,
  banner: { js: `"use strict";{const{${HOT_GLOBALS}}=globalThis;` },
  footer: { js: '}' },
};

/** Players download the API table, so the kinds that only the server reads are left out of theirs. */
const CLIENT_BUNDLE: Options = {
  ...SMALLEST,
  esbuildPlugins: [
    shortPrivates,
    shortNames(['js/shared', 'js/core', 'js/hud', 'js/cfx', 'js/client', 'bridge']),
    {
      name: 'without-server-kinds',
      setup(build): void {
        const unread = resolve('js/shared/api/unread.ts');
        build.onResolve({ filter: /^\.\/(goods|mission|spawn)$/ }, ({ resolveDir }) =>
          resolveDir === dirname(unread) ? { path: unread } : undefined,
        );
      },
    },
  ],
};

/** Makes the checkout a working resource, and assembles the release from it. */
export async function buildResource(): Promise<void> {
  for (const folder of ['dist/server', 'dist/client']) {
    await rm(folder, { recursive: true, force: true });
    await mkdir(folder, { recursive: true });
  }
  await Promise.all([
    bundleScript('js/server/main.ts', 'dist/server', SERVER_BUNDLE),
    bundleScript('js/client/main.ts', 'dist/client', CLIENT_BUNDLE),
    buildPage(),
    ...Object.entries(luaScripts()).map(([path, code]) => writeFile(path, code)),
    writeFile('lua-shims/types.lua', annotations()),
  ]);
  await assembleRelease();
}
