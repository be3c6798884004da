// What a crash, or a character that is deleted, may and may not change in a reward.
import { describe, expect, test } from 'vitest';
import { type CrewServer, crashed, crewServer } from './server';

/** The characters a and b are shown a stored list. */
function storedList(reward: object | false) {
  const server = crewServer();
  const players = ['a', 'b'].map((character) => server.enter(character));
  server.create({ persist: true, onComplete: undefined });
  server.api.Show('job', players);
  server.api.SetReward('job', reward);
  server.advance(2000);
  return server;
}

function paidOnReturn(server: CrewServer) {
  for (const character of ['a', 'b']) server.enter(character);
  server.api.Complete('job');
  server.advance(700_000, 10_000);
  return server.paid();
}

describe.each<[object | false, object | false, string[]]>([
  [false, { cash: 2 }, ['a 2 cash', 'b 2 cash']],
  [{ cash: 1 }, { cash: 2 }, ['a 2 cash', 'b 2 cash']],
  [{ cash: 1 }, false, []],
])('SetReward from %j to %j outlasts a crash', (before, after, expected) => {
  test('on an open list in which nothing else changes', () => {
    const old = storedList(before);
    old.api.SetReward('job', after);
    old.advance(2000);
    expect(paidOnReturn(crashed(old))).toEqual(expected);
  });

  test('that comes before onComplete has returned', () => {
    const old = storedList(before);
    let disk = new Map<string, string>();
    const onComplete = old.callback(() => {
      old.api.SetReward('job', after);
      disk = new Map(old.disk);
    });
    old.api.Update('job', { onComplete });
    old.api.Complete('job');
    expect(paidOnReturn(crashed(old, 0, { disk }))).toEqual(expected);
  });
});

describe('a character that is deleted while the reward waits for its owner', () => {
  function deleted() {
    const server = storedList({ cash: 100, split: true });
    server.api.Update('job', { onComplete: server.noted('onComplete') });
    server.stopResource('job');
    server.api.Complete('job');
    server.roster.unloaded(2);
    server.advance(2000);
    server.roster.loaded(2, 'b', [], { isNew: true });
    return server;
  }

  test('still counts in the split, and the new one in its slot gets nothing', () => {
    const { advance, paid, disk } = deleted();
    advance(700_000, 10_000);
    expect([paid(), [...disk.keys()]]).toEqual([['a 50 cash'], ['list:job']]);
  });

  test('also after a crash in that tick', () => {
    expect(paidOnReturn(crashed(deleted()))).toEqual(['a 50 cash']);
  });
});

describe('a reward that waits for its owner', () => {
  function waiting(prepare = (_server: CrewServer): unknown => undefined) {
    const server = storedList({ cash: 1 });
    server.api.Update('job', { onComplete: server.noted('onComplete') });
    prepare(server);
    server.stopResource('job');
    server.api.Complete('job');
    return server;
  }

  test('counts its 10 minutes from the completion, however long the list took', () => {
    const { advance, paid } = waiting(({ clock }) => clock.stall(3_600_000));
    const counts = [599_000, 2000].map((ms) => [advance(ms, 1000), paid().length][1]);
    expect(counts).toEqual([0, 2]);
  });

  test('lets onComplete remove it when the server starts after those 10 minutes', () => {
    const old = waiting();
    old.advance(2000);
    const next = crashed(old, 3_600_000);
    next.advance(20_000, 1000);
    next.api.Update('job', { onComplete: next.callback(() => next.api.SetReward('job', false)) });
    expect(paidOnReturn(next)).toEqual([]);
  });

  test('goes to the first character of one who was named without any, although another is loaded by then', () => {
    const { roster, advance, paid } = waiting(({ api, join }) => api.Show('job', join('license:c')));
    for (const character of ['first', 'second']) roster.loaded(3, character, []);
    advance(601_000, 1000);
    roster.loaded(3, 'first', []);
    advance(100);
    expect(paid()).toEqual(['a 1 cash', 'b 1 cash', 'first 1 cash']);
  });
});
