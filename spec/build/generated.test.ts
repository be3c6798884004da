import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generatedFiles } from '../../js/build/generated';
import { API } from '../../js/shared/api/table';

test.each([...generatedFiles()])('%s is what `npm run generate` writes', (path, text) => {
  expect(readFileSync(path, 'utf8')).toBe(text);
});

test("the release's annotations declare every function, and every type that they name", () => {
  const annotations = readFileSync('release/taskui/lua-shims/types.lua', 'utf8');
  const found = (pattern: RegExp) => Array.from(annotations.matchAll(pattern), ([, name]) => name);
  expect(found(/^function TaskUI\.(\w+)/gm)).toEqual(Object.keys(API));
  const declared = found(/^---@(?:class|alias) (TaskUI\.\w+)/gm);
  expect(found(/[ {(](TaskUI\.\w+)\b(?!\()/g).filter((name) => !declared.includes(name))).toEqual([]);
});
