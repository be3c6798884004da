import { describe, expect, test } from 'vitest';
import { createServer } from '../engine/happenings';
import { steps } from '../engine/harness';
import { createHud } from './harness';

type Hud = ReturnType<typeof createHud>;

const ids = ({ lists }: Hud) => lists().map(({ id }) => id);

test('lists that follow one that ended on screen are told apart', () => {
  const { api, open, advance, lists } = createHud();
  open();
  api.Destroy('job');
  advance();
  for (const id of ['first', 'second']) open({ id });
  api.Update('first', { title: 'Changed' });
  advance();
  expect(lists().map(({ id, title }) => [id, title])).toEqual([
    ['first', 'Changed'],
    ['second', ''],
  ]);
});

test('after a restart, a new list is told apart from those that were kept', () => {
  const old = createServer();
  old.api.Show(old.create({ id: 'kept' }), old.join());
  const hud = createHud({ synced: false });
  hud.server.takeOver([old.handOver()]);
  hud.resync();
  hud.open({ id: 'new' });
  expect(ids(hud)).toEqual(['kept', 'new']);
});

test('lists stack oldest first, in whatever order they are shown', () => {
  const hud = createHud();
  for (const id of ['old', 'middle', 'new']) hud.api.Create({ id });
  for (const id of ['middle', 'new', 'old']) hud.api.Show(id, hud.source);
  hud.advance();
  expect(ids(hud)).toEqual(['old', 'middle', 'new']);
});

test.each<[string, unknown[], object]>([
  ['Update', [{ title: 'New' }], { title: 'New', description: 'Quietly', position: 'top', accent: '#112233' }],
  ['Update', [{ description: 'Loudly' }], { title: 'Depot', description: 'Loudly' }],
  ['Update', [{ description: false }], { description: '' }],
  ['Update', [{ position: 'bottom' }], { position: 'bottom' }],
  ['Update', [{ accent: '#445566' }], { accent: '#445566' }],
  ['Pause', [], { paused: true, clock: { running: false } }],
  ['UpdateTask', ['x', { text: 'Run' }], { tasks: [{ text: 'Run', description: 'Hint', optional: false }] }],
  ['UpdateTask', ['x', { text: false }], { tasks: [{ text: '' }] }],
  ['UpdateTask', ['x', { description: 'Clue' }], { tasks: [{ text: 'Walk', description: 'Clue' }] }],
  ['UpdateTask', ['x', { optional: true }], { tasks: [{ optional: true }] }],
  ['SetStatus', ['x', 'failed'], { tasks: [{ status: 'failed' }] }],
  ['SetCounter', ['x', 2, 5], { tasks: [{ counter: { current: 2, total: 5, style: 'value' } }] }],
  ['SetTaskTimer', ['x', 30], { tasks: [{ timer: { running: true } }] }],
  ['AddTask', [{ id: 7, text: 'Hide' }], { tasks: [{ id: 'x' }, { id: '7', text: 'Hide', status: 'pending' }] }],
])('%s %j reaches the page within a tick, and a resync agrees', (name, args, drawn) => {
  const { api, open, advance, resync, list, state } = createHud();
  const header = { title: 'Depot', description: 'Quietly', position: 'top', accent: '#112233', maxTime: 60 };
  open({ ...header, objectives: [{ id: 'x', text: 'Walk', description: 'Hint' }] });
  api[name as 'Update']('job', ...args);
  advance();
  expect(list()).toMatchObject(drawn);
  expect(state.requests).toBe(0);
  resync();
  expect(list()).toMatchObject(drawn);
});

test("a tick's changes are one message to the page, with only the lists that changed", () => {
  const { api, open, advance, messages } = createHud();
  for (const id of ['a', 'b', 'c']) open({ id });
  messages.length = 0;
  for (const id of ['a', 'c']) api.Update(id, { title: 'New' });
  advance(5000);
  expect(messages.map(({ changed }) => changed.map(({ id }) => id))).toEqual([['a', 'c']]);
});

test.each(['Hide', 'Destroy'] as const)('%s takes one list away, and with the last nothing stays armed', (name) => {
  const hud = createHud();
  for (const id of ['a', 'b']) hud.open({ id, maxTime: 60 });
  hud.api[name]('a', hud.source);
  hud.advance();
  expect(ids(hud)).toEqual(['b']);
  hud.api[name]('b', hud.source);
  hud.advance();
  expect([ids(hud), hud.armed()]).toEqual([[], 0]);
});

test('a list that is hidden and shown again in one tick has the changes made between', () => {
  const { api, source, open, advance, list } = createHud();
  open();
  api.Hide('job', source);
  api.Update('job', { title: 'Meanwhile' });
  api.Show('job', source);
  advance();
  expect(list().title).toBe('Meanwhile');
});

test("the last of a tick's Show and Hide calls decides", () => {
  const hud = createHud();
  const { api, source } = hud;
  hud.open();
  for (const name of ['Hide', 'Show', 'Show', 'Hide'] as const) api[name]('job', source);
  hud.advance();
  expect(ids(hud)).toEqual([]);
});

test('a page that reloads gets every list again', () => {
  const hud = createHud();
  for (const id of ['a', 'b']) hud.open({ id });
  hud.reloadPage();
  expect(ids(hud)).toEqual(['a', 'b']);
});

describe('after a lost message', () => {
  test('a resync brings what was shown, and drops what has ended', () => {
    const hud = createHud();
    hud.open({ id: 'ended' });
    hud.miss(() => [hud.api.Show(hud.api.Create({ id: 'shown' }), hud.source), hud.api.Destroy('ended')]);
    hud.resync();
    expect(ids(hud)).toEqual(['shown']);
  });

  test.each<[string, (hud: Hud) => unknown, (hud: Hud) => unknown, string[]]>([
    [
      'a list',
      ({ api, source }) => api.Show(api.Create({ id: 'job', objectives: steps('x') }), source),
      ({ api }) => api.SetStatus('job', 'x', 'failed'),
      ['x'],
    ],
    [
      'an objective',
      ({ api }) => api.AddTask('job', { id: 'a' }),
      ({ api }) => api.SetStatus('job', 'a', 'failed'),
      ['a'],
    ],
    [
      'an earlier objective',
      ({ api }) => api.AddTask('job', { id: 'a' }),
      ({ api }) => api.AddTask('job', { id: 'b' }),
      ['a', 'b'],
    ],
  ])('a change that needs %s makes the client ask anew, once', (_, missed, change, tasks) => {
    const hud = createHud();
    hud.open({ objectives: [] });
    hud.miss(() => missed(hud));
    change(hud);
    hud.advance(200);
    expect([hud.list().tasks.map(({ id }) => id), hud.state.requests]).toEqual([tasks, 1]);
  });

  test('a new list replaces the one that had its id, and does not leave it behind', () => {
    const hud = createHud();
    hud.open({ title: 'Old' });
    hud.miss(() => hud.server.create({ title: 'New' }));
    hud.api.Show('job', hud.source);
    hud.advance();
    expect(hud.lists().map(({ title }) => title)).toEqual(['New']);
    hud.api.Destroy('job');
    hud.advance();
    expect(ids(hud)).toEqual([]);
  });
});
