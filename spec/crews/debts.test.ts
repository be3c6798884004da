// Debts side by side: what happens to one player's or one list's must leave the others as they are.
import { describe, expect, test } from 'vitest';
import { Update } from '../../js/shared/wire';
import { heldIn, mine } from './goods-server';
import { type CrewServer, crashed, crewServer } from './server';

const DAY_MS = 24 * 3_600_000;

function reward({ api, create }: CrewServer, id: string, players: number[], goods: object) {
  api.Show(create({ id }), players);
  api.SetReward(id, goods);
  api.Complete(id);
}

/** Neither a nor b has room for the bread that they have earned. */
function bothOwed() {
  const server = crewServer();
  for (const name of ['a', 'b']) server.framework.room.set(name, 0);
  reward(server, 'job', [server.enter('a'), server.enter('b')], { items: 'bread' });
  return server;
}

function stepFor({ api, create }: CrewServer, id: string, gives: unknown) {
  api.Show(create({ id, objectives: [{ id: 'x', counter: { goal: 9 }, gives }] }), -1);
  return (player: number) => api.TakeStep(id, 'x', player);
}

describe('of two who are owed', () => {
  test('one is still paid when the other character is deleted', () => {
    const old = bothOwed();
    old.roster.unloaded(2);
    old.roster.loaded(2, 'b', [], { isNew: true });
    const next = crashed(old);
    for (const name of ['a', 'b']) next.enter(name);
    expect(next.paid()).toEqual(['a 1 bread']);
  });

  test('each sees only their own in the journal, and nothing once it has expired', () => {
    const { sendStep, advance, clock, sent, drop } = bothOwed();
    const owed = () => {
      for (const isOpen of [false, true]) sendStep(1, 'journal', isOpen);
      advance(200);
      return sent.flatMap(({ message }) => (message[0] === Update.journal ? [message[1].owed] : [])).at(-1);
    };
    drop(2);
    expect(owed()).toEqual([{ kind: 'item', label: 'Bread', min: 1, max: 1 }]);
    clock.stall(7 * DAY_MS);
    expect(owed() ?? []).toEqual([]);
  });

  test('two who share a licence, with no framework, each get what their own steps gave', () => {
    const server = crewServer();
    const [first, second] = [server.join('license:a'), server.join('license:a')];
    const dig = stepFor(server, 'job', { bank: 5 });
    const events: unknown[] = [];
    server.listeners.set('Reward', (_, ...paid) => events.push(paid));
    for (const player of [first, second, second]) dig(player);
    server.advance(100);
    expect(events).toEqual([
      [first, { cash: 0, bank: 5 }],
      [second, { cash: 0, bank: 10 }],
    ]);
  });
});

test('what two lists owe one player is paid under each list’s own id', () => {
  const server = crewServer();
  const { framework, listeners, advance } = server;
  const events: unknown[] = [];
  listeners.set('Reward', (id, _, goods) => events.push([id, goods]));
  server.enter('a');
  framework.refuse = () => 'no';
  reward(server, 'vault', [1], { cash: 1 });
  stepFor(server, 'mine', { cash: 20 })(1);
  stepFor(server, 'farm', { cash: 300 })(1);
  framework.refuse = () => undefined;
  advance(31_000, 500);
  expect(events).toEqual(
    Object.entries({ vault: 1, mine: 20, farm: 300 }).map(([id, cash]) => [id, { cash, bank: 0 }]),
  );
});

test('a later reward clears away the debts that have expired, whatever the order of their keys', () => {
  const old = crewServer();
  old.framework.refuse = () => 'no';
  stepFor(old, 'mine', { cash: 1 })(old.enter('a'));
  old.drop(1);
  old.clock.stall(3 * DAY_MS);
  old.framework.loading.add(2);
  reward(old, 'vault', [old.enter('b')], { cash: 2 });
  const next = crashed(old);
  next.advance(100);
  next.clock.stall(5 * DAY_MS);
  reward(next, 'job', [next.enter('c')], { cash: 3 });
  expect([next.disk.size, next.printed]).toEqual([1, [expect.stringMatching(/"mine" was not collected/)]]);
  next.enter('b');
  expect(next.paid()).toEqual(['c 3 cash', 'b 2 cash']);
});

