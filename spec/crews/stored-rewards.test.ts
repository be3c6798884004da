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
