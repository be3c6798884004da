import { expect, test } from 'vitest';
import { afterCrash, createServer, job, type Server } from './happenings';

function stored() {
  const server = createServer();
  server.create({ persist: true, maxTime: 100 });
  for (const character of ['a', 'b']) server.login(character, job('police'));
  server.advance(1000);
  return server;
}

type Change = (api: Server['api']) => unknown;

test.each<[string, Change, number[]]>([
  ['Show', (api) => api.Show('job', 2), [2]],
  ['Show to everyone', (api) => api.Show('job', -1), [1, 2]],
  ['Hide from one of everyone', (api) => [api.Show('job', -1), api.Hide('job', 1)], [2]],
  ['ShowToGroup', (api) => api.ShowToGroup('job', { job: 'police' }), [1, 2]],
])('%s outlasts a crash', (_, change, expected) => {
  const old = stored();
  change(old.api);
  old.advance(1000);
  const { login, viewers } = afterCrash(old);
  for (const character of ['a', 'b']) login(character, job('police'));
  expect(viewers()).toEqual(expected);
});

test.each<[string, Change]>([
  ['SetTime', (api) => api.SetTime('job', 50)],
  ['a clock that ends', (api) => api.SetTime('job', 0)],
  ['SetTaskTimer', (api) => api.SetTaskTimer('job', 'x', 50)],
  ['Pause', (api) => api.Pause('job')],
  ['Update', (api) => api.Update('job', { title: 'Later' })],
  ['UpdateTask', (api) => api.UpdateTask('job', 'x', { text: 'Later' })],
  ['SetCounter', (api) => api.SetCounter('job', 'x', 1, 2)],
])('%s is stored within a second', (_, change) => {
  const old = stored();
  change(old.api);
  old.advance(1000);
  expect(afterCrash(old).api.Get('job')).toStrictEqual(old.api.Get('job'));
});

test('a list that changes on every tick is at most a second behind', () => {
  const old = stored();
  for (let count = 1; count <= 50; count++) {
    old.api.SetCounter('job', 'x', count);
    old.advance(50);
  }
  expect(afterCrash(old).api.Get('job').objectives[0].counter?.current).toBeGreaterThan(30);
});

test('ShowToGroup that is repeated does not make the stored list grow', () => {
  const { api, advance, disk } = stored();
  const [once, often] = [1, 50].map((times) => {
    for (let count = 0; count < times; count++) api.ShowToGroup('job', { job: 'police' });
    advance(1000);
    return String(disk.get('list:job')).length;
  });
  expect(often).toBeLessThanOrEqual(once);
});

test('lists come back oldest first, whatever the order of their keys', () => {
  const old = createServer();
  for (const id of ['b', 'c', 'a']) old.create({ id, persist: true });
  old.advance(1000);
  const { api } = afterCrash(old, 0, { disk: new Map([...old.disk].sort()) });
  api.Create({ id: 'new' });
  expect(api.GetLists()).toEqual(['b', 'c', 'a', 'new']);
});

test('a start writes nothing, and arms nothing for a list with no timers', () => {
  const old = createServer({ running: [] });
  old.create({ persist: true });
  old.advance(1000);
  const { advance, disk, clock } = afterCrash(old, 5000);
  advance(5000);
  expect([disk, clock.sleepers.size]).toEqual([old.disk, 0]);
});

test('a stored objective that is its own parent is reported as damage', () => {
  const old = createServer();
  old.create({ persist: true, objectives: [{ id: 'x' }, { id: 'y', parent: 'x' }] });
  old.advance(1000);
  old.disk.set('list:job', String(old.disk.get('list:job')).replace('"parent":0', '"parent":1'));
  const { api, printed } = afterCrash(old);
  expect([api.GetLists(), printed]).toEqual([[], [expect.stringContaining('a parent is out of place')]]);
});

test('an unreadable record stays in place when a new list of its id ends before it is written', () => {
  const { api, create, advance, disk } = createServer({ disk: new Map([['list:job', '{ torn']]) });
  api.Destroy(create({ persist: true }));
  advance(1000);
  expect([...disk]).toEqual([['list:job', '{ torn']]);
});
