import { expect, test } from 'vitest';
import { createHud } from './harness';

function drawn(objectives: object[]) {
  const hud = createHud();
  hud.open({ objectives: objectives.map((fields, id) => ({ id, ...fields })) });
  return hud.list();
}

test.each([
  [[{ status: 'complete' }, { status: 'failed' }, {}, {}], 'complete failed active pending'],
  [[{}, { status: 'active' }, { status: 'active' }], 'pending active pending'],
  [[{ optional: true }, {}, { parent: 1 }], 'pending active pending'],
])('%j is drawn as: %s', (objectives, statuses) => {
  expect(drawn(objectives).tasks.map(({ status }) => status)).toEqual(statuses.split(' '));
});

test('a sub-objective is drawn under its parent, however late it was added', () => {
  const { tasks } = drawn([{}, {}, { parent: 1 }, { parent: 0 }]);
  expect(tasks.map(({ id, nested }) => (nested ? `-${id}` : id))).toEqual(['0', '-3', '1', '-2']);
});

test.each([
  ['the active objective', [], {}, 'counter timer description'],
  ['a later one', [{}], {}, ''],
  ['a completed one', [], { status: 'complete' }, ''],
  ['an open side objective', [{}], { optional: true }, 'counter timer'],
  ['a failed side objective', [{}], { optional: true, status: 'failed' }, ''],
  ['an open sub-objective of the active one', [{}], { parent: 0 }, 'counter timer'],
  ['a completed sub-objective', [{}], { parent: 0, status: 'complete' }, ''],
  ['a sub-objective of a later one', [{}, {}], { parent: 1 }, ''],
])('what %s shows', (_, earlier, fields, shown) => {
  const extras = { counter: { current: 1 }, timer: { timeLeft: 60 }, description: 'Hint' };
  const task = drawn([...earlier, { ...extras, ...fields }]).tasks[earlier.length];
  expect(Object.keys(extras).filter((name) => name in task)).toEqual(shown.split(' ').filter(Boolean));
});

test.each([
  [0, undefined, undefined],
  [3, undefined, { current: 3, total: 4, style: 'value' }],
  [0, 'fraction', { current: 0, total: 4, style: 'fraction' }],
  [0, 'bar', { current: 0, total: 4, style: 'bar' }],
])('a counter at %i of style %s is drawn as %j', (current, style, counter) => {
  expect(drawn([{ counter: { current, total: 4, style } }]).tasks[0].counter).toEqual(counter);
});

test.each([
  [[{ status: 'complete' }, { status: 'failed' }, {}, { optional: true, status: 'complete' }], 1, 3],
  [[{ optional: true, status: 'complete' }, { optional: true }], 1, 2],
])('the progress of %j is %i of %i', (objectives, done, total) => {
  expect(drawn(objectives).progress).toEqual({ done, total });
});

test('one blip follows the active objective of each list, and all go when taskui stops', () => {
  const { api, open, advance, blips, stop } = createHud();
  const places = () => [...blips].map(({ at }) => at[0]).sort();
  const at = (...xs: number[]) => xs.map((x) => ({ id: x, text: 'Go', coords: [x, 0, 0] }));
  open({ objectives: [...at(1, 2), { id: 'nowhere' }] });
  open({ id: 'other', objectives: at(9) });
  const placed = [...blips];
  api.SetCounter('job', 1, 3);
  advance();
  expect([places(), placed.every((blip) => blips.has(blip))]).toEqual([[1, 9], true]);
  for (const [step, expected] of [
    [() => api.SetStatus('job', 1, 'complete'), [2, 9]],
    [() => api.UpdateTask('job', 2, { coords: [3, 0, 0] }), [3, 9]],
    [() => api.SetStatus('job', 2, 'complete'), [9]],
    [() => api.SetStatus('job', 1, 'pending'), [1, 9]],
    [() => api.Destroy('other'), [1]],
    [stop, []],
  ] as const) {
    step();
    advance();
    expect(places()).toEqual(expected);
  }
});

test('a failed list has its reason, no active objective, a clock that stands, and no word of a pause', () => {
  const { api, open, advance, list } = createHud();
  open({ maxTime: 60 });
  api.Pause('job');
  api.Fail('job', 'Too slow');
  advance(3000);
  expect(list()).toMatchObject({
    outcome: { kind: 'failed', reason: 'Too slow' },
    paused: false,
    clock: { running: false },
  });
  expect(list().tasks.map(({ status }) => status)).not.toContain('active');
});
