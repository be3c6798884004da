import { expect, test } from 'vitest';
import { startServer, statuses } from '../support/server';

test.each([
  [3_600_000, 60_000],
  [-2000, 62_000],
])('after the system clock steps by %d ms, a minute ends no sooner, and within %d ms', async (step, latest) => {
  const { sim, ask } = await startServer();
  ask('open { maxTime = 60 }');
  sim.stepClock(step);
  sim.advance(59_950);
  expect(ask('calls')).toEqual([]);
  sim.advance(latest - 59_950);
  expect(ask('calls')).toEqual(['onTimerEnd run']);
});

test('a step back of an hour holds up neither changes nor, on a server in use, timers', async () => {
  const { sim, ask, run, join } = await startServer();
  const player = join();
  run("open { maxTime = 5 } api.Show('run', 1)");
  sim.stepClock(-3_600_000);
  sim.advance(6000);
  run("api.SetStatus('run', 'load', 'complete')");
  expect([statuses(player)?.[0], ask('calls')]).toEqual(['complete', ['onTimerEnd run']]);
});

test('a step while taskui is stopped does not shorten a timer', async () => {
  const { sim, ask } = await startServer();
  ask('open { maxTime = 60 }');
  sim.stop('taskui');
  sim.stepClock(3_600_000);
  sim.advance(10_000);
  sim.start('taskui');
  sim.advance(100);
  expect(ask("api.GetTime('run')")).toBe(50);
});
