import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { API } from '../../js/shared/api/table';
import { startServer } from '../support/server';

const [{ text: bundle }] = buildSync({
  stdin: {
    contents: "import { TaskUI } from './dist/node/sdk.js'; globalThis.TaskUI = TaskUI;",
    resolveDir: fileURLToPath(new URL('../..', import.meta.url)),
  },
  ...{ bundle: true, minify: true, write: false },
}).outputFiles;

async function withSdk() {
  const server = await startServer({ invokerBug: true });
  server.sim.start('typed', { serverJs: `${bundle}; globalThis.heard = [];` });
  return { ...server, js: (code: string) => server.sim.js('typed', code) };
}

test('it has every function, in under 2 KB', async () => {
  const { js } = await withSdk();
  expect(js('return Object.keys(TaskUI)')).toEqual([...Object.keys(API), 'SetHidden', 'on']);
  expect(bundle.length).toBeLessThan(2000);
});

test('its lists belong to its resource, and its callbacks outlive a restart of taskui', async () => {
  const { sim, js } = await withSdk();
  js(`TaskUI.Create({ id: 'ts', title: undefined, maxTime: 2, onTimerEnd: async (id) => { heard.push(id); } })`);
  sim.restart('taskui');
  expect(js(`return [TaskUI.Get('ts').owner, TaskUI.Get('no') === undefined]`)).toEqual(['typed', true]);
  sim.advance(2000);
  expect([js('return heard'), sim.console]).toEqual([['ts'], []]);
});

test('Create with no data is not taken for a slip', async () => {
  const { sim, js } = await withSdk();
  expect([js('return TaskUI.Exists(TaskUI.Create())'), sim.console]).toEqual([true, []]);
});

test('a subscription ends by the function that it gave, and no other does', async () => {
  const { js } = await withSdk();
  const code = `const listener = (...args) => heard.push(args.join());
    const [stop] = [TaskUI.on('statusChange', listener), TaskUI.on('statusChange', listener)];
    TaskUI.Create({ id: 1, objectives: [{ id: 2 }] });
    TaskUI.SetStatus(1, 2, 'active');
    stop();
    TaskUI.SetStatus(1, 2, 'failed');
    return heard;`;
  expect(js(code)).toEqual(['1,2,active,pending', '1,2,active,pending', '1,2,failed,active']);
});

test('while taskui is stopped, a call gives its refused result and says why, once', async () => {
  const { sim, js } = await withSdk();
  sim.stop('taskui');
  expect(js('return [TaskUI.Exists(1), TaskUI.AddTime(1, 1), TaskUI.GetLists()]')).toEqual([false, 0, []]);
  expect(sim.console).toEqual([expect.stringMatching(/^\[taskui\] typed: Exists: .*is taskui running/)]);
});

test("in a client script it makes the player's own lists, hears of them, and carries on after a restart", async () => {
  const { sim, join } = await startServer({ folder: 'hud' });
  sim.start('typed', {
    clientJs: `${bundle}; globalThis.heard = []; TaskUI.on('activeTask', (id, task) => heard.push(id + ' ' + task));`,
  });
  const player = join();
  const job = `heard.length = 0;
    TaskUI.Show(TaskUI.Create({ id: 'own', objectives: [{ id: 'a' }], onFail: (id, reason) => heard.push(reason) }));`;
  for (let start = 0; start < 2; start++) {
    player.js('typed', job);
    sim.advance(100);
    expect(player.js('typed', "return [TaskUI.Fail('own', 'Seen'), heard[0], heard.includes('Seen')]")).toEqual([
      true,
      'own a',
      true,
    ]);
    sim.restart('hud');
    sim.advance(200);
  }
  expect(player.console).toEqual([]);
});
