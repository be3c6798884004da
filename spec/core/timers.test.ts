import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createHarness } from '../engine/harness';

test('a clock ends within a tick of its deadline, after any changes and hitches', () => {
  const change = fc.record({ waitMs: fc.nat(3000), tenths: fc.integer({ min: -20, max: 100 }) });
  fc.assert(
    fc.property(fc.array(change, { maxLength: 15 }), (changes) => {
      const { api, create, advance, clock, called } = createHarness();
      create({ maxTime: 100 });
      let endsAt = 100_000;
      for (const { waitMs, tenths } of changes) {
        advance(waitMs, 700);
        endsAt += tenths * 100;
        expect(api.AddTime('job', tenths / 10)).toBe(Math.ceil((endsAt - clock.now()) / 1000));
      }
      advance(endsAt - clock.now() - 1, 5000);
      expect([api.GetTime('job'), called()]).toEqual([1, []]);
      advance(1);
      expect([api.GetTime('job'), called()]).toEqual([0, ['onTimerEnd(job)']]);
    }),
    { seed: 12 },
  );
});

test('a list without a clock reads 0, and only adding time starts one', () => {
  const { api, create, advance, called } = createHarness();
  create();
  expect([api.GetTime('job'), api.SetTime('job', 0), api.DeductTime('job', 5), called()]).toEqual([0, 0, 0, []]);
  expect(api.DeductTime('job', -2)).toBe(2);
  advance(2000);
  expect(called()).toEqual(['onTimerEnd(job)']);
});

test('a clock that is taken to 0 fires before the call returns, once for each run', () => {
  const { api, create, called } = createHarness();
  create({ maxTime: 30 });
  expect([api.SetTime('job', -4), called().length]).toEqual([0, 1]);
  expect([api.AddTime('job', -4), called().length]).toEqual([0, 1]);
  expect([api.SetTime('job', 0.0001), api.DeductTime('job', 1), called().length]).toEqual([1, 0, 2]);
});

test('task timers run whatever the status, and those of one tick fire in deadline order', () => {
  const { api, create, complete, advance, called } = createHarness();
  create({ maxTime: 2 });
  api.SetTaskTimer('job', 'x', 3);
  api.SetTaskTimer('job', 'z', 1);
  complete('z');
  advance(9000, 9000);
  expect(called()).toEqual(['onTaskTimerEnd(job,z)', 'onTimerEnd(job)', 'onTaskTimerEnd(job,x)']);
  expect([api.GetTaskTime('job', 'x'), api.Get('job').objectives[0].status]).toEqual([undefined, 'pending']);
});

test('clearing a task timer is silent, and deducting all of it is an expiry', () => {
  const { api, create, advance, called } = createHarness();
  create();
  expect([api.AddTaskTime('job', 'x', 5), api.DeductTaskTime('job', 'x', 5)]).toEqual([false, false]);
  for (const id of ['x', 'y', 'z']) api.SetTaskTimer('job', id, 4);
  expect([api.ClearTaskTimer('job', 'x'), api.SetTaskTimer('job', 'y', -1)]).toEqual([true, true]);
  expect([api.AddTaskTime('job', 'z', 6), api.DeductTaskTime('job', 'z', 10)]).toEqual([10, 0]);
  advance(20_000);
  expect(called()).toEqual(['onTaskTimerEnd(job,z)']);
});

test('a list that is destroyed in the tick in which it was due fires nothing', () => {
  const { api, create, callback, advance, heard, clock } = createHarness();
  api.Create({ id: 'first', maxTime: 1, onTimerEnd: callback(() => api.Destroy('job')) });
  create({ maxTime: 1 });
  advance(1000);
  expect([heard, clock.sleepers.size]).toEqual([['TimerEnd(first)', 'Destroy(job)'], 0]);
});

test('Pause freezes every timer, also those set meanwhile', () => {
  const { api, create, advance, called } = createHarness();
  create({ maxTime: 10 });
  advance(2500);
  expect([api.Pause('job'), api.Pause('job'), api.AddTime('job', 1)]).toEqual([true, true, 9]);
  api.AddTask('job', { id: 'late', timer: { timeLeft: 3 } });
  advance(60_000);
  expect([api.GetTime('job'), api.GetTaskTime('job', 'late'), called()]).toEqual([9, 3, []]);
  api.Resume('job');
  advance(8450);
  expect(called()).toEqual(['onTaskTimerEnd(job,late)']);
  advance(50);
  expect(called()).toHaveLength(2);
});

test('a timer that is paused between its deadline and its tick still fires', () => {
  const { api, create, advance, called, clock } = createHarness();
  create({ maxTime: 1 });
  clock.stall(1020);
  api.Pause('job');
  api.Resume('job');
  advance(50);
  expect(called()).toEqual(['onTimerEnd(job)']);
});

test('a clock of a year ends on time', () => {
  const { create, advance, called } = createHarness();
  const year = 365 * 86_400;
  create({ maxTime: year });
  advance(year * 1000 - 1, 3_000_000);
  expect(called()).toEqual([]);
  advance(1);
  expect(called()).toEqual(['onTimerEnd(job)']);
});