test('the payment of an old debt does not show as paid in a later list of the same id', () => {
  const server = crewServer();
  const { framework, advance, headerOf } = server;
  framework.refuse = () => 'no';
  reward(server, 'job', [server.enter('a')], { cash: 5 });
  advance(10_000);
  reward(server, 'job', [1], { cash: 7 });
  framework.refuse = ({ amount }) => (amount === 7 ? 'no' : undefined);
  advance(21_000);
  expect([server.paid(), headerOf(1).payout]).toEqual([['a 5 cash'], [{ kind: 'cash', amount: 7, state: 'owed' }]]);
});

test('a player whom the framework was still loading is paid as soon as it has finished', () => {
  const server = crewServer();
  server.framework.loading.add(1);
  reward(server, 'job', [server.enter('a')], { cash: 1 });
  server.advance(1000);
  server.framework.loading.clear();
  server.advance(300);
  expect(server.paid()).toEqual(['a 1 cash']);
});

test('one who loads a character during onComplete is paid as that character', () => {
  const { api, enter, join, roster, create, callback, advance, paid } = crewServer();
  enter('a');
  const choosing = join('license:c');
  api.Show(create({ onComplete: callback(() => roster.loaded(choosing, 'c', [])) }), choosing);
  api.SetReward('job', { cash: 1 });
  api.Complete('job');
  advance(100);
  expect(paid()).toEqual(['c 1 cash']);
});

test('of a reward’s rest, each kind is paid as it becomes possible', () => {
  const server = crewServer();
  const { framework, advance } = server;
  framework.inventory = 'stopped';
  reward(server, 'job', [server.enter('a')], { items: { bread: 1, gem: 2 } });
  framework.inventory = 'ready';
  advance(31_000, 500);
  expect(heldIn(server)).toEqual({ bread: 1 });
  framework.items.gem = 'Gem';
  advance(31_000, 500);
  expect([heldIn(server), server.disk.size]).toEqual([{ bread: 1, gem: 2 }, 0]);
});

describe('a step', () => {
  test('that hands over one kind and not the other owes just that one', () => {
    const { dig, framework, advance, holds } = mine({ gives: { cash: 5, items: 'ore' } });
    framework.refuse = ({ account }) => (account === 'ore' ? 'no' : undefined);
    dig();
    framework.refuse = () => undefined;
    advance(31_000, 500);
    expect(holds()).toEqual({ cash: 5, ore: 1 });
  });

  test('during which the player changes character does not count, and the first is owed what it took', () => {
    const server = mine({ takes: 'ore', gives: 'bread' }, { ore: 1 });
    const { api, dig, framework, roster, advance, count } = server;
    api.Show('job', -1);
    framework.intercept = (_, change) => {
      const answer = change();
      framework.intercept = (_, next) => next();
      roster.loaded(1, 'b', []);
      return answer;
    };
    expect([dig(), count()]).toEqual([false, 0]);
    roster.loaded(1, 'a', []);
    advance(100);
    expect([heldIn(server), heldIn(server, 'b')]).toEqual([{ ore: 1 }, {}]);
  });

  test('is refused when what it asks for cannot be counted', () => {
    const { dig, framework, printed } = mine({ requires: { bank: 5 } }, { bank: 5 });
    const { goods } = framework.services;
    const { of } = goods;
    goods.of = (...who) => Object.assign(of(...who) ?? expect.unreachable(), { count: () => undefined });
    expect([dig(), printed]).toEqual([false, [expect.stringContaining('bank could not be counted')]]);
  });

  test('is refused when the player has no character to hold its goods', () => {
    const { api, dig, roster, count } = mine({ gives: 'ore' });
    api.Show('job', -1);
    roster.unloaded(1);
    expect([dig(), count()]).toEqual([false, 0]);
  });

  test('gives by its chance, which is in percent', () => {
    const { dig, holds } = mine({ gives: { items: { ore: { chance: 50 } } }, counter: { goal: 400 } });
    for (let step = 0; step < 400; step++) dig();
    // Ten standard deviations.
    expect(Math.abs(Number(holds().ore) - 200)).toBeLessThan(100);
  });

  test('needs nothing, and no room, for a chance of 0', () => {
    const { dig, framework } = mine({
      takes: { items: { ore: { chance: 0 } } },
      gives: { items: { ore: { chance: 0 } } },
    });
    framework.room.set('a', 0);
    expect(dig()).toBe(true);
  });

  test('gives nothing on a counter that stands at its goal', () => {
    const { api, step, holds } = mine({ trustClient: true, gives: 'ore', counter: { current: 5, goal: 5 } });
    api.SetStatus('job', 'x', 'pending');
    step(1, 1, 0, 1);
    expect(holds()).toEqual({});
  });
});
