import { describe, expect, test } from 'vitest';
import { createHud } from './harness';

function watching(fields: object = {}, options: Parameters<typeof createHud>[0] = {}) {
  const hud = createHud(options);
  hud.open(fields);
  return hud;
}

describe('hiding', () => {
  test('lasts until the player and every script that asked have each undone it', () => {
    const { taskhud, setHidden, hud } = watching();
    const steps = [
      () => setHidden('camera', true),
      () => taskhud('show'),
      () => taskhud('HIDE'),
      () => setHidden('menu', true),
      () => setHidden('menu', true),
      () => setHidden('camera', false),
      () => setHidden('menu', false),
      () => taskhud('reset'),
      () => taskhud('show'),
    ];
    expect(steps.map((step) => [step(), hud()?.hidden][1])).toEqual([...Array(8).fill(true), false]);
  });

  test('silences objectives and the last seconds, and saves none of them for later', () => {
    const { taskhud, server, advance, heard } = watching({ maxTime: 12 });
    taskhud('hide');
    server.complete('x');
    advance(9400);
    taskhud('show');
    expect(heard()).toEqual([]);
    advance(5000);
    expect(heard()).toEqual(['second', 'second']);
  });

  test('outlasts a restart, but not for a script that stopped meanwhile, and is never saved', () => {
    const before = watching();
    before.setHidden('camera', true);
    const hiddenAfter = (running: string[]) => watching({}, { session: before.state.session, running }).hud()?.hidden;
    expect([hiddenAfter(['camera']), hiddenAfter([])]).toEqual([true, false]);
    before.taskhud('hide');
    expect([hiddenAfter([]), before.state.saved]).toEqual([true, undefined]);
  });

  test('does not stop a player from arriving', () => {
    const { taskhud, state, advance, client } = watching({
      objectives: [{ id: 1, coords: [90, 0, 0], arriveWithin: 5 }],
    });
    taskhud('hide');
    state.position = [88, 0, 0];
    advance(400);
    expect(client.steps).toHaveLength(1);
  });
});

test('the toggle does nothing with no list on screen', () => {
  const { pressToggle, open, taskhud, hud } = createHud();
  pressToggle();
  open();
  expect(hud()?.collapsed).toBe(false);
  taskhud('hide');
  pressToggle();
  expect(hud()?.collapsed).toBe(false);
});

describe('watching the game', () => {
  test('happens at most four times a second, only with a list, and follows the safe zone', () => {
    const { open, advance, looks, api, state, hud, armed } = createHud();
    open({ maxTime: 900, objectives: [{ id: 1, coords: [900, 0, 0], arriveWithin: 5 }] });
    looks.length = 0;
    state.safeZone = 0.92;
    advance(60_000);
    expect([looks.length >= 120, looks.length <= 240, hud()?.safeZone]).toEqual([true, true, 0.92]);
    api.Destroy('job');
    advance();
    expect(armed()).toBe(0);
  });

  test('is not put off by a list that changes in every tick', () => {
    const { api, state, advance, client } = watching({ objectives: [{ id: 1, coords: [9, 0, 0], arriveWithin: 5 }] });
    state.position = [9, 0, 0];
    for (let count = 1; count <= 8; count++) {
      api.SetCounter('job', 1, count);
      advance();
    }
    expect(client.steps).toHaveLength(1);
  });
});
