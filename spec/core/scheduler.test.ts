import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Scheduler } from '../../js/core/scheduler';
import { fakeClock } from '../engine/harness';

const rethrow = (error: unknown) => {
  throw error;
};

test('scheduler ring in deadline order, on one timer, whatever is cancelled', () => {
  const plans = fc.array(fc.record({ ms: fc.nat(400), cancelled: fc.boolean() }), { maxLength: 80 });
  fc.assert(
    fc.property(plans, fc.integer({ min: 1, max: 500 }), (plan, step) => {
      const clock = fakeClock();
      const scheduler = new Scheduler(clock, rethrow);
      const rung: number[] = [];
      const made = plan.map(({ ms }, index) =>
        scheduler.after(ms, () => {
          expect(clock.now() - ms).toBeGreaterThanOrEqual(0);
          expect(clock.now() - ms).toBeLessThanOrEqual(step);
          rung.push(index);
        }),
      );
      for (const [index, { cancelled }] of plan.entries()) if (cancelled) scheduler.cancel(made[index]);
      expect(clock.sleepers.size).toBe(plan.some(({ cancelled }) => !cancelled) ? 1 : 0);
      clock.advance(1000, step);
      const kept = [...plan.entries()].filter(([, { cancelled }]) => !cancelled);
      expect(rung).toEqual(kept.sort(([, a], [, b]) => a.ms - b.ms).map(([index]) => index));
      expect(clock.sleepers.size).toBe(0);
    }),
    { seed: 11 },
  );
});

test('a timer that wakes early rings nothing, and is armed again', () => {
  const clock = fakeClock();
  const hasty = { ...clock, wakeIn: (ms: number, wake: () => void) => clock.wakeIn(ms / 2, wake) };
  const rungAt: number[] = [];
  new Scheduler(hasty, rethrow).after(1000, () => rungAt.push(clock.now()));
  clock.advance(2000);
  expect(rungAt).toEqual([1000]);
});

test('an alarm that sets itself again rings once a tick, and one that throws stops no other', () => {
  const clock = fakeClock();
  const errors: unknown[] = [];
  const scheduler = new Scheduler(clock, (error) => errors.push(error));
  let rings = 0;
  const again = () => scheduler.after(0, () => [rings++, again()]);
  scheduler.after(0, () => rethrow('broken'));
  again();
  clock.advance(150);
  expect([rings, errors]).toEqual([3, ['broken']]);
});
