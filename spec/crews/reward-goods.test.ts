import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { RewardRow } from '../../js/shared/page';
import { EPOCH } from '../engine/harness';
import { heldIn, toldIn } from './goods-server';
import { type CrewServer, crashed, crewServer, restarted } from './server';

function rewarded(reward: object, fields: object = {}, crew = ['a', 'b']) {
  const server = crewServer();
  const players = crew.map((character) => server.enter(character));
  const events: unknown[] = [];
  server.listeners.set('Reward', (_, player, goods) => events.push([player, goods]));
  server.create(fields);
  server.api.Show('job', players);
  server.api.SetReward('job', reward);
  server.advance(100);
  return { ...server, events, finish: () => [server.api.Complete('job'), server.advance(100)] };
}

const rowsOf = (server: CrewServer, player: number) =>
  (server.headerOf(player).payout as RewardRow[] | undefined)?.map(
    ({ kind, label, amount, state }) => `${amount} ${label ?? kind} ${state}`,
  );

test('split shares the money, and each gets all the items', () => {
  const server = rewarded({ dirty: 701, items: { 'toast|Bread': 3 }, split: true });
  server.finish();
  const goods = { cash: 0, bank: 0, dirty: 350, items: { bread: 3 } };
  expect(server.events).toEqual([1, 2].map((player) => [player, goods]));
  expect(rowsOf(server, 2)).toEqual(['350 dirty paid', '3 Bread paid']);
});

describe('with room for a part', () => {
  function tight(fields: object = {}) {
    const server = rewarded({ cash: 5, items: { ore: 10 } }, fields);
    server.framework.room.set('a', 3);
    server.finish();
    return server;
  }

  test('each member’s rows say what has moved, and each amount is in one event', () => {
    const server = tight();
    expect([1, 2].map((player) => rowsOf(server, player))).toEqual([
      ['5 cash paid', '3 Iron ore paid', '7 Iron ore owed'],
      ['5 cash paid', '10 Iron ore paid'],
    ]);
    server.framework.room.clear();
    server.advance(30_000);
    expect(rowsOf(server, 1)).toEqual(['5 cash paid', '10 Iron ore paid']);
    expect([server.events[0], server.events.slice(2)]).toEqual([
      [1, { cash: 5, bank: 0, items: { ore: 3 } }],
      [[1, { cash: 0, bank: 0, items: { ore: 7 } }]],
    ]);
  });

  test('the player is told at each login, the console once, and a try that finds no room writes nothing', () => {
    const old = tight();
    const record = [...old.disk.values()][0];
    old.failing.add('storage');
    old.advance(100_000, 500);
    expect([toldIn(old), old.printed]).toEqual([
      ['Make room to receive: 7× Iron ore'],
      [expect.stringMatching(/"Player 1" \(a\) is owed 7 ore: there is no room/)],
    ]);
    const next = crashed(old);
    next.framework.room.set('a', 0);
    next.enter('a');
    expect([toldIn(next), next.printed, [...next.disk.values()]]).toEqual([
      ['Make room to receive: 7× Iron ore'],
      [],
      [record],
    ]);
  });

  test('no timer runs while they are away, and the rest comes once, after a crash too', () => {
    const old = tight();
    old.api.Destroy('job');
    old.drop(1);
    old.advance(700_000, 5000);
    expect(old.clock.sleepers.size).toBe(0);
    const next = crashed(old);
    next.enter('a');
    const last = crashed(next);
    last.enter('a');
    expect([next.paid(), last.paid()]).toEqual([['a 7 ore'], []]);
  });

  test('the rows outlast a restart', () => {
    const next = restarted(tight({ persist: true }));
    next.framework.room.set('a', 0);
    expect(
      next.parts.core.registry
        .find('job')
        ?.payout?.byKey.get('character:a')
        ?.map(({ amount, state }) => [amount, state]),
    ).toEqual([
      [5, 'paid'],
      [3, 'paid'],
      [7, 'owed'],
    ]);
  });

  test('what is left after 7 days is named and dropped', () => {
    const server = tight();
    server.advance(7 * 86_400_000, 3_600_000);
    server.advance(100);
    expect(server.printed[1]).toMatch(/not collected within 7 days: 7 ore to "Player 1" \(a\)$/);
    expect([server.disk.size, rowsOf(server, 1)?.[2]]).toEqual([0, '7 Iron ore reward']);
  });
});

