import { describe, expect, test } from 'vitest';
import type { FunctionName } from '../../js/shared/api/table';
import { createHarness, steps } from '../engine/harness';

const many = (count: number) => steps(...Array.from({ length: count }, (_, index) => index));
const YEAR = 365 * 86_400;

const REFUSALS: [FunctionName, unknown[], unknown, string][] = [
  [
    'Create',
    ['job'],
    undefined,
    `data must be a table (got "job"). Example: { title = 'Heist', objectives = { ... } }`,
  ],
  [
    'Create',
    [[{ id: 'x' }]],
    undefined,
    "data must be a table of named fields, not a list (got a table). Example: { title = 'Heist', objectives = { ... } }",
  ],
  ['Create', [{ objectives: [{ id: 1 }, false, { text: 'No id' }] }], undefined, 'objectives[3].id is required'],
  ['Create', [{ objectives: steps(1, '1') }], undefined, 'objectives[2].id must be unique in its list (got "1" again)'],
  [
    'Create',
    [{ objectives: { a: { id: 1 } } }],
    undefined,
    "objectives must be a list: entries keyed by name have no order (got a table). Example: { { id = 'vault', text = 'Open the vault' }, ... }",
  ],
  ['Create', [{ objectives: many(257) }], undefined, 'objectives must have at most 256 entries (got a table)'],
  [
    'Create',
    [{ objectives: ['Open it'] }],
    undefined,
    `objectives[1] must be a table (got "Open it"). Example: { id = 'vault', text = 'Open the vault' }`,
  ],
  [
    'Create',
    [{ objectives: [{ id: 1, counter: { total: 3 } }] }],
    undefined,
    'objectives[1].counter.current is required',
  ],
  ['Create', [{ persist: true }], undefined, 'id is required when persist is set'],
  ['Create', [{ id: '' }], undefined, 'id must be a number, or text of 1 to 128 characters (got "")'],
  ['AddTask', ['job', { id: 'w', arriveWithin: 0 }], false, 'task.arriveWithin must be more than 0 (got 0)'],
  ['Fail', ['job', true], false, 'reason must be text (got true)'],
  ['Create', [{ autoClose: -1 }], undefined, 'autoClose must not be negative (got -1)'],
  ['Create', [{ maxTime: YEAR + 1 }], undefined, `maxTime must be at most 365 days (got ${YEAR + 1})`],
  [
    'Update',
    ['job', { title: 'New', onComplete: 'event' }],
    false,
    'onComplete must be a function (got "event"). Example: function() ... end',
  ],
  [
    'Update',
    ['job', { title: 'é'.repeat(1001) }],
    false,
    `title must be at most 1000 characters (got "${'é'.repeat(60)}...")`,
  ],
  ['Update', ['job'], false, 'fields is required'],
  [
    'UpdateTask',
    ['job', 'x', { coords: { x: 1, y: Number.NaN } }],
    false,
    'coords.y must be a finite number (got NaN)',
  ],
  ['AddTask', ['job', { id: 'x' }], false, 'task.id must be unique in its list (got "x" again)'],
  [
    'AddTask',
    ['job', { id: 'w', parent: 'v' }],
    false,
    'task.parent must be the id of an earlier objective that has no parent itself (got "v")',
  ],
  ['SetStatus', ['job', 'x', 'done'], false, 'status must be one of pending, active, complete, failed (got "done")'],
  ['SetStatus', ['job', 'typo', 'failed'], false, 'taskId must be an objective of list "job" (got "typo")'],
  ['GetTaskTime', ['job', 'typo'], undefined, 'taskId must be an objective of list "job" (got "typo")'],
  ['SetCounter', ['job', 'x', 'four'], false, 'current must be a finite number (got "four")'],
  ['IncrementCounter', ['job', 'x', 1e308], false, 'delta would take the counter to infinity'],
  ['SetTime', ['job', ''], 0, 'seconds must be a finite number (got "")'],
  ['AddTime', ['job', Number.POSITIVE_INFINITY], 0, 'seconds must be a finite number (got Infinity)'],
  ['AddTime', ['job', YEAR], 0, 'seconds would take the timer past 365 days'],
  ['Show', ['job'], false, 'viewer is required'],
  ['Show', ['job', [1, true]], false, 'viewer[2] must be a server id or a player object (got true)'],
  ['ShowToGroup', ['job', { onDuty: true }], false, 'group.job, group.gang or group.type is required'],
  ['GetViewers', [{ __is: 'function' }], [], 'id must be a number, or text of 1 to 128 characters (got a function)'],
];

