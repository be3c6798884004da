import { describe, expect, test } from 'vitest';
import { createServer, type Server } from '../engine/happenings';
import { steps } from '../engine/harness';

describe('a timer that is due, and whose tick has not come', () => {
  function due() {
    const server = createServer();
    server.create({ maxTime: 1 });
    server.api.SetTaskTimer('job', 'x', 1);
    server.clock.stall(1020);
    return server;
  }

  test.each<[string, (api: Server['api']) => unknown, string]>([
    ['SetTime', (api) => api.SetTime('job', 0), 'onTimerEnd(job)'],
    ['DeductTime', (api) => api.DeductTime('job', 5), 'onTimerEnd(job)'],
    ['DeductTaskTime', (api) => api.DeductTaskTime('job', 'x', 5), 'onTaskTimerEnd(job,x)'],
  ])('fires before %s takes it to 0, and not again', (_, call, fired) => {
    const { api, advance, called } = due();
    expect([call(api), called()]).toEqual([0, [fired]]);
    advance(1000);
    expect(called().sort()).toEqual(['onTaskTimerEnd(job,x)', 'onTimerEnd(job)']);
  });

  test('is frozen by Pause, and fires after Resume', () => {
    const { api, advance, called } = due();
    api.Pause('job');
    advance(5000);
    expect(called()).toEqual([]);
    api.Resume('job');
    advance(50);
    expect(called()).toEqual(['onTimerEnd(job)', 'onTaskTimerEnd(job,x)']);
  });
});

test('timers with one deadline fire in the order in which they were set', () => {
  const { api, advance, heard } = createServer();
  const ids = [...'abcdefg'];
  for (const id of ids) api.Create({ id, maxTime: 1 });
  advance(1000);
  expect(heard).toEqual(ids.map((id) => `TimerEnd(${id})`));
});

test.each<[string, (api: Server['api']) => unknown]>([
  ['SetTaskTimer to 0', (api) => api.SetTaskTimer(api.Create({ objectives: steps('x') }), 'x', 0)],
  ['a maxTime of 0', (api) => api.Create({ maxTime: 0 })],
  ['a negative maxTime', (api) => api.Create({ maxTime: -5 })],
])('%s starts no timer', (_, call) => {
  const { api, advance, heard } = createServer();
  expect(call(api)).toBeTruthy();
  advance(1000);
  expect(heard).toEqual([]);
});

test('a timer can be set to 365 days, and no further', () => {
  const { api, create } = createServer();
  const year = 365 * 86_400;
  create();
  expect([api.SetTime('job', year), api.AddTime('job', 1), api.GetTime('job')]).toEqual([year, 0, year]);
});

test('the server is not woken while a clock runs down', () => {
  const { create, advance, clock } = createServer();
  create({ maxTime: 5 });
  advance(100);
  expect([...clock.sleepers].map(({ at }) => at > 1000)).toEqual([true]);
});
