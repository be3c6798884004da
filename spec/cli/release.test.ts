import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { folderWith, ROOT, readFiles, writeFiles } from './folders';
import { node } from './run';

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const ZIP = join('release', `taskui-${version}.zip`);
const released = readFiles(join(ROOT, 'release'), 'taskui/');

/** Assembles a release from a copy of the built files, with some changed. */
function assembleWith(changes: Record<string, string>) {
  const copy = folderWith();
  cpSync(join(ROOT, 'release', 'taskui'), copy, { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const module = pathToFileURL(join(ROOT, 'js', 'build', 'release.ts'));
  const script = `import { assembleRelease } from ${JSON.stringify(module)}; await assembleRelease();`;
  writeFiles(copy, { 'package.json': JSON.stringify({ version }), 'assemble.mts': script, ...changes });
  return { copy, ...node([join(ROOT, 'node_modules', 'tsx', 'dist', 'cli.mjs'), 'assemble.mts'], copy) };
}

test('the zip holds the release folder, and no package.json or source', () => {
  const unzipped = Object.entries(unzipSync(readFileSync(join(ROOT, ZIP))));
  expect(Object.fromEntries(unzipped.map(([path, bytes]) => [path, Buffer.from(bytes).toString('latin1')]))).toEqual(
    released,
  );
  expect(Object.keys(released).filter((path) => /package\.json|\.ts$|\.map$|gallery/.test(path))).toEqual([]);
});

test('the same files give the same zip', () => {
  const { copy, stderr } = assembleWith({ 'notes.txt': 'not on the allow-list' });
  expect(stderr).toBe('');
  expect(readFileSync(join(copy, ZIP)).equals(readFileSync(join(ROOT, ZIP)))).toBe(true);
});

test('the zip is also there without its version, and the missions have one to install and one to upgrade', () => {
  const missions = {
    'taskui_missions/fxmanifest.lua': "game 'gta5'",
    'taskui_missions/missions/tour.lua': '-- a tour',
  };
  const { copy } = assembleWith(
    Object.fromEntries(Object.entries(missions).map(([path, text]) => [`examples/${path}`, text])),
  );
  const zip = (name: string) => readFileSync(join(copy, 'release', name));
  expect(zip('taskui.zip').equals(readFileSync(join(ROOT, ZIP)))).toBe(true);
  const unzipped = Object.entries(unzipSync(zip('taskui_missions.zip')));
  expect(Object.fromEntries(unzipped.map(([path, bytes]) => [path, Buffer.from(bytes).toString()]))).toEqual(missions);
  expect(Object.keys(unzipSync(zip('taskui_missions-upgrade.zip')))).toEqual([
    'taskui_missions/available/tour.lua',
    'taskui_missions/fxmanifest.lua',
  ]);
});

test('a manifest of another version stops the release', () => {
  expect(assembleWith({ 'package.json': '{"version":"99.0.0"}' }).stderr).toContain('but package.json has 99.0.0');
});

test('every package that the resource imports has its licence in the release', () => {
  const folders = readdirSync(join(ROOT, 'js')).filter((name) => !['build', 'cli', 'sim'].includes(name));
  const sources = [...folders.map((name) => `js/${name}`), 'bridge', 'ui'].flatMap((folder) =>
    Object.values(readFiles(join(ROOT, folder))),
  );
  const imported = new Set(
    [...sources.join('\n').matchAll(/ from '((?:@[\w-]+\/)?\w[\w-]*)['/]/g)].map(([, name]) => name),
  );
  expect(imported).toContain('zod');
  for (const name of imported) expect(released['taskui/dist/licenses/third-party.txt']).toContain(`${name} `);
});
