import { once } from 'node:events';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { play } from '../cli/run';
import { watch } from './watcher';

const JSON_TYPE = { 'content-type': 'application/json' };

async function statusOf(address: string, path: string, headers = {}, body?: string) {
  const [response] = await once(
    request(address, { path, headers, method: body ? 'POST' : 'GET' }).end(body),
    'response',
  );
  response.destroy();
  return response.statusCode;
}

test('only its own page may run Lua or watch', async () => {
  const address = await play();
  const { hostname, port, origin } = new URL(address);
  const playground = await watch(address);
  const run = (word: string, headers: object) =>
    statusOf(
      address,
      '/actions',
      { ...JSON_TYPE, ...headers },
      JSON.stringify({ type: 'lua', code: `print('${word}')` }),
    );

  expect(hostname).toBe('127.0.0.1');
  for (const headers of [{ host: `rebound.test:${port}` }, { origin: 'http://other.test' }, { origin: 'null' }]) {
    expect(await run('foreign', headers)).toBe(403);
    expect(await statusOf(address, '/updates', headers)).toBe(403);
  }
  expect(await run('foreign', { 'content-type': 'text/plain' })).toBe(415);
  expect(await run('own', { origin })).toBe(204);
  await playground.prints('own');
  expect(playground.lines).not.toContain('foreign');
});

test('it serves the built pages and no other file', async () => {
  const address = await play();
  expect(await statusOf(address, '/ui/theme.css?v=1')).toBe(200);
  const outside = ['/package.json', '/dist/node/cli.js', '/dist/ui/../../LICENSE', '/dist/ui/..%2f..%2fLICENSE'];
  for (const path of [...outside, '/dist/ui/..\\..\\LICENSE', '/dist/ui/absent.js']) {
    expect(await statusOf(address, path), path).toBe(404);
  }
});

test('a mistake is reported, and the playground carries on', async () => {
  const address = await play();
  const playground = await watch(address);
  for (const body of ['{', '{"type":"nonsense"}', '{"type":"revive","seat":4}']) {
    expect(await statusOf(address, '/actions', JSON_TYPE, body)).toBe(400);
  }
  await playground.send({ type: 'heist', name: 'paper_round' });
  const mistakes = [
    [{ type: 'lua', code: 'if then' }, "near 'then'"],
    [{ type: 'lua', code: 'error("my own")' }, 'my own'],
    [{ type: 'lua', code: 'while true do end' }, 'endless loop'],
    [{ type: 'console', line: 'frobnicate' }, 'No such command: frobnicate'],
    [{ type: 'logout', seat: 0 }, 'need a framework'],
    [{ type: 'kill', seat: 3 }, 'There is no player 4'],
    [{ type: 'heist', name: '..' }, 'There is no example'],
    [{ type: 'deleteEntity', seat: 0, handle: 5 }, 'no longer exists'],
    [{ type: 'move', seat: 0, coords: '1, 2' }, 'three numbers'],
    [{ type: 'netEvent', seat: 0, name: 'any', args: '{bags = ' }, 'in Lua or JSON'],
  ] as const;
  for (const [action, message] of mistakes) {
    await playground.send(action);
    await playground.prints(message);
  }
  await playground.send({ type: 'lua', code: "CreateThread(function() Wait(100) print('later') end) return 6 * 7" });
  await playground.prints('Lua returned 42');
  await playground.prints('later');
});
