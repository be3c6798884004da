import { expect, test } from 'vitest';
import { Poller } from '../../js/core/poller';
import { Scheduler } from '../../js/core/scheduler';
import { fakeClock } from '../engine/harness';

test.each([1, 2, 4, 5, 10])('the last subjects of groups of %i have their looks in every tick alike', (size) => {
  const clock = fakeClock();
  const poller = new Poller<number>(new Scheduler(clock, expect.unreachable));
  const looks = new Map<number, number>();
  for (let subject = 1; subject <= 400 * size; subject++)
    poller.start(subject, 1000, () => {
      if (subject % size === 0) looks.set(clock.now(), (looks.get(clock.now()) ?? 0) + 1);
      return undefined;
    });
  clock.advance(1000, 50);
  expect([...looks.values()]).toEqual(Array(20).fill(20));
});
