import { describe, expect, test } from 'vitest';
import { formatDistance } from '../../js/hud/screen/readings';
import { createHud } from './harness';

const at = (x: number, fields: object = {}) => ({ id: x, text: 'Go', coords: [x, 0, 0], ...fields });

describe('the distance', () => {
  test.each([
    [0.4, '0 m', '1 ft'],
    [304, '304 m', '997 ft'],
    [350, '350 m', '0.2 mi'],
    [999.6, '1.0 km', '0.6 mi'],
    [12_340, '12.3 km', '7.7 mi'],
  ])('of %d metres reads %s or %s', (metres, metric, imperial) => {
    expect([formatDistance(metres, true), formatDistance(metres, false)]).toEqual([metric, imperial]);
  });

  test('is to the active objective, and follows the player and the setting within a second', () => {
    const { open, list, state, advance } = createHud();
    const distances = () => list().tasks.map(({ distance }) => distance);
    open({ objectives: [at(1200), at(5, { optional: true }), at(7)] });
    expect(distances()).toEqual(['1.2 km', undefined, undefined]);
    state.pauseMenu = true;
    advance(300);
    Object.assign(state, { position: [1170, 0, 0], metric: false, pauseMenu: false });
    advance(300);
    expect(distances()[0]).toBe('98 ft');
  });

  test('costs two messages a second on the move, and none while it cannot be seen', () => {
    const { open, list, state, advance, messages, pressToggle } = createHud();
    open({ objectives: [at(900)] });
    const drive = () => {
      messages.length = 0;
      for (let tick = 0; tick < 200; tick++) {
        state.position = [state.position[0] + 1, 0, 0];
        advance();
      }
      return messages.length;
    };
    expect(drive()).toBeLessThanOrEqual(20);
    pressToggle();
    expect(drive()).toBe(0);
    pressToggle();
    expect(list().tasks[0].distance).toBe('500 m');
  });
});

describe('blips', () => {
  test('are small and have no route for side and sub-objectives, while their chips show', () => {
    const { open, blips, api, advance } = createHud();
    const seen = () =>
      [...blips].map(({ at, small, route }) => `${at[0]}${small ? ' small' : ''}${route ? ' route' : ''}`).sort();
    open({ objectives: [at(1), at(2, { parent: 1 }), at(3, { optional: true }), at(4), at(5, { parent: 4 })] });
    expect(seen()).toEqual(['1 route', '2 small', '3 small']);
    api.SetStatus('job', 1, 'complete');
    advance();
    expect(seen()).toEqual(['3 small', '4 route', '5 small']);
    api.Fail('job');
    advance();
    expect(seen()).toEqual([]);
  });

  test('hand the route back when the one that took it goes', () => {
    const { open, blips, api, advance } = createHud();
    const routed = () => [...blips].filter(({ route }) => route).map(({ at }) => at[0]);
    open({ objectives: [at(1)] });
    open({ id: 'other', objectives: [at(2)] });
    expect(routed()).toEqual([2]);
    api.Destroy('other');
    advance();
    expect(routed()).toEqual([1]);
  });

  test.each([
    ['~HUD_COLOUR_RED~Docks~n~<b>east</b> ~BLIP_GARAGE~ gate', 'Docks east gate'],
    ['~r~', 'The job'],
    ['金'.repeat(60), '金'.repeat(33)],
    [`ab${'😀'.repeat(30)}c`, `ab${'😀'.repeat(24)}`],
  ])('for %s are named %s', (text, name) => {
    const { open, blips } = createHud();
    open({ title: 'The ~y~job', objectives: [at(1, { text })] });
    expect([...blips].map((blip) => blip.name)).toEqual([name]);
  });
});

test('an input code follows the key that the player has bound', () => {
  const { open, list, state, advance } = createHud();
  open({ objectives: [{ id: 1, text: 'Press ~input_context~ or ~INPUT_NOTHING~' }] });
  expect(list().keys).toEqual({ INPUT_CONTEXT: 'E', INPUT_NOTHING: '' });
  state.inputs.INPUT_CONTEXT = 'G';
  advance(1500);
  expect(list().keys?.INPUT_CONTEXT).toBe('G');
});

test('the page hears nothing of a resync, a repeated setting or a change that is not drawn', () => {
  const { open, api, advance, resync, taskhud, messages } = createHud();
  open({ maxTime: 600, objectives: [at(50, { timer: { timeLeft: 90 } }), at(60)] });
  messages.length = 0;
  advance(3000);
  resync();
  taskhud('sounds off');
  api.SetCounter('job', 60, 3);
  advance(3000);
  expect(messages).toEqual([]);
});
