// What a server's owner reads in the console, and what stays out of it.
import { describe, expect, test } from 'vitest';
import { createHarness, steps } from '../engine/harness';

test('ordinary calls print nothing', () => {
  const { api, create, complete, noted, printed } = createHarness();
  create();
  expect([api.IncrementCounter('job', 'x'), api.ClearTaskTimer('job', 'x')]).toEqual([false, true]);
  expect([api.Update('job', { onComplete: noted('paid') }), api.GetLists(99), api.Exists()]).toEqual([true, [], false]);
  complete('x', 'y', 'z');
  expect(printed).toEqual([]);
});

test.each([
  ['Update', ['job', { titel: 'Depot' }]],
  ['AddTask', ['job', { id: 'more', txet: 'Walk' }]],
  ['Create', [{ objectives: steps(...Array(12).keys()).map((step) => ({ ...step, txet: 'Walk' })) }]],
] as const)('a misspelt field of %s is one warning', (name, args) => {
  const { api, create, printed } = createHarness();
  create();
  api[name](...args);
  expect(printed).toEqual([expect.stringMatching(new RegExp(`job: ${name}: .*(titel|txet)`))]);
});

test('a refusal is printed again after 10 seconds, and not before', () => {
  const { api, create, advance, printed } = createHarness();
  create();
  const counts = [0, 9950, 50].map((ms) => {
    advance(ms);
    api.SetStatus('job', 'typo', 'complete');
    return printed.length;
  });
  expect(counts).toEqual([1, 1, 2]);
});

describe('a failing part', () => {
  /** Makes that many writes fail, once each. */
  function fail({ api, failing, advance }: ReturnType<typeof createHarness>, count: number) {
    failing.add('publishing');
    for (let id = 0; id < count; id++) api.Create({ id, publish: true });
    advance(50);
    failing.clear();
    advance(1000);
  }
  const isOff = ({ command }: ReturnType<typeof createHarness>) =>
    command('status').join().includes('publishing switched off');

  test.each([
    [50_000, true],
    [60_000, false],
  ])('with 10 errors, and another %i ms later, is switched off: %s', (ms, off) => {
    const harness = createHarness();
    harness.advance(100_000);
    fail(harness, 10);
    harness.advance(ms);
    fail(harness, 1);
    expect(isOff(harness)).toBe(off);
  });

  test('says once that it is off, and starts with a clean slate when it is enabled', () => {
    const harness = createHarness();
    fail(harness, 20);
    expect(harness.printed.filter((line) => line.includes('switched off'))).toHaveLength(1);
    expect([harness.command('enable publishing'), harness.published.size]).toEqual([['publishing is on'], 20]);
    fail(harness, 10);
    expect(isOff(harness)).toBe(false);
  });

  test.each([
    ['adapter', 'framework'],
    ['publish', 'publishing'],
    ['Publisher', 'publishing'],
  ])('can be enabled as "%s"', (written, part) => {
    expect(createHarness().command(`enable ${written}`)).toEqual([`${part} is on`]);
  });
});

describe('the command', () => {
  test('show tells of a pause and of timers', () => {
    const { api, create, command } = createHarness();
    api.Pause(create({ objectives: [{ id: 'x', text: 'Walk', timer: { timeLeft: 30 } }] }));
    expect(command('show job')).toEqual([
      'job (job) "": 0/1 done, 0 viewing, paused',
      '  viewers: none',
      '  > x [pending] "Walk" 30 s',
    ]);
  });

  test('status counts lists by owner, most first', () => {
    const { apiOf, command } = createHarness();
    expect(command('status')).toContain('lists: 0');
    for (const owner of 'abbbcc') apiOf(owner).Create({});
    expect(command('status')).toContain('lists: 6 (b 3, c 2, a 1)');
  });

  test('demo takes its time', () => {
    const { api, join, command, advance } = createHarness();
    expect(command(`demo ${join()}`)).toEqual(['the demo is playing for player 1']);
    advance(15_000);
    expect(api.GetLists(1)).toHaveLength(1);
  });

  test('demo says so when the screen is full, and leaves no list behind', () => {
    const { api, join, command } = createHarness();
    const player = join();
    for (let id = 0; id < 32; id++) api.Show(api.Create({ id }), player);
    expect([command('demo', player), api.GetLists().length]).toEqual([['the demo could not be shown'], 32]);
  });
});
