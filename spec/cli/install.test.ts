import { existsSync, mkdirSync, readdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { install } from '../../js/cli/install';
import { folderWith, readFiles, writeFiles } from './folders';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});

function release(version: string) {
  return folderWith({
    'fxmanifest.lua': `version '${version}'\nprovide 'taskui'\n`,
    'lua-shims/check-build.lua': '',
    [`dist/server/${version}.js`]: version,
    'ui/theme.css': `/* theme ${version} */\n`,
    'ui/theme.default.css': `/* theme ${version} */\n`,
  });
}

function serverWithVersion1(category = '') {
  const resources = folderWith();
  mkdirSync(join(resources, category), { recursive: true });
  install(join(resources, category), release('1'), '1');
  return { resources, installed: join(resources, category, 'taskui') };
}

test('a first install copies the release and prints the line for server.cfg', () => {
  const [resources, files] = [folderWith(), release('1')];
  expect(install(resources, files, '1')).toContain('  ensure taskui');
  expect(readdirSync(resources)).toEqual(['taskui']);
  expect(readFiles(join(resources, 'taskui'))).toEqual(readFiles(files));
});

describe('an upgrade', () => {
  test.each([
    ['as it was', {}],
    ['with other line ends', { 'ui/theme.css': '/* theme 1 */\r\n' }],
  ])('replaces old scripts and a theme that is %s', (_, changes) => {
    const { resources, installed } = serverWithVersion1();
    writeFiles(installed, changes);
    install(resources, release('2'), '2');
    expect(readFiles(installed)).toEqual(readFiles(release('2')));
  });

  test("keeps an edited theme and the owner's own files, every time", () => {
    const { resources, installed } = serverWithVersion1();
    const own = { 'ui/theme.css': 'pink', 'ui/logo.svg': '<svg/>' };
    writeFiles(installed, own);
    install(resources, release('2'), '2');
    expect(install(resources, release('3'), '3').join('\n')).toContain('Kept your edited');
    expect(readFiles(installed)).toEqual({ ...readFiles(release('3')), ...own });
  });

  test('happens where the copy is', () => {
    const { resources, installed } = serverWithVersion1('[ui]/[hud]');
    install(resources, release('2'), '2');
    expect(readdirSync(resources)).toEqual(['[ui]']);
    expect(readFiles(installed)).toEqual(readFiles(release('2')));
  });

  test('keeps the folder name cc_lib', () => {
    const { resources, installed } = serverWithVersion1();
    renameSync(installed, join(resources, 'cc_lib'));
    expect(install(resources, release('2'), '2')).toContain('  ensure cc_lib');
    expect(readdirSync(resources)).toEqual(['cc_lib']);
  });

  test.each([0, 1])('that fails at rename %i leaves the old copy and nothing else', async (successes) => {
    const { resources } = serverWithVersion1();
    const before = readFiles(resources);
    const fs = await vi.importActual<typeof import('node:fs')>('node:fs');
    if (successes) vi.mocked(renameSync).mockImplementationOnce(fs.renameSync);
    vi.mocked(renameSync).mockImplementationOnce(() => {
      throw new Error('EBUSY');
    });
    expect(() => install(resources, release('2'), '2')).toThrow('nothing was changed: EBUSY');
    expect(readFiles(resources)).toEqual(before);
    expect(readdirSync(resources)).toEqual(['taskui']);
  });
});

test('a real cc_lib is left alone', () => {
  const resources = folderWith({ 'cc_lib/fxmanifest.lua': 'theirs' });
  install(resources, release('1'), '1');
  expect(readFiles(join(resources, 'cc_lib'))).toEqual({ 'fxmanifest.lua': 'theirs' });
  expect(existsSync(join(resources, 'taskui'))).toBe(true);
});

describe('install refuses, and changes nothing', () => {
  const ours = (at: string) => ({
    [`${at}/fxmanifest.lua`]: "provide 'taskui'",
    [`${at}/lua-shims/check-build.lua`]: '',
  });

  test.each([
    ['a missing folder', {}, 'nowhere', 'does not exist'],
    ['a file', { 'server.cfg': '' }, 'server.cfg', 'is not a folder'],
    ['the folder above resources', { 'resources/chat/a.lua': '' }, '', 'Did you mean'],
    ['a resource', { 'fxmanifest.lua': '' }, '', 'is a resource'],
    ["someone else's taskui", { 'taskui/fxmanifest.lua': "name 'taskui'" }, '', 'is not this taskui'],
    ['one in another letter case', { 'TaskUI/main.lua': '' }, '', 'is not this taskui'],
    ['one in a category', { '[a]/[b]/taskui/fxmanifest.lua': '' }, '', 'is not this taskui'],
    ['one in a neighbouring category', { '[a]/taskui/a.lua': '', '[b]/x/a.lua': '' }, '[b]', 'is not this taskui'],
    ['a file called taskui', { taskui: 'notes' }, '', 'is not this taskui'],
    ['a source checkout', { ...ours('taskui'), 'taskui/package.json': '{}' }, '', 'is a source checkout'],
    ['two copies', { ...ours('taskui'), ...ours('[a]/taskui') }, '', 'more than once'],
  ])('%s', (_, files, argument, message) => {
    const resources = folderWith(files);
    expect(() => install(join(resources, argument), release('1'), '1')).toThrow(message);
    expect(readFiles(resources)).toEqual(files);
  });

  test('a link to a copy', () => {
    const resources = folderWith();
    symlinkSync(release('1'), join(resources, 'taskui'), 'junction');
    expect(() => install(resources, release('2'), '2')).toThrow('is a link');
  });
});
