import { describe, expect, test } from 'vitest';
import { createHarness, steps } from '../engine/harness';

describe('Create', () => {
  test('with no data makes an empty list under a new id', () => {
    const { api } = createHarness();
    const id = api.Create();
    expect(api.Get(id)).toEqual({
      ...{ id, title: '', description: '', position: 'right', owner: 'job' },
      ...{ timeLeft: 0, paused: false, viewers: [], objectives: [] },
    });
    api.Destroy(id);
    expect(api.Create()).not.toBe(id);
  });

  test('passes over an automatic id that a script has taken', () => {
    const { api } = createHarness();
    api.Create({ id: 'auto-1', title: 'Mine' });
    expect([api.Create(), api.Get('auto-1').title]).toEqual(['auto-2', 'Mine']);
  });

  test('treats a number and its text as one id, and hands back the type it was given', () => {
    const { api } = createHarness();
    expect(api.Create({ id: 12, objectives: steps(3, '4') })).toBe(12);
    api.SetStatus('12', '3', 'complete');
    expect([api.GetLists(), api.Get('12').activeTask, api.Get(12).objectives[0].id]).toEqual([[12], '4', 3]);
  });

  test('replaces a list only once the new data is accepted', () => {
    const { api, create, heard } = createHarness();
    create({ title: 'First' });
    expect(create({ objectives: steps('x', 'x') })).toBeUndefined();
    expect([api.Get('job').title, heard]).toEqual(['First', []]);
    create({ title: 'Second' });
    expect([api.Get('job').title, heard]).toEqual(['Second', ['Destroy(job)']]);
  });

  test('wins over a listener that takes the id back', () => {
    const { api, create, listeners, held } = createHarness();
    create();
    listeners.set('Destroy', () => create({ title: 'Listener' }));
    create({ title: 'Caller' });
    expect([api.GetLists(), api.Get('job').title, held().length]).toEqual([['job'], 'Caller', 3]);
  });
});

describe('the active objective', () => {
  test.each([
    ['the first pending one', [{ status: 'complete' }, { status: 'failed' }, {}, {}], 2],
    ['the first that is set active', [{}, { status: 'active' }, { status: 'active' }], 1],
    ['never a side objective by itself', [{ optional: true }, {}], 1],
    ['never a sub-objective by itself', [{ status: 'complete' }, { parent: 0 }, {}], 2],
    ['none when all are done', [{ status: 'failed' }], undefined],
  ])('is %s', (_, objectives, expected) => {
    const { api, create } = createHarness();
    create({ objectives: objectives.map((fields, id) => ({ id, ...fields })) });
    expect(api.Get('job').activeTask).toBe(expected);
  });
});

describe('completion', () => {
  test('raises the status change, then the event, then the callback, once in a life', () => {
    const { api, create, complete, heard } = createHarness();
    create({ objectives: steps('x') });
    complete('x', 'x');
    expect(heard).toEqual(['StatusChange(job,x,complete,pending)', 'Complete(job)', 'onComplete(job)']);
    api.AddTask('job', { id: 'more' });
    complete('more');
    expect(heard.slice(3)).toEqual(['StatusChange(job,more,complete,pending)']);
  });

  test('never comes from Create', () => {
    const { create, complete, heard, advance } = createHarness();
    create({ objectives: [{ id: 'x', status: 'complete' }] });
    complete('x');
    advance(1000);
    expect(heard).toEqual([]);
  });

  test.each([
    ['leaves out side objectives', [{ id: 'x' }, { id: 'y', optional: true }], ['x']],
    [
      'needs them when there is nothing else',
      [
        { id: 'x', optional: true },
        { id: 'y', optional: true },
      ],
      ['x', 'y'],
    ],
    ['needs sub-objectives', [{ id: 'x' }, { id: 'y', parent: 'x' }], ['x', 'y']],
  ])('%s', (_, objectives, needed) => {
    const { create, complete, called } = createHarness();
    create({ objectives });
    complete(...needed.slice(0, -1));
    expect(called()).toEqual([]);
    complete(...needed);
    expect(called()).toEqual(['onComplete(job)']);
  });

  test.each(['StatusChange', 'Complete'])('reaches its callback though a listener of %s destroys the list', (event) => {
    const { api, create, complete, called, listeners, held } = createHarness();
    create();
    complete('x', 'y');
    listeners.set(event, api.Destroy);
    complete('z');
    expect([called(), api.Exists('job'), held()]).toEqual([['onComplete(job)'], false, []]);
  });

  test('starts autoClose, which Update can move or cancel', () => {
    const { api, create, complete, advance } = createHarness();
    create({ autoClose: 2 });
    advance(5000);
    complete('x', 'y', 'z');
    advance(1950);
    api.Update('job', { autoClose: false });
    advance(5000);
    api.Update('job', { autoClose: 1 });
    advance(950);
    expect(api.Exists('job')).toBe(true);
    advance(50);
    expect(api.Exists('job')).toBe(false);
  });
});

