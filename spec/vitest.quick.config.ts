import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { IN_PROCESS, RELEASE_TESTS, RESOURCE_SOURCES, ROOT } from './vitest.suites.ts';

/** Tests read these from the disk, so no import tells vitest that they matter. */
const READ_BY_TESTS = ['docs', 'examples', 'README.md', 'js/sim/stand-ins', 'js/sim/runtimes/lua/prelude'];

const globsOf = (path: string) => {
  const escaped = join(ROOT, path)
    .replaceAll('\\', '/')
    .replace(/[[\](){}*?!]/g, '\\$&');
  return [escaped, `${escaped}/**`];
};

/** As in `npm run test:watch -- spec/bridge`. */
const namesTests = process.argv.some((word) => /^(\.[\\/])?spec([\\/](?!vitest)|$)/.test(word));

const ON_SOURCE = { exclude: [...IN_PROCESS.exclude, ...RELEASE_TESTS] };
const WITH_RELEASE = {
  globalSetup: 'spec/vitest.build.ts',
  forceRerunTriggers: [...RESOURCE_SOURCES, ...READ_BY_TESTS].flatMap(globsOf),
};

export default defineConfig({
  test: { ...IN_PROCESS, maxWorkers: '100%', ...(namesTests ? WITH_RELEASE : ON_SOURCE) },
});