test('items wait for an inventory that is stopped, and the money does not', () => {
  const server = rewarded({ bank: 5, items: 'ore' });
  server.framework.inventory = 'stopped';
  server.finish();
  expect(heldIn(server)).toEqual({ bank: 5 });
  server.framework.inventory = 'ready';
  server.advance(30_000);
  expect(heldIn(server)).toEqual({ bank: 5, ore: 1 });
});

test('a row is owed until a payment that waits has been answered', async () => {
  const server = rewarded({ bank: 5 });
  server.framework.intercept = (_, change) => Promise.resolve().then(change);
  server.finish();
  expect([rowsOf(server, 1), server.events]).toEqual([['5 bank owed'], []]);
  await new Promise(setImmediate);
  server.advance(100);
  expect([rowsOf(server, 1), server.events.length]).toEqual([['5 bank paid'], 2]);
});

test('where taskui moves no money, its row is only a reward, while items are paid', () => {
  const server = rewarded({ cash: 5, items: 'ore' });
  server.framework.money = 'none';
  server.finish();
  expect(rowsOf(server, 1)).toEqual(['5 cash reward', '1 Iron ore paid']);
  expect(server.events[0]).toEqual([1, { cash: 5, bank: 0, items: { ore: 1 } }]);
});

test.each([
  [60, 'No reward: finished in under 1 min.'],
  [90, 'No reward: finished in under 90 s.'],
])('a list under a minTime of %d says why, and not to a watcher', (minTime, text) => {
  const server = rewarded({ cash: 5, minTime });
  server.api.Show('job', 2, { watch: true });
  server.finish();
  expect([1, 2].map((player) => server.headerOf(player).unpaid)).toEqual([text, undefined]);
  expect([rowsOf(server, 1), server.paid()]).toEqual([undefined, []]);
});

test('in a large crew each member hears only of their own payment', () => {
  const crew = Array.from({ length: 100 }, (_, index) => `c${index}`);
  const server = rewarded({ cash: 5 }, {}, crew);
  server.sent.length = 0;
  server.finish();
  server.advance(1000);
  expect(server.sent.length).toBeLessThan(2 * crew.length);
  expect(new Set(crew.map((_, index) => String(rowsOf(server, index + 1))))).toEqual(new Set(['5 cash paid']));
});

test('many crews that complete at once are paid a few to the tick, and a crash meanwhile loses nothing', () => {
  const old = crewServer();
  const crew = Array.from({ length: 60 }, (_, index) => `c${index}`);
  const ids = crew.map((character) => {
    const id = old.create({ id: character });
    old.api.Show(id, old.enter(character));
    old.api.SetReward(id, { cash: 5 });
    return id;
  });
  for (const id of ids) old.api.Complete(id);
  expect(old.paid()).toHaveLength(16);
  old.advance(50);
  const next = crashed(old);
  for (const character of crew) next.enter(character);
  expect([old.paid().length, [...old.paid(), ...next.paid()]]).toEqual([24, crew.map((one) => `${one} 5 cash`)]);
});

test('a list that 1.2 stored with a payment finds its debt, and one with a claim is paid', () => {
  const fixture = (name: string) => readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8');
  const debt = {
    ...JSON.parse(fixture('debt-format-1')),
    list: 'paid',
    cash: 10,
    bank: 0,
    payees: [{ key: 'character:DRIVER' }],
  };
  const disk = new Map<string, string>([
    ...Object.entries<string>(JSON.parse(fixture('list-format-3'))),
    ['debt:old-2', JSON.stringify(debt)],
  ]);
  const server = crewServer({ disk, unixMs: EPOCH + 9000 });
  const stateOf = () => server.parts.core.registry.find('paid')?.payout?.byKey.get('character:DRIVER')?.[0].state;
  expect(stateOf()).toBe('owed');
  server.enter('DRIVER');
  expect(stateOf()).toBe('paid');
  server.advance(601_000, 1000);
  expect(server.paid()).toEqual(['DRIVER 10 cash', 'DRIVER 70 bank']);
});
