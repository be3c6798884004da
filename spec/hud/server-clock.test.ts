import { expect, test } from 'vitest';
import { Scheduler } from '../../js/core/scheduler';
import { ServerClock } from '../../js/hud/server-lists/server-clock';
import { fakeClock } from '../engine/harness';

/** The server's clock is 5,000 behind the game's. The first answer takes `firstMs` to be read. */
function connected({ firstMs = 50, isNeeded = true } = {}) {
  const game = fakeClock();
  game.stall(5000);
  const state = { asked: 0, behindMs: 5000 };
  const serverNow = () => game.now() - state.behindMs;
  const clock = new ServerClock(new Scheduler(game, (error) => expect.unreachable(String(error))), {
    isNeeded: () => isNeeded,
    ask: () => void state.asked++,
    shifted: () => undefined,
  });
  function deliver(how: 'heard' | 'answered', afterMs: number) {
    const sentAt = serverNow();
    game.stall(afterMs);
    clock[how](sentAt);
    clock.settleDoubt();
    const asked = state.asked;
    for (let waited = 0; waited < 10_000 && state.asked === asked; waited += 50) game.advance(50);
  }
  deliver('answered', firstMs);
  return { state, deliver, game, errorMs: () => clock.offset - state.behindMs };
}

test('on a quick line it never asks', () => {
  const { state, deliver, errorMs, game } = connected();
  deliver('heard', 400);
  expect([errorMs(), state.asked, game.sleepers.size]).toEqual([50, 0, 0]);
});

test('a message that waited changes nothing, and costs one question', () => {
  const { state, deliver, errorMs } = connected();
  deliver('heard', 5000);
  deliver('answered', 300);
  expect([errorMs(), state.asked]).toEqual([50, 1]);
});

test('a first answer that waited is made good, but only once a clock needs it', () => {
  const { state, deliver, errorMs } = connected({ firstMs: 8000 });
  deliver('answered', 3000);
  deliver('answered', 100);
  expect([errorMs(), state.asked]).toEqual([100, 2]);
  expect(connected({ firstMs: 8000, isNeeded: false }).state.asked).toBe(0);
});

test('clocks that have drifted apart are set by the next quick round trip', () => {
  const { state, deliver, errorMs } = connected();
  state.behindMs += 900;
  deliver('heard', 50);
  deliver('answered', 4000);
  expect(errorMs()).toBe(-850);
  deliver('answered', 50);
  expect([errorMs(), state.asked]).toEqual([50, 2]);
});

test('on a line that stays slow it gives up asking', () => {
  const { state, deliver, game } = connected({ firstMs: 900 });
  for (let answers = 0; answers < state.asked && answers < 20; answers++) deliver('answered', 900);
  expect([state.asked, game.sleepers.size]).toEqual([6, 0]);
});
