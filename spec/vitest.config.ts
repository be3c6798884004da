import { defineConfig } from 'vitest/config';
import { QUICK, ROOT, SLOW } from './vitest.suites.ts';

// The main process only waits, so it needs no core of its own.
export default defineConfig({ test: { root: ROOT, maxWorkers: '100%', projects: [{ test: QUICK }, { test: SLOW }] } });
