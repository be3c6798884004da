import { describe, expect, test } from 'vitest';
import { createServer } from './happenings';

test.each([600, 0])('past rejoinSeconds of %i, only the lists that persist wait for a character', (rejoinSeconds) => {
  const { api, create, login, drop, advance } = createServer({ rejoinSeconds });
  const source = login('a');
  api.Show(create({ id: 'lasting', persist: true }), source);
  api.Show(create({ id: 'fleeting' }), source);
  drop(source);
  advance(601_000, 1000);
  expect(api.GetLists(login('a'))).toEqual(['lasting']);
});

describe('while a character is away', () => {
  test.each([
    [1000, ['kept']],
    [601_000, []],
  ])('the end of one list leaves the wait for another as it was: after %i ms, %j', (awayMs, expected) => {
    const { api, login, drop, advance } = createServer();
    login('a');
    for (const id of ['ended', 'kept']) api.Show(api.Create({ id }), 1);
    drop(1);
    api.Destroy('ended');
    advance(awayMs, 1000);
    expect(api.GetLists(login('a'))).toEqual(expected);
  });

  test('the end of the list that it saw does not let it into one that was hidden from it', () => {
    const { api, create, login, drop, viewers } = createServer();
    api.Show(create(), -1);
    api.Hide('job', login('a'));
    api.Show(api.Create({ id: 'ended' }), 1);
    drop(1);
    api.Destroy('ended');
    login('a');
    expect(viewers()).toEqual([]);
  });

  test('a list that persists arms no timer', () => {
    const { api, create, login, drop, advance, clock } = createServer();
    api.Show(create({ persist: true }), login('a'));
    drop(1);
    advance(2000);
    expect(clock.sleepers.size).toBe(0);
  });
});

test('each absence has the whole of rejoinSeconds, and the first leaves no timer behind', () => {
  const { api, create, login, drop, advance, viewers, clock } = createServer();
  api.Show(create(), login('a'));
  for (const source of [1, 2]) {
    drop(source);
    advance(400_000, 10_000);
    expect([login('a'), viewers()]).toEqual([source + 1, [source + 1]]);
    advance(50);
    expect(clock.sleepers.size).toBe(0);
  }
});

test('a list that is hidden after a return stays hidden after the next', () => {
  const { api, create, login, drop, viewers } = createServer();
  api.Show(create(), login('a'));
  drop(1);
  api.Hide('job', login('a'));
  drop(2);
  login('a');
  expect(viewers()).toEqual([]);
});

test('a player with no licence leaves no timer behind', () => {
  const { api, create, join, drop, advance, clock } = createServer();
  api.Show(create(), join(null));
  drop(1);
  advance(50);
  expect(clock.sleepers.size).toBe(0);
});

describe('when one of two connections with a licence drops', () => {
  function twins() {
    const server = createServer();
    server.create();
    for (const _ of [1, 2]) server.join('license:a');
    return server;
  }

  test('the other keeps a list that was hidden only from the first', () => {
    const { api, drop, viewers } = twins();
    api.Show('job', -1);
    api.Hide('job', 1);
    api.Show('job', 2);
    drop(1);
    expect(viewers()).toEqual([2]);
  });

  test('Hide by the old id does not take a list that both were shown', () => {
    const { api, drop, viewers } = twins();
    api.Show('job', [1, 2]);
    drop(1);
    api.Hide('job', 1);
    expect(viewers()).toEqual([2]);
  });
});

test('a list shown before any character has loaded passes to the first, and leaves and returns with it', () => {
  const { api, create, join, roster, viewers } = createServer();
  api.Show(create(), join());
  roster.unloaded(1);
  const seen = ['first', 'second', 'first'].map((character) => {
    roster.loaded(1, character, []);
    return viewers();
  });
  expect(seen).toEqual([[1], [], [1]]);
});

test('with rejoinSeconds of 0, a list is kept as a character loads, and as it loads again', () => {
  const { api, create, join, roster, viewers } = createServer({ rejoinSeconds: 0 });
  api.Show(create(), join());
  for (const _ of [1, 2]) roster.loaded(1, 'a', []);
  expect(viewers()).toEqual([1]);
});

test('news of a player who is not connected changes nothing', () => {
  const { api, create, roster, drop, viewers, printed } = createServer();
  api.Show(create(), -1);
  roster.loaded(7, 'a', []);
  roster.unloaded(7);
  drop(7);
  expect([viewers(), api.GetLists(7), printed]).toEqual([[], [], []]);
});

test('two players whose drops are being announced together are both gone', () => {
  const { api, create, join, roster } = createServer();
  create();
  for (const source of [join(), join()]) roster.dropped(source);
  expect([api.Show('job', 1), api.Show('job', 2)]).toEqual([false, false]);
});
