import { describe, expect, test } from 'vitest';
import { createHud } from './harness';

const seconds = (countdown?: { ms: number }) => countdown && Math.round(countdown.ms / 1000);

function running() {
  const hud = createHud();
  hud.advance(3000);
  hud.open({ maxTime: 60, objectives: [{ id: 'x', timer: { timeLeft: 30 } }] });
  return { ...hud, left: () => [seconds(hud.list().clock), seconds(hud.list().tasks[0].timer)] };
}

describe('the clock and a timer', () => {
  test('have run on when something else changes, and when the page reloads', () => {
    const { api, advance, left, list, reloadPage } = running();
    for (const expected of [
      [55, 25],
      [50, 20],
    ]) {
      advance(5000);
      api.Update('job', { title: `At ${expected}` });
      advance();
      expect(left()).toEqual(expected);
    }
    advance(5000);
    reloadPage();
    expect([left(), list().clock?.running, list().paused]).toEqual([[45, 15], true, false]);
  });

  test('stand still from Pause to Resume', () => {
    const { api, advance, left, list, reloadPage } = running();
    api.Pause('job');
    advance(5000);
    api.Update('job', { title: 'Held' });
    advance(5000);
    reloadPage();
    expect([left(), list().clock?.running, list().tasks[0].timer?.running]).toEqual([[60, 30], false, false]);
    api.Resume('job');
    advance();
    expect([left(), list().clock?.running, list().paused]).toEqual([[60, 30], true, false]);
  });

  test.each([false, true])('end at 00:00 and without a chip (the server unheard: %s)', (deaf) => {
    const { advance, list, state, reloadPage } = running();
    state.deaf = deaf;
    advance(61_000);
    if (deaf) reloadPage();
    expect([list().clock, list().tasks[0].timer]).toEqual([{ ms: 0, running: false }, undefined]);
  });

  test('are absent from a list that has none, whatever is taken from it', () => {
    const { api, open, advance, list } = createHud();
    open({ maxTime: 0, objectives: [{ id: 'x', timer: { timeLeft: 0 } }] });
    api.SetTime('job', 0);
    api.DeductTime('job', 5);
    api.Pause('job');
    advance(1000);
    expect([list().clock, list().bubble, list().tasks[0].timer]).toEqual([undefined, undefined, undefined]);
  });
});

describe('the flash', () => {
  type Call = ['AddTime' | 'DeductTime' | 'SetTime' | 'AddTaskTime', ...unknown[]];
  // biome-ignore format: a table
  test.each<[Call[], number | undefined]>([
    [[['AddTime', 30]], 30],
    [[['DeductTime', 120]], -120],
    [[['AddTime', 0.1], ['AddTime', 0.2]], 0.3],
    [[['SetTime', 30]], undefined],
    [[['AddTaskTime', 'x', 30]], undefined],
  ])('after %j is %s, once', (calls, amount) => {
    const { api, advance, list, reloadPage } = running();
    for (const [name, ...args] of calls) api[name]('job', ...args);
    advance();
    expect(list().bubble).toBe(amount);
    reloadPage();
    expect(list().bubble).toBeUndefined();
  });

  test('shows on a clock that has run out', () => {
    const { api, advance, list } = running();
    advance(61_000);
    api.DeductTime('job', 5);
    advance();
    expect(list().bubble).toBe(-5);
  });

  test('reaches a viewer who was shown the list in the same tick, but is not kept for a later one', () => {
    const { api, source, advance, lists } = createHud();
    for (const id of ['before', 'after']) api.Create({ id, maxTime: 60 });
    api.AddTime('before', 5);
    for (const id of ['before', 'after']) api.Show(id, source);
    api.AddTime('after', 5);
    advance();
    expect(lists().map(({ bubble }) => bubble)).toEqual([undefined, 5]);
  });
});
