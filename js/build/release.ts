import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { thirdPartyNotices } from './notices';

/** All that a server gets. A package.json must never be here: FXServer would run yarn on it. */
const ALLOWED = [
  'fxmanifest.lua',
  'LICENSE',
  'dist/client',
  'dist/licenses',
  'dist/server',
  'dist/ui',
  'lua-shims/cc_lib.lua',
  'lua-shims/check-build.lua',
  'lua-shims/init.lua',
  'lua-shims/library.lua',
  'lua-shims/types.lua',
  'ui/theme.css',
];

/** A zip stores local time, so a fixed local date gives the same bytes in every time zone. */
const ZIP_DATE = new Date(2020, 0, 1, 12);

async function filesAt(path: string): Promise<string[]> {
  if (!existsSync(path)) throw new Error(`The release needs ${path}, which the build did not write`);
  if (!(await stat(path)).isDirectory()) return [path];
  const names = await readdir(path);
  return (await Promise.all(names.map((name) => filesAt(`${path}/${name}`)))).flat();
}

async function releaseVersion(): Promise<string> {
  const { version }: { version: string } = JSON.parse(await readFile('package.json', 'utf8'));
  const declared = /^version\s+['"](.+?)['"]/m.exec(await readFile('fxmanifest.lua', 'utf8'))?.[1];
  if (declared !== version) throw new Error(`fxmanifest.lua has version ${declared}, but package.json has ${version}`);
  return version;
}

export async function assembleRelease(): Promise<void> {
  const version = await releaseVersion();
  const contents: Record<string, Uint8Array> = {};
  for (const path of (await Promise.all(ALLOWED.map(filesAt))).flat()) {
    contents[`taskui/${path}`] = await readFile(path);
  }
  contents['taskui/dist/licenses/third-party.txt'] = Buffer.from(await thirdPartyNotices());
  // An upgrade compares theme.css with this copy to learn whether the owner has edited it.
  contents['taskui/ui/theme.default.css'] = await readFile('ui/theme.css');

  await rm('release', { recursive: true, force: true });
  for (const [path, bytes] of Object.entries(contents)) {
    const target = join('release', path);
    await mkdir(dirname(target), { recursive: true });
    await writeFile(target, bytes);
  }
  const inOrder = Object.fromEntries(Object.entries(contents).sort(([a], [b]) => (a < b ? -1 : 1)));
  await writeFile(`release/taskui-${version}.zip`, zipSync(inOrder, { level: 9, mtime: ZIP_DATE }));
}
