import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { tokenize } from '../../ui/model/tokens';
import { ROOT } from './harness';

const read = (file: string) => readFileSync(new URL(file, ROOT), 'utf8');
const manual = read('docs/theming.md');

it('lists every variable of theme.css with its default', () => {
  const pairs = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, name, value]) => [name, value]);
  const declared = pairs(read('ui/theme.css'), /^ {2}(--[\w-]+): ([^;]+);/gm);
  expect(declared).not.toEqual([]);
  expect(pairs(manual, /^\| `(--[\w-]+)` +\| `([^`]+)`/gm)).toEqual(declared);
});

it('names as key caps only what is drawn as one', () => {
  const keys = manual
    .match(/^\| `\[[A-Z].*/gm)
    ?.join('')
    .match(/\[.+?\]/g);
  expect(keys?.filter((key) => !tokenize(key)[0]?.key)).toEqual([]);
});
