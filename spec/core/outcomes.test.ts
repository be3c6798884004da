import { describe, expect, test } from 'vitest';
import { afterCrash, createServer } from '../engine/happenings';

function withList(fields: object = {}) {
  const server = createServer();
  server.create({ maxTime: 10, onFail: server.noted('onFail'), ...fields });
  return server;
}

describe('Fail', () => {
  test('raises its event and then its callback, once', () => {
    const { api, heard } = withList();
    expect([api.Fail('job', 'Spotted'), api.Fail('job', 'Again'), api.Fail('gone')]).toEqual([true, false, false]);
    expect(heard).toEqual(['Fail(job,Spotted)', 'onFail(job,Spotted)']);
    expect(api.Get('job').outcome).toBe('failed');
  });

  test('stops every timer where it is, and nothing makes one run or fire again', () => {
    const { api, advance, called, clock } = withList();
    api.SetTaskTimer('job', 'x', 5);
    advance(2000);
    api.Fail('job');
    api.Pause('job');
    api.Resume('job');
    advance(60_000);
    expect([api.GetTime('job'), api.GetTaskTime('job', 'x'), clock.sleepers.size]).toEqual([8, 3, 0]);
    expect([api.AddTime('job', 2), api.SetTaskTimer('job', 'y', 1), api.DeductTaskTime('job', 'x', 9)]).toEqual([
      10,
      true,
      0,
    ]);
    advance(60_000);
    expect([api.GetTime('job'), api.SetTime('job', 0), called()]).toEqual([10, 0, ['onFail(job)']]);
  });

  test('leaves no objective active, and no way to complete', () => {
    const { api, complete, called } = withList();
    api.Fail('job');
    api.SetStatus('job', 'y', 'active');
    expect(api.Get('job')).not.toHaveProperty('activeTask');
    complete('x', 'y', 'z');
    expect([called(), api.Get('job').outcome]).toEqual([['onFail(job)'], 'failed']);
  });

  test('is too late for a list that has completed, even from the last status change', () => {
    const { api, complete, listeners, called } = withList();
    complete('x', 'y');
    const answers: unknown[] = [];
    listeners.set('StatusChange', () => answers.push(api.Fail('job')));
    complete('z');
    expect([answers, called(), api.Get('job').outcome]).toEqual([[false], ['onComplete(job)'], 'complete']);
  });

  test('silences a timer that was due in the same tick', () => {
    const { api, callback, advance, called } = withList();
    api.Update('job', { onTaskTimerEnd: callback(() => api.Fail('job')) });
    api.SetTaskTimer('job', 'x', 9.99);
    advance(20_000);
    expect(called()).toEqual(['onFail(job)']);
  });

  test('starts autoClose', () => {
    const { api, advance } = withList({ autoClose: 3 });
    api.Fail('job');
    advance(2950);
    expect(api.Exists('job')).toBe(true);
    advance(50);
    expect(api.Exists('job')).toBe(false);
  });
});

describe('failOnTimeout', () => {
  type Server = ReturnType<typeof withList>;
  test.each([
    ['runs out', (server: Server) => server.advance(10_000)],
    ['is set to 0', (server: Server) => server.api.SetTime('job', 0)],
    ['is deducted to 0', (server: Server) => server.api.DeductTime('job', 99)],
  ])('fails a list after onTimerEnd when its clock %s', (_, end) => {
    const server = withList({ failOnTimeout: true });
    end(server);
    expect(server.heard).toEqual(['TimerEnd(job)', 'onTimerEnd(job)', 'Fail(job)', 'onFail(job)']);
  });

  test.each([
    ['adds time', ({ api }: Server) => api.AddTime('job', 60)],
    ['completes the list', ({ complete }: Server) => complete('x', 'y', 'z')],
    ['takes the rule away', ({ api }: Server) => api.Update('job', { failOnTimeout: false })],
    ['makes a new list with the id', ({ create }: Server) => create()],
  ])('does not when onTimerEnd %s', (_, react) => {
    const server = withList({ failOnTimeout: true });
    server.api.Update('job', { onTimerEnd: server.callback(() => react(server)) });
    server.advance(20_000);
    expect(server.heard).toContain('TimerEnd(job)');
    expect(server.heard).not.toContain('Fail(job)');
  });

  test("is not about an objective's timer", () => {
    const { api, advance } = withList({ failOnTimeout: true, maxTime: 0 });
    api.SetTaskTimer('job', 'x', 1);
    advance(2000);
    expect(api.Get('job')).not.toHaveProperty('outcome');
  });

  test('waits for the owner of a list whose time ran out while the server was down', () => {
    const old = withList({ failOnTimeout: true, persist: true });
    old.advance(1000);
    const { api, advance, noted, called } = afterCrash(old, 60_000);
    advance(5000);
    expect(api.Get('job')).not.toHaveProperty('outcome');
    api.Update('job', { onFail: noted('onFail') });
    advance(50);
    expect(called()).toEqual(['onFail(job)']);
  });
});

describe("a counter's goal", () => {
  test.each([
    [0, 3, [1, 2], 'pending'],
    [0, 3, [1, 3], 'complete'],
    [0, 3, [2, 7], 'complete'],
    [0, 3, [-5], 'pending'],
    [2, 0, [1], 'pending'],
    [2, 0, [0], 'complete'],
    [2, 0, [-1], 'complete'],
    [0, 0, [4], 'pending'],
    [0, 3, [undefined, 9], 'pending'],
    [0, 3, [undefined, 3], 'complete'],
  ])('from %d to %d, set to %j, leaves the objective %s', (current, goal, values, status) => {
    const { api } = withList({ objectives: [{ id: 'x', counter: { current, goal } }] });
    for (const value of values) api.SetCounter('job', 'x', value);
    expect(api.Get('job').objectives[0]).toMatchObject({ status, counter: { goal } });
  });

  test('completes the list before the call returns, and never from Create', () => {
    const { api, heard } = withList({ objectives: [{ id: 'x', counter: { current: 1, goal: 1 } }] });
    api.IncrementCounter('job', 'x', 1);
    expect(heard).toEqual([]);
    api.IncrementCounter('job', 'x', -1);
    expect(heard).toEqual(['StatusChange(job,x,complete,pending)', 'Complete(job)', 'onComplete(job)']);
  });

  test('does not complete an objective that has failed', () => {
    const { api, called } = withList({ objectives: [{ id: 'x', status: 'failed', counter: { current: 0, goal: 1 } }] });
    api.IncrementCounter('job', 'x');
    expect([api.Get('job').objectives[0].status, called()]).toEqual(['failed', []]);
  });
});
