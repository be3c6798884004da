import { expect, test } from 'vitest';
import { createHarness } from '../engine/harness';

test.each(
  [
    ...['#f00', '#FF0000', ' ff0000 ', 'F00', '#ff000080', '#f008', 'rgb(255, 0, 0)', 'RGBA(255 0 0 / 50%)'],
    ...[{ r: 255, g: 0, b: 0 }, { r: '255', g: 0, b: 0, a: 255 }, [255, 0, 0], [254.6, 0, 0, 100]],
  ].map((written) => [written]),
)('the colour %j is red', (accent) => {
  const { create, parts, printed } = createHarness();
  create({ accent });
  expect([parts.core.registry.find('job')?.accent, printed]).toEqual(['#ff0000', []]);
});

test.each(
  [
    'blurple',
    '#ff000',
    'rgb(256, 0, 0)',
    'rgb(1, 2)',
    '#f00;color:red',
    7,
    true,
    [],
    [1, 2, 3, 4, 5],
    { r: 1, g: 2 },
  ].map((written) => [written]),
)('the colour %j is warned about once, and costs neither the list nor its accent', (accent) => {
  const { api, create, parts, printed } = createHarness();
  expect([create({ accent }), create({ accent, title: 'Again' })]).toEqual(['job', 'job']);
  expect(printed).toEqual([expect.stringMatching(/job: Create: accent .*is ignored: it must be a colour/)]);
  api.Update('job', { accent: '#0f0' });
  api.Update('job', { accent });
  expect(parts.core.registry.find('job')?.accent).toBe('#00ff00');
});

test.each([
  ['top-center', 'top'],
  ['bottom_centre', 'bottom'],
  ['center-left', 'left'],
  ['right-center', 'right'],
  ['middle left', 'left'],
  ['top_left', 'top-left'],
  ['Bottom Right', 'bottom-right'],
  ['leftBottom', 'bottom-left'],
])('the position %s is %s', (written, position) => {
  const { api, create, printed } = createHarness();
  create({ position: written });
  expect([api.Get('job').position, printed]).toEqual([position, []]);
});

test.each(['center', 'top-bottom', 'left-right', 'topmost', 'top-left-center', ''])(
  'the position "%s" is ignored',
  (position) => {
    const { api, create, printed } = createHarness();
    create({ position });
    expect([api.Get('job').position, printed]).toEqual(['right', [expect.stringContaining('is ignored')]]);
  },
);

test("other libraries' names for a text are pointed to ours", () => {
  const { create, printed } = createHarness();
  create({ label: 'Bank', objectives: [{ id: 1, label: 'Hack', name: 'Hack', title: 'Hack' }] });
  expect(printed.map((line) => line.replace(/.*Create: | is not.*mean/g, '')).sort()).toEqual([
    'label title?',
    'objectives[1].label text?',
    'objectives[1].name text?',
    'objectives[1].title text?',
  ]);
});

test('a time that looks like milliseconds is taken as seconds, with one hint for each place', () => {
  const { api, create, printed } = createHarness();
  create({ maxTime: 300_000 });
  expect(api.GetTime('job')).toBe(300_000);
  create({ maxTime: 600_000, objectives: [{ id: 'x', timer: { timeLeft: 30_000 } }] });
  api.DeductTime('job', 60_000);
  expect(printed).toEqual([
    '[taskui] job: Create: maxTime is in seconds, so 300000 is 83 hours: did you write milliseconds?',
    expect.stringContaining('Create: objectives[1].timer.timeLeft is in seconds'),
    expect.stringContaining('DeductTime: seconds is in seconds'),
  ]);
});

test('no hint is given for a day, for less than 30,000, or in a list that persists', () => {
  const { api, create, printed } = createHarness();
  for (const maxTime of [86_400, 29_000]) create({ maxTime });
  create({ maxTime: 432_000, persist: true });
  api.AddTime('job', 432_000);
  expect(printed).toEqual([]);
});
