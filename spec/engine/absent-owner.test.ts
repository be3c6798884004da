// The timers of a list that persists, while its owner is stopped and as it starts again.
import { describe, expect, test } from 'vitest';
import { afterCrash, createServer, type Server } from './happenings';

function stopped(fields: object = {}) {
  const server = createServer({ running: [] });
  server.create({ persist: true, maxTime: 10, ...fields });
  server.stopResource('job');
  return server;
}

const NO_CALLBACKS = { onTimerEnd: false, onTaskTimerEnd: false, onComplete: false };

test.each(['once', 'twice', 'with the server'])(
  'after its owner has stopped %s, a timer waits for the callback that it had',
  (how) => {
    const first = stopped();
    if (how === 'twice') for (const step of [first.startResource, first.stopResource]) step('job');
    first.advance(1000);
    const { api, startResource, advance, noted, heard } = how === 'with the server' ? afterCrash(first) : first;
    startResource('job');
    advance(20_000);
    expect(heard).toEqual([]);
    api.Update('job', { onTimerEnd: noted('clock') });
    advance(50);
    expect(heard).toEqual(['TimerEnd(job)', 'clock(job)']);
  },
);

describe('a timer that ran out while the owner was stopped', () => {
  test('waits for it though there never was a callback, since it may listen to the event', () => {
    const { startResource, advance, heard } = stopped(NO_CALLBACKS);
    advance(60_000);
    startResource('job');
    expect(heard).toEqual([]);
    advance(30_000);
    expect(heard).toEqual(['TimerEnd(job)']);
  });

  test.each<[string, (server: Server) => unknown]>([
    ['the start of another resource', ({ startResource }) => startResource('guest')],
    ['an Update with no callback', ({ api }) => api.Update('job', { title: 'Later' })],
  ])('is not let go by %s', (_, happen) => {
    const server = stopped();
    server.advance(10_000);
    happen(server);
    server.advance(60_000);
    expect(server.heard).toEqual([]);
  });

  test('is not overtaken by a later one', () => {
    const { api, startResource, advance, heard } = stopped(NO_CALLBACKS);
    advance(10_000);
    startResource('job');
    api.SetTaskTimer('job', 'x', 1);
    advance(30_000);
    expect(heard).toEqual(['TimerEnd(job)', 'TaskTimerEnd(job,x)']);
  });

  test('fires nothing once an earlier callback has destroyed the list', () => {
    const { api, callback, advance, heard } = stopped();
    api.SetTaskTimer('job', 'x', 20);
    advance(20_000);
    api.Update('job', { onTimerEnd: callback((id) => api.Destroy(id)) });
    advance(50);
    expect(heard).toEqual(['TimerEnd(job)', 'Destroy(job)']);
  });

  test('does not fire again though the server dies in that tick', () => {
    const old = stopped();
    old.advance(20_000);
    old.api.Update('job', { onTimerEnd: old.noted('clock') });
    old.advance(50);
    const { advance, heard } = afterCrash(old, 0, { running: ['job'] });
    advance(60_000);
    expect([old.called(), heard]).toEqual([['clock(job)'], []]);
  });
});

test('the stop of another resource holds up no timer', () => {
  const { api, stopResource, advance, heard } = createServer();
  api.Create({ id: 'job', persist: true, maxTime: 5 });
  stopResource('guest');
  advance(5000);
  expect(heard).toEqual(['TimerEnd(job)']);
});

test('a list that a listener destroys while its owner stops is announced once', () => {
  const { api, listeners, stopResource, heard } = createServer();
  for (const id of ['first', 'second']) api.Create({ id });
  listeners.set('Destroy', () => api.Destroy('second'));
  stopResource('job');
  expect(heard).toEqual(['Destroy(first)', 'Destroy(second)']);
});
