import { defineConfig } from 'vitest/config';
import { IN_PROCESS, ROOT, SLOW } from './vitest.suites.ts';

// The main process only waits, so it needs no core of its own.
export default defineConfig({
  test: { root: ROOT, maxWorkers: '100%', projects: [{ test: IN_PROCESS }, { test: SLOW }] },
});
