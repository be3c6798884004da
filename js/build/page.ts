import { copyFile } from 'node:fs/promises';
import { bundleScript } from './bundles';

export async function buildPage(): Promise<void> {
  await bundleScript('ui/main.ts', 'dist/ui', { target: 'chrome103' });
  await copyFile('ui/index.html', 'dist/ui/index.html');
}
