// The first step of `npm start` and `npm test`. Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** @param {[string, { version: string, optional?: boolean }]} entry */
function isMissing([folder, locked]) {
  // Most optional packages are binaries for other platforms.
  if (folder === '' || locked.optional) return false;
  const manifest = `${folder}/package.json`;
  return !existsSync(manifest) || readJson(manifest).version !== locked.version;
}

if (Number.parseInt(process.versions.node, 10) < 20) {
  console.error(`taskui needs Node 20 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

if (Object.entries(readJson('package-lock.json').packages).some(isMissing)) {
  console.log('Installing dependencies...');
  // Without scripts, or `prepare` would build and the caller build again. Windows finds npm only through a shell.
  const install = spawnSync('npm install --include=dev --no-save --ignore-scripts', { shell: true, stdio: 'inherit' });
  process.exitCode = install.status ?? 1;
}
