import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { ROOT } from './folders';

const BUILT_CLI = join(ROOT, 'dist', 'node', 'cli.js');

export function node(args: string[], cwd?: string) {
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env,
    encoding: 'utf8',
    timeout: 100_000,
  });
  return { status, stdout, stderr };
}

export const cli = (...args: string[]) => node([BUILT_CLI, ...args]);

/** Runs `play` until the test ends, and gives the address that it prints. */
export function play(args = ['--port', '0'], program = BUILT_CLI) {
  const child = spawn(process.execPath, [program, 'play', ...args]);
  const exited = once(child, 'exit');
  onTestFinished(async () => {
    child.kill();
    await exited;
  });
  return new Promise<string>((resolve, reject) => {
    child.stdout.once('data', (output) => resolve(/http:\S+/.exec(String(output))?.[0] ?? ''));
    child.stderr.once('data', (output) => reject(new Error(String(output))));
  });
}
