import { expect, test } from 'vitest';
import { Poller } from '../../js/core/poller';
import { Scheduler } from '../../js/core/scheduler';
import { fakeClock } from '../engine/harness';

test.each([1, 2, 3, 4, 5])('of 400 groups of %i, at most a tenth have their last look in one tick', (size) => {
  const clock = fakeClock();
  const poller = new Poller<number>(new Scheduler(clock, expect.unreachable));
  const lastLooks: number[] = [];
  for (let subject = 0; subject < 400 * size; subject++)
    poller.start(subject, 1000, () => {
      lastLooks[Math.floor(subject / size)] = clock.now();
      return undefined;
    });
  clock.advance(1000, 50);
  const busiest = Math.max(...lastLooks.map((at) => lastLooks.filter((other) => other === at).length));
  expect(lastLooks).toHaveLength(400);
  expect(busiest).toBeLessThanOrEqual(40);
});