test.each(REFUSALS)('%s is refused (%#), in one line, and changes nothing', (name, args, result, problem) => {
  const { api, create, join, advance, printed, sent } = createHarness();
  create({ maxTime: 60 });
  api.SetCounter('job', 'x', 1e308);
  api.Show('job', join());
  advance(50);
  const before = [api.GetLists(), api.Get('job'), sent.length];
  expect(api[name](...args)).toEqual(result);
  advance(50);
  expect(printed).toEqual([`[taskui] job: ${name}: ${problem}`]);
  expect([api.GetLists(), api.Get('job'), sent.length]).toEqual(before);
});

test('a list that does not exist gives the stated results, in silence', () => {
  const { api, printed } = createHarness();
  expect([api.Get('no'), api.GetTime('no'), api.GetTaskTime('no', 'x')]).toEqual([undefined, undefined, undefined]);
  expect([api.SetTime('no', 1), api.AddTime('no', 1), api.DeductTime('no', 1), api.GetViewers('no')]).toEqual([
    0,
    0,
    0,
    [],
  ]);
  expect([api.Exists(), api.Destroy('no'), api.Hide('no', 1), api.Pause('no'), api.Update('no', { typo: 1 })]).toEqual(
    Array(5).fill(false),
  );
  expect(printed).toEqual([]);
});

test('loose forms are accepted in silence', () => {
  const { api, create, printed } = createHarness();
  create({
    ...{ title: 7, maxTime: ' 45 ', position: 'Top-Left ', accent: false, persist: 0, description: '🔑'.repeat(1000) },
    objectives: {
      10: { id: '__proto__', counter: [], timer: [] },
      0: { id: 'constructor', status: ' FAILED', coords: { 1: '1', 2: 2, 3: 3, 4: 90 } },
      2: false,
      9: { id: 'toString', counter: { current: '2', total: false }, timer: { timeLeft: 0 } },
    },
  });
  expect(api.Get('job')).toMatchObject({ title: '7', timeLeft: 45, position: 'top-left' });
  expect(api.Get('job').objectives).toStrictEqual([
    { id: 'constructor', text: '', status: 'failed', coords: { x: 1, y: 2, z: 3 } },
    { id: 'toString', text: '', status: 'pending', counter: { current: 2, total: 2 } },
    { id: '__proto__', text: '', status: 'pending' },
  ]);
  expect(printed).toEqual([]);
});

describe('the console', () => {
  test('is told once of what is ignored, with the likely spelling', () => {
    const { api, create, advance, printed } = createHarness();
    for (const _ of [1, 2]) {
      create({
        max_time: 5,
        position: 'centre',
        loot: 1,
        objectives: [
          { id: 1, txt: 'a' },
          { id: 2, txt: 'b' },
        ],
      });
      advance(60_000);
    }
    expect(api.Get('job').position).toBe('right');
    expect(printed.map((line) => line.replace('[taskui] job: Create: ', '')).sort()).toEqual([
      'loot is not a known field and is ignored',
      'max_time is not a known field and is ignored: did you mean maxTime?',
      'objectives[1].txt is not a known field and is ignored: did you mean text?',
      expect.stringMatching(/^position "centre" is ignored: it must be one of right, left, /),
    ]);
  });

  test('hears a repeated refusal once in 10 seconds', () => {
    const { api, advance, printed } = createHarness();
    for (let second = 0; second < 25; second++) {
      api.Destroy();
      advance(1000);
    }
    expect(printed).toHaveLength(3);
  });

  test("cannot be coloured or broken by a caller's text", () => {
    const { api, create, printed } = createHarness();
    create();
    api.SetStatus('job', '^1red\n\u001b[2J\u2028^^2', 'failed');
    expect(printed[0]).toContain(String.raw`(got "\x5e1red\x0a\x1b[2J\x2028^\x5e2")`);
  });
});

describe('limits', () => {
  test('a list takes 256 objectives and no more', () => {
    const { api, create, printed } = createHarness();
    create({ objectives: many(255) });
    expect([api.AddTask('job', { id: 'last' }), api.AddTask('job', { id: 'over' })]).toEqual([true, false]);
    expect(printed).toEqual(['[taskui] job: AddTask: task would pass the limit of 256 objectives']);
  });

  test('a server takes 20,000 lists, and a full one can still replace one', () => {
    const { api, printed } = createHarness();
    for (let id = 0; id < 20_000; id++) api.Create({ id });
    expect([api.Create(), api.Create({ id: 5 }), api.GetLists().length]).toEqual([undefined, 5, 20_000]);
    expect(printed).toEqual([expect.stringContaining('20000 lists')]);
  });
});