describe('objectives', () => {
  test('counters are not clamped, and keep their style', () => {
    const { api, create } = createHarness();
    create({ objectives: [{ id: 'x', counter: { current: 1, style: 'bar' } }, { id: 'y' }] });
    const counter = () => api.Get('job').objectives[0].counter;
    expect([api.IncrementCounter('job', 'x'), api.IncrementCounter('job', 'y')]).toEqual([true, false]);
    expect(counter()).toEqual({ current: 2, total: 1, style: 'bar' });
    api.SetCounter('job', 'x');
    expect(counter()).toBeUndefined();
    api.SetCounter('job', 'x', 0, 5);
    api.IncrementCounter('job', 'x', -2);
    expect(counter()).toEqual({ current: -2, total: 5, style: 'bar' });
  });

  test('Update and UpdateTask change what is given, and false removes it', () => {
    const { api, create, complete, called, held } = createHarness();
    create({ title: 'Old', description: 'Kept', position: 'top' });
    api.Update('job', { title: false, position: false, onComplete: false });
    api.UpdateTask('job', 'x', { description: 'More', optional: true, coords: [1, 2, 3] });
    expect(api.Get('job')).toMatchObject({ title: '', description: 'Kept', position: 'right', activeTask: 'y' });
    expect(api.Get('job').objectives[0]).toMatchObject({
      description: 'More',
      optional: true,
      coords: { x: 1, y: 2, z: 3 },
    });
    api.UpdateTask('job', 'x', { description: false, optional: false, coords: false });
    expect(api.Get('job').objectives[0]).toStrictEqual({ id: 'x', text: 'Step x', status: 'pending' });
    complete('x', 'y', 'z');
    expect([called(), held().length]).toEqual([[], 2]);
  });
});

describe('callbacks', () => {
  test('one that throws is reported with its resource and list, and the call succeeds', () => {
    const { create, complete, callback, printed } = createHarness();
    create({ objectives: steps('x'), onComplete: callback(() => JSON.parse('{'), 'payroll') });
    expect(complete('x')).toEqual([true]);
    expect(printed).toEqual(['[taskui] payroll: onComplete of list "job" threw an error']);
  });

  test('an endless chain of them is cut short', () => {
    const { api, create, callback, printed } = createHarness();
    create({ maxTime: 1, onTimerEnd: callback((id) => [api.SetTime(id, 1), api.SetTime(id, 0)]) });
    expect(api.SetTime('job', 0)).toBe(0);
    expect(printed[0]).toMatch(/job: SetTime: .*nested/);
  });

  test('a resource that stops takes its lists and its callbacks along, and nothing else', () => {
    const { api, apiOf, create, callback, parts, held, heard } = createHarness();
    create({ onComplete: callback(() => {}, 'guest') });
    apiOf('guest').Create({ id: 'theirs' });
    parts.bus.tell.resourceStopped('guest');
    expect([api.GetLists(), heard]).toEqual([['job'], ['Destroy(theirs)']]);
    expect(held().map((ref) => ref.split(':')[0])).toEqual(['job', 'job']);
  });
});

test('publish keeps a list without its viewers, and clears it', () => {
  const { api, create, join, advance, published, clock } = createHarness();
  create({ publish: true, maxTime: 90 });
  api.Show('job', join());
  advance(50);
  const { viewers: _, ...state } = api.Get('job');
  expect(published.get('taskui:job')).toEqual({ ...state, endsAt: Math.floor(clock.unixMs() / 1000) + 90 });
  api.Pause('job');
  advance(50);
  expect(published.get('taskui:job')).not.toHaveProperty('endsAt');
  create();
  advance(50);
  expect([...published]).toEqual([['taskui:job', undefined]]);
});
