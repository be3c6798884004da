// Builds the resource before tests that run it, and again in watch mode when its source has changed.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { TestProject } from 'vitest/node';
import { RESOURCE_SOURCES, ROOT } from './vitest.suites.ts';

function build(): void {
  const args = ['--import', 'tsx', 'js/build/main.ts', '--resource'];
  if (spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' }).status === 0) return;
  // The tests that need the resource must fail, not pass on the last one that built.
  rmSync(join(ROOT, 'release'), { recursive: true, force: true });
}

function isSource(path: string): boolean {
  const name = `${relative(ROOT, path).replaceAll('\\', '/')}/`;
  return RESOURCE_SOURCES.some((source) => name.startsWith(`${source}/`));
}

export default function setUp(project: TestProject): void {
  let isStale = false;
  project.vite.watcher.on('all', (_, path) => {
    isStale ||= isSource(path);
  });
  project.onTestsRerun(() => {
    if (isStale) build();
    isStale = false;
  });
  build();
}
