// What the quick loop builds and runs.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SPEC = join(ROOT, 'spec');

export const RESOURCE_SOURCES = [
  ...['build', 'cfx', 'client', 'core', 'engine', 'hud', 'server', 'shared'].map((folder) => `js/${folder}`),
  ...['generate', 'src', 'check-build.lua'].map((name) => `lua-shims/${name}`),
  'bridge',
  'fxmanifest.lua',
  'ui',
];

/** A test's text with that of the helpers under spec that it imports, less imports of types. */
function codeOf(file: string, seen = new Set<string>()): string {
  if (seen.has(file) || !file.startsWith(SPEC) || !existsSync(file)) return '';
  seen.add(file);
  const code = readFileSync(file, 'utf8').replace(/^import type [^;]*;/gm, '');
  const imported = Array.from(code.matchAll(/^import [^;]*?'(\.[^']+)';/gm), ([, name]) => `${name}.ts`);
  return [code, ...imported.map((name) => codeOf(resolve(dirname(file), name), seen))].join('\n');
}

function isSlow(file: string): boolean {
  const code = codeOf(join(ROOT, file));
  const startsProgram = /from '(node:child_process|playwright-core|typescript)'/.test(code);
  const needsPackage = file.startsWith('spec/cli/') || code.includes('dist/node');
  const searchesOnSimulator = code.includes("from 'fast-check'") && code.includes('/js/sim');
  return startsProgram || needsPackage || searchesOnSimulator;
}

const TESTS = readdirSync(SPEC, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.test.ts'))
  .map((file) => `spec/${file.replaceAll('\\', '/')}`);

const SLOW_TESTS = TESTS.filter(isSlow);

/** These need the assembled resource, mostly to run it on the simulator. The others call the source. */
export const RELEASE_TESTS = TESTS.filter((file) =>
  /\/js\/(sim|playground)|release\/taskui/.test(codeOf(join(ROOT, file))),
);

const COMMON = {
  root: ROOT,
  // The longest tests take 40 s on a slow machine.
  testTimeout: 180_000,
  hookTimeout: 180_000,
};

export const SLOW = { ...COMMON, name: 'slow', include: SLOW_TESTS };

/** These share their modules, because loading the simulator anew costs more than most files do. So none may mock one. */
export const IN_PROCESS = {
  ...COMMON,
  name: 'in-process',
  include: ['spec/**/*.test.ts'],
  exclude: SLOW_TESTS,
  isolate: false,
};
