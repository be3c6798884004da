// The manual's links lead somewhere, and the console lines that it explains exist. spec/samples plays its code.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PAGES, read } from './samples/samples';
import { startServer } from './support/server';

test("the configuration page's server.cfg is accepted", async () => {
  const lines = Array.from(read('docs/configuration.md').matchAll(/^set (\S+) "?([^"\n]+)/gm), ([, name, value]) => [
    name,
    value,
  ]);
  const { sim, join } = await startServer({ convars: Object.fromEntries(lines) });
  expect([join().hud?.locale, sim.console]).toEqual(['fr', []]);
});

test.each(PAGES)('%s links only to files and headings that exist', (page) => {
  const anchorsOf = (path: string) =>
    Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = Array.from(read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)).filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor !== '' && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the table of examples has each of them', () => {
  const listed = Array.from(read('docs/cli.md').matchAll(/^\| \[examples\/([\w-]+)\]/gm), ([, name]) => name);
  expect(listed.sort()).toEqual(readdirSync('examples').sort());
});

test('every console line that the troubleshooting page explains is in the product', () => {
  const scripts = ['dist/server', 'dist/client', 'lua-shims'].flatMap((folder) =>
    readdirSync(folder).flatMap((name) => (/\.(js|lua)$/.test(name) ? `${folder}/${name}` : [])),
  );
  const built = [...scripts, 'js/sdk/index.ts'].map(read).join();
  const rows = Array.from(read('docs/troubleshooting.md').matchAll(/^\| (`[^|]+`) \|/gm), ([, cell]) => cell);
  const phrases = rows.flatMap((cell) => cell.slice(1, -1).split('`, `'));
  expect(phrases.length).toBeGreaterThan(15);
  expect(phrases.filter((phrase) => !built.includes(phrase))).toEqual([]);
});
