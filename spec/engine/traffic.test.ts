import { expect, test } from 'vitest';
import { createServer, type Server } from './happenings';

/** Player 1 views the list, and player 2 does not. */
function watched() {
  const server = createServer();
  server.api.Show(server.create({ maxTime: 600 }), server.join());
  server.join();
  server.advance(50);
  server.sent.length = 0;
  return server;
}

test.each<[string, (server: Server) => unknown, number[]]>([
  ['Show to a viewer', ({ api }) => api.Show('job', 1), []],
  ['Resume of a list that runs', ({ api }) => api.Resume('job'), []],
  ['ClearTaskTimer with no timer', ({ api }) => api.ClearTaskTimer('job', 'x'), []],
  ['an Update of nothing drawn', ({ api }) => api.Update('job', { autoClose: 5 }), []],
  ['an UpdateTask of nothing', ({ api }) => api.UpdateTask('job', 'x', {}), []],
  ['Show to another', ({ api }) => api.Show('job', 2), [2]],
  ['a change, and Show to another', ({ api }) => [api.AddTime('job', 5), api.Show('job', 2)], [1, 2]],
  ['a change, and Hide', ({ api }) => [api.AddTime('job', 5), api.Hide('job', 1)], [1]],
  ['a request from a player who then drops', ({ request, drop }) => [request(1), drop(1)], []],
])('after %s, those who get a message are %j', (_, happen, expected) => {
  const server = watched();
  happen(server);
  server.advance(1000);
  expect(server.sent.map(({ to }) => to).sort()).toEqual(expected);
});

test('a client that asks learns nothing of a list that it does not view', () => {
  const { api, request, advance, sent } = watched();
  api.Update('job', { title: 'Secret' });
  for (const source of [1, 2]) request(source);
  advance(50);
  const learnt = (source: number) => JSON.stringify(sent.filter(({ to }) => to === source)).includes('Secret');
  expect([learnt(1), learnt(2)]).toEqual([true, false]);
});

test("a client's first 10 requests are each answered within a tick", () => {
  const { request, advance, sent } = watched();
  for (let count = 0; count < 11; count++) {
    request(1);
    advance(50);
  }
  expect(sent).toHaveLength(10);
});

test('a logout is told to that player alone', () => {
  const { login, roster, advance, sent } = watched();
  const source = login('a');
  advance(50);
  sent.length = 0;
  roster.unloaded(source);
  advance(50);
  expect(sent.map(({ to }) => to)).toEqual([source]);
});
