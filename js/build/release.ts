import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { addonConfig } from '../../lua-shims/generate/addon';
import { LOCALES } from '../shared/locales';
import { inUpgrade } from '../shared/upgrade';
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
  'lua-shims/server-library.lua',
  'lua-shims/types.lua',
  'ui/theme.css',
];

/** The resource that an owner edits. It has a zip of its own, so that an upgrade of taskui never overwrites it. */
const MISSIONS = 'examples/taskui_missions';

type Contents = Record<string, Uint8Array>;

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
  if (declared !== version) {
    throw new Error(`fxmanifest.lua has version ${declared}, but package.json has ${version}: run "npm run generate"`);
  }
  return version;
}

async function read(paths: string[], nameOf: (path: string) => string): Promise<Contents> {
  const files = (await Promise.all(paths.map(filesAt))).flat();
  return Object.fromEntries(await Promise.all(files.map(async (path) => [nameOf(path), await readFile(path)])));
}

function zipOf(contents: Contents): Uint8Array {
  const inOrder = Object.fromEntries(Object.entries(contents).sort(([a], [b]) => (a < b ? -1 : 1)));
  return zipSync(inOrder, { level: 9, mtime: ZIP_DATE });
}

export async function assembleRelease(): Promise<void> {
  const version = await releaseVersion();
  const contents = await read(ALLOWED, (path) => `taskui/${path}`);
  contents['taskui/dist/licenses/third-party.txt'] = Buffer.from(await thirdPartyNotices());
  // An upgrade compares theme.css with this copy to learn whether the owner has edited it.
  contents['taskui/ui/theme.default.css'] = await readFile('ui/theme.css');
  // An addon of the Lua language server is a folder with these two names in it.
  contents['taskui/editor/config.json'] = Buffer.from(addonConfig());
  contents['taskui/editor/library/taskui.lua'] = await readFile('lua-shims/types.lua');
  contents['taskui/locales/example.json'] = Buffer.from(`${JSON.stringify({ en: LOCALES.en }, null, 2)}\n`);

  await rm('release', { recursive: true, force: true });
  for (const [path, bytes] of Object.entries(contents)) {
    const target = join('release', path);
    await mkdir(dirname(target), { recursive: true });
    await writeFile(target, bytes);
  }
  // A link to the latest release needs a name without the version.
  const zip = zipOf(contents);
  for (const name of ['taskui', `taskui-${version}`]) await writeFile(`release/${name}.zip`, zip);
  if (existsSync(MISSIONS)) {
    const missions = await read([MISSIONS], (path) => path.replace('examples/', ''));
    await writeFile('release/taskui_missions.zip', zipOf(missions));
    const upgrade = await read([MISSIONS], (path) => `taskui_missions/${inUpgrade(path.slice(MISSIONS.length + 1))}`);
    await writeFile('release/taskui_missions-upgrade.zip', zipOf(upgrade));
  }
}
