import { expect, test } from 'vitest';
import { createHud } from './harness';

test.each([
  ['any', 'A crew member went down'],
  ['all', 'The whole crew went down'],
])('failOnDown = %s says which it was', (failOnDown, reason) => {
  const { api, source, advance, server, lists } = createHud();
  api.Show(api.Create({ failOnDown, objectives: [{ id: 'a' }] }), source);
  advance(100);
  server.deadPeds.add(source);
  advance(2000);
  expect(lists()[0]?.outcome).toEqual({ kind: 'failed', reason });
});

test('a run that was idle says so', () => {
  const { api, source, advance, lists } = createHud();
  api.Define('shop', { cooldown: 60, failWhenIdle: 2, objectives: [{ id: 'a' }] });
  api.Start('shop', source);
  advance(2200);
  expect(lists()[0]?.outcome).toEqual({ kind: 'failed', reason: 'No progress for too long' });
});
