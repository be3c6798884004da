import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { QUICK, RESOURCE_SOURCES, ROOT } from './vitest.suites.ts';

/** Tests read these from the disk, so no import tells vitest that they matter. */
const READ_BY_TESTS = ['docs', 'examples', 'README.md', 'js/sim/stand-ins', 'js/sim/runtimes/lua/prelude'];

const globsOf = (path: string) => {
  const escaped = join(ROOT, path)
    .replaceAll('\\', '/')
    .replace(/[[\](){}*?!]/g, '\\$&');
  return [escaped, `${escaped}/**`];
};

export default defineConfig({
  test: {
    ...QUICK,
    maxWorkers: '100%',
    globalSetup: 'spec/vitest.build.ts',
    forceRerunTriggers: [...RESOURCE_SOURCES, ...READ_BY_TESTS].flatMap(globsOf),
  },
});
