import { describe, expect, test } from 'vitest';
import { apiThrough, steps } from '../engine/harness';
import { createHud } from './harness';

function withOwnList(fields: object = {}) {
  const hud = createHud();
  const { api, noted } = hud.client;
  api.Create({ id: 'mine', title: 'Mine', objectives: steps('x', 'y'), onComplete: noted('onComplete'), ...fields });
  return { ...hud, own: api };
}

test('an own list is drawn from Show to Hide, follows each change, and sends nothing', () => {
  const { own, advance, lists, list, heard, state, client, armed } = withOwnList({ maxTime: 60 });
  advance();
  expect(lists()).toEqual([]);
  expect([own.Show('mine'), own.SetStatus('mine', 'x', 'complete'), own.AddTime('mine', 5)]).toEqual([true, true, 65]);
  advance();
  expect(list()).toMatchObject({ id: 'mine', bubble: 5, tasks: [{ status: 'complete' }, { status: 'active' }] });
  expect([heard(), own.GetViewers('mine'), own.Get('mine').owner]).toEqual([['complete'], [1], 'job']);
  own.Hide('mine');
  advance();
  expect([lists(), own.GetViewers('mine'), own.Exists('mine')]).toEqual([[], [], true]);
  own.Destroy('mine');
  advance(1000);
  expect([state.requests, client.steps, armed(), client.held()]).toEqual([0, [], 0, []]);
});

test.each([[1], ['1'], [-1], [[1]]])('the viewer %j is this player', (viewer) => {
  const { own } = withOwnList();
  expect([own.Show('mine', viewer), own.GetLists(1), own.Hide('mine', viewer), own.GetLists(1)]).toEqual([
    true,
    ['mine'],
    true,
    [],
  ]);
});

test.each([
  ['Show', ['mine', 2], false, 'viewer 2'],
  ['Hide', ['mine', [1, 2]], false, 'viewer 2'],
  ['GetLists', [2], [], 'viewer 2'],
  ['ShowToGroup', ['mine', { job: 'police' }], false, 'group'],
  ['HideFromGroup', ['mine', { job: 'police' }], false, 'group'],
  ['Create', [{ id: 'mine', persist: true }], undefined, 'persist'],
  ['Create', [{ id: 'mine', publish: true }], undefined, 'publish'],
] as const)("%s%j is the server's to do, and changes nothing", (name, args, result, field) => {
  const { own, client } = withOwnList();
  own.Show('mine');
  const before = own.Get('mine');
  expect([own[name](...args), own.Get('mine')]).toEqual([result, before]);
  expect(client.printed).toEqual([expect.stringContaining(`[taskui] job: ${name}: ${field} works only on the server`)]);
});

test("with the id of a server's list, both are drawn and the own one answers", () => {
  const { own, open, advance, lists } = withOwnList({ id: 'job' });
  open({ title: 'Theirs' });
  own.Show('job');
  advance();
  expect([lists().map(({ title }) => title), own.Get('job').title, own.GetLists()]).toEqual([
    ['Mine', 'Theirs'],
    'Mine',
    ['job'],
  ]);
  own.Destroy('job');
  expect(own.Get('job').title).toBe('Theirs');
});

test('lists of both kinds are in the order in which they came', () => {
  const { own, open, advance, lists } = withOwnList();
  open({ id: 'second' });
  for (const id of ['third', 'fourth']) own.Create({ id });
  open({ id: 'fifth' });
  for (const id of ['third', 'fourth', 'mine']) own.Show(id);
  advance();
  const order = ['mine', 'second', 'third', 'fourth', 'fifth'];
  expect([own.GetLists(), lists().map(({ id }) => id)]).toEqual([order, order]);
});

test("a screen takes 32 own lists, whatever it has of the server's", () => {
  const { own, open, client } = withOwnList();
  open();
  const shown = Array.from({ length: 33 }, (_, id) => own.Show(own.Create({ id })));
  expect([shown.filter(Boolean).length, client.printed]).toEqual([32, [expect.stringContaining('32 lists')]]);
});

test("an own list ends with its owner, and loses another resource's callback with that one", () => {
  const { own, client } = withOwnList();
  const guest = apiThrough(client, 'guest');
  guest.Create({ id: 'theirs' });
  guest.Update('mine', { onComplete: client.callback(() => undefined, 'guest') });
  client.resourceStopped('guest');
  expect([own.GetLists(), client.heard, client.held()]).toEqual([['mine'], ['Destroy(theirs)'], []]);
});

describe('arriving', () => {
  const at = (id: string, x: number, more = {}) => ({ id, coords: [x, 0, 0], arriveWithin: 5, ...more });

  test('completes the objective in play of an own list, without the server', () => {
    const { own, state, advance, client } = withOwnList({ objectives: [at('near', 100), at('far', 200)] });
    own.Show('mine');
    for (const x of [200, 106, 104]) {
      state.position = [x, 0, 0];
      advance(1000);
    }
    expect([client.heard.filter((line) => !line.startsWith('Step')), client.steps]).toEqual([
      [
        ...['ActiveTask(mine,near)', 'TaskStart(mine,near)', 'StatusChange(mine,near,complete,pending,1)'],
        ...['TaskEnd(mine,near)', 'ActiveTask(mine,far)', 'TaskStart(mine,far)'],
      ],
      [],
    ]);
  });

  test("is told to the server until the server's position has caught up, and then no more", () => {
    const { server, api, source, open, state, advance, client } = createHud();
    open({ objectives: [at('near', 100)] });
    state.position = [100, 0, 0];
    advance(1500);
    expect(api.Get('job').activeTask).toBe('near');
    server.positions.set(source, [98, 0, 0]);
    advance(700);
    const told = client.steps.length;
    advance(5000);
    expect([server.called(), client.steps.length]).toEqual([['onComplete(job)'], told]);
    expect(told).toBeLessThanOrEqual(5);
  });
});
