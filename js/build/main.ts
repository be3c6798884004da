import { rm } from 'node:fs/promises';
import { buildPackage } from './package';
import { buildResource } from './resource';

if (process.argv.includes('--resource')) await buildResource();
else {
  await rm('dist', { recursive: true, force: true });
  await Promise.all([buildResource(), buildPackage()]);
}
