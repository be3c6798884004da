import { describe, expect, test } from 'vitest';
import { createServer, type Server } from './happenings';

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
