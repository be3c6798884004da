import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { upgradeMissions } from '../../js/cli/missions';
import { folderWith, ROOT, readFiles, writeFiles } from './folders';

const SHIPPED = join(ROOT, 'examples', 'taskui_missions');
const OLD = readFiles(join(ROOT, 'spec', 'fixtures', '1.2.0', 'taskui_missions'));
const NEW = readFiles(SHIPPED);

function serverWith(files: Record<string, string>) {
  const resources = folderWith();
  const installed = join(resources, '[jobs]', 'taskui_missions');
  writeFiles(installed, files);
  return { installed, upgrade: () => upgradeMissions(resources, SHIPPED).join('\n') };
}

test('an upgrade neither changes, adds nor restores a mission, and offers each of its own', () => {
  const { 'missions/daily_taxi.lua': _deleted, ...kept } = OLD;
  const { installed, upgrade } = serverWith({ ...kept, 'missions/tutorial.lua': '-- edited', 'missions/mine.lua': '' });
  const before = readFiles(join(installed, 'missions'));
  upgrade();
  expect(upgrade()).toContain('yet: daily_task.lua, daily_taxi.lua, delivery.lua, mining.lua, store_robbery.lua\n');
  expect(readFiles(join(installed, 'missions'))).toEqual(before);
  expect(readFiles(installed)).toMatchObject({
    'fxmanifest.lua': NEW['fxmanifest.lua'],
    'unset_words.lua': NEW['unset_words.lua'],
    'available/tutorial.lua': NEW['missions/tutorial.lua'],
    'available/daily_taxi.lua': NEW['available/daily_taxi.lua'],
  });
});

test.each(["client_script 'mine.lua'", 'dependency "my_jobs"'])('a manifest with %s is kept', (line) => {
  const manifest = `${OLD['fxmanifest.lua']}${line}\n`;
  const { installed, upgrade } = serverWith({ ...OLD, 'fxmanifest.lua': manifest });
  expect(upgrade()).toContain('Kept your edited fxmanifest.lua');
  expect(readFiles(installed)).toMatchObject({
    'fxmanifest.lua': manifest,
    'fxmanifest.lua.new': NEW['fxmanifest.lua'],
  });
});

test('a failure says what happened, and leaves the manifest and the missions', () => {
  const files = { ...OLD, available: 'a file in the way' };
  const { installed, upgrade } = serverWith(files);
  expect(upgrade).toThrow('could not be upgraded. Your missions are unchanged');
  expect(readFiles(installed)).toEqual(files);
});

test('a server without the resource gets none, and a link to one is left alone', () => {
  const [resources, elsewhere] = [folderWith(), folderWith(OLD)];
  expect([upgradeMissions(resources, SHIPPED), readdirSync(resources)]).toEqual([[], []]);
  symlinkSync(elsewhere, join(resources, 'taskui_missions'), 'junction');
  expect(upgradeMissions(resources, SHIPPED).join()).toContain('is a link');
  expect(readFiles(elsewhere)).toEqual(OLD);
});
