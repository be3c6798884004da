import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, writeFiles } from './folders';

export const tool = (path: string) => join(ROOT, 'node_modules', path);

/**
 * Installs the files that `npm pack` would pack into a project, with the package's dependencies and the named
 * tools linked from this checkout, so that no registry is needed.
 */
export function installPackage(project: string, tools: string[] = []) {
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  // From a copy without scripts: npm 10 runs `prepare` even when told not to, which would rebuild under other tests.
  const source = join(project, 'node_modules', '.source');
  for (const path of manifest.files) cpSync(join(ROOT, path), join(source, path), { recursive: true });
  writeFiles(source, {
    'package.json': JSON.stringify({ ...manifest, scripts: {} }),
    '.gitignore': readFileSync(join(ROOT, '.gitignore')),
  });
  const report = JSON.parse(execSync('npm pack --dry-run --json', { cwd: source, encoding: 'utf8' }));
  const [{ files }] = Object.values(report) as [{ files: { path: string }[] }];

  const installed = join(project, 'node_modules', manifest.name);
  for (const { path } of files) cpSync(join(source, path), join(installed, path));
  for (const name of [...Object.keys(manifest.dependencies), ...tools]) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(tool(name), link, 'junction');
  }
  return { bin: join(installed, manifest.bin[manifest.name]) };
}
