import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { expect, test } from 'vitest';

/** Runs the built kit in a Node of its own, away from the project and from vitest's handlers. */
function withKit(code: string) {
  const kit = new URL('../../dist/node/testing.js', import.meta.url);
  const script = `import { createSim } from '${kit}'; const sim = await createSim({ framework: 'qbox' }); ${code}`;
  return spawnSync(process.execPath, ['--input-type=module', '-e', script], { cwd: tmpdir(), encoding: 'utf8' });
}

test("a script's stray rejection is its own error, and does not end the process", () => {
  const { status, stdout } = withKit(`sim.start('a', { serverJs: "Promise.reject(new Error('stray'));" });
    setTimeout(() => console.log(JSON.stringify(sim.errors)), 10);`);
  expect([status, JSON.parse(stdout)]).toEqual([0, ['[a] Error: stray\n  at @a/server.js:1']]);
});

test("the host program's own rejection still ends it", () => {
  const { status, stderr } = withKit("Promise.reject(new Error('mine'));");
  expect(status).not.toBe(0);
  expect(stderr).toContain('Error: mine');
});
