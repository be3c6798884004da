import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { job } from '../engine/happenings';
import { EPOCH } from '../engine/harness';
import { Site } from '../storage/site';
import { type CrewServer, crashed, crewServer, restarted } from './server';

const DAY_MS = 24 * 3_600_000;

/** The characters a and b are shown a list that has this reward. */
function withReward(reward: object, fields: object = {}) {
  const server = crewServer();
  const players = ['a', 'b'].map((character) => server.enter(character));
  server.create({ title: 'Vault', ...fields });
  server.api.Show('job', players);
  server.api.SetReward('job', reward);
  return { ...server, finish: () => server.api.Complete('job') };
}

const debts = (disk: Map<string, string>) => [...disk.keys()].filter((key) => key.startsWith('debt:'));

describe('amounts', () => {
  test.each([
    [{ cash: 101, bank: 7 }, ['a 101 cash', 'a 7 bank', 'b 101 cash', 'b 7 bank']],
    [{ cash: 101, bank: 1, split: true }, ['a 50 cash', 'b 50 cash']],
    [{ bank: 1_000_000_000 }, ['a 1000000000 bank', 'b 1000000000 bank']],
    [{ cash: 0 }, []],
  ])('%j pays %j, and leaves nothing stored', (reward, expected) => {
    const { finish, paid, disk } = withReward(reward);
    finish();
    expect([paid(), disk.size]).toEqual([expected, 0]);
  });

  test('a range is drawn once for all, and includes both ends', () => {
    const drawn = Array.from({ length: 40 }, () => {
      const { finish, framework } = withReward({ cash: { min: 5, max: 6 } });
      finish();
      return framework.payments.map(({ amount }) => amount).join();
    });
    expect(new Set(drawn)).toEqual(new Set(['5,5', '6,6']));
  });

  test.each([-1, 1.5, 1_000_000_001, 'lots', Number.NaN, { min: 2, max: 1 }, { min: 2 }])(
    '%j is refused, and the earlier reward stays',
    (cash) => {
      const { api, finish, paid, printed } = withReward({ bank: 1 });
      expect(api.SetReward('job', { cash })).toBe(false);
      finish();
      expect([paid(), printed]).toEqual([['a 1 bank', 'b 1 bank'], [expect.stringContaining('cash')]]);
    },
  );

  test('the reason names the list', () => {
    const { finish, framework } = withReward({ cash: 1 });
    finish();
    expect(framework.payments[0].reason).toBe('taskui: Vault (job)');
  });
});

describe('who is paid', () => {
  test('only members who were named, as of the completion', () => {
    const { api, enter, callback, finish, paid, headerOf, advance } = withReward({ cash: 90, split: true });
    const [watcher, , , hidden, late] = [enter('c'), enter('d', [job('miner')]), enter('e'), enter('f'), enter('g')];
    api.Show('job', watcher, { watch: true });
    api.ShowToGroup('job', { job: 'miner' });
    api.Show('job', [-1, hidden]);
    api.Hide('job', hidden);
    api.Update('job', { onComplete: callback(() => [api.Show('job', late), api.Hide('job', 2)]) });
    finish();
    advance(100);
    expect(paid()).toEqual(['a 45 cash', 'b 45 cash']);
    expect([1, 3, 4, 5, late].map((player) => headerOf(player).payout)).toEqual([
      [{ kind: 'cash', amount: 45, state: 'paid' }],
      ...Array(4),
    ]);
  });

  test('no field of Create or Update pays, nor a reward that was removed, nor a list that fails or is destroyed', () => {
    const { api, create, finish, paid } = withReward({ cash: 1 });
    const again = (reward?: object) => [
      create({ reward: { cash: 1 } }),
      api.Show('job', 1),
      reward && api.SetReward('job', reward),
    ];
    api.SetReward('job', false);
    finish();
    again();
    api.Update('job', { reward: { cash: 1 }, cash: 1 });
    finish();
    again({ cash: 1 });
    api.Fail('job');
    expect(api.SetReward('job', { cash: 1 })).toBe(false);
    again({ cash: 1 });
    api.Destroy('job');
    expect(paid()).toEqual([]);
  });

  test('a list that is reopened pays no second time, and takes no new reward', () => {
    const { api, complete, paid, printed } = withReward({ cash: 1 });
    complete('x', 'y', 'z');
    api.SetStatus('job', 'z', 'pending');
    expect(api.SetReward('job', { cash: 2 })).toBe(false);
    complete('z');
    expect([paid(), printed]).toEqual([['a 1 cash', 'b 1 cash'], [expect.stringContaining('has been settled')]]);
  });

  test('one who is away is paid as that character, and not as another', () => {
    const { drop, enter, roster, advance, finish, paid } = withReward({ cash: 1 });
    drop(2);
    finish();
    const back = enter('other', [], 'license:b');
    expect(paid()).toEqual(['a 1 cash']);
    roster.loaded(back, 'b', []);
    advance(100);
    expect(paid()).toEqual(['a 1 cash', 'b 1 cash']);
  });

  test.each([false, true])(
    'a new character in a deleted one’s slot is not paid (storage was failing: %s)',
    (isFailing) => {
      const old = withReward({ cash: 1 });
      old.roster.unloaded(2);
      old.finish();
      if (isFailing) old.failing.add('storage');
      old.roster.loaded(2, 'b', [], { isNew: true });
      old.failing.clear();
      old.advance(6000);
      const next = crashed(old);
      next.enter('b');
      expect([old.paid(), next.paid()]).toEqual([['a 1 cash'], []]);
    },
  );

  test('one who was named on the character screen is paid as the first character that they load', () => {
    const { api, join, enter, roster, stopResource, advance, finish, paid } = withReward(
      { cash: 1 },
      { persist: true },
    );
    enter('twin', [], 'license:c');
    const choosing = join('license:c');
    api.Show('job', choosing);
    stopResource('job');
    finish();
    for (const character of ['first', 'second', 'first']) roster.loaded(choosing, character, []);
    advance(601_000, 1000);
    expect(paid()).toEqual(['a 1 cash', 'b 1 cash', 'first 1 cash']);
  });

  test('a share under a licence does not go to another player who has that licence', () => {
    const old = withReward({ cash: 1 });
    old.enter('twin', [], 'license:c');
    const choosing = old.join('license:c');
    old.api.Show('job', choosing);
    old.finish();
    const next = restarted(old);
    next.advance(1000);
    next.roster.loaded(choosing, 'own', []);
    next.advance(100);
    expect([old.paid(), next.paid()]).toEqual([['a 1 cash', 'b 1 cash'], ['own 1 cash']]);
  });
});

describe('when it is paid', () => {
  test('after onComplete, with an event for each payment', () => {
    const { finish, heard, listeners } = withReward({ cash: 1, bank: 2 });
    const events: unknown[] = [];
    listeners.set('Reward', (...args) => events.push(args));
    finish();
    expect(heard.map((line) => line.split('(')[0])).toEqual(['Complete', 'onComplete', 'Reward', 'Reward']);
    expect(events).toEqual([1, 2].map((player) => ['job', player, { cash: 1, bank: 2 }]));
  });

  test('without the callback after 10 minutes, which a restart does not start again', () => {
    const old = withReward({ cash: 1 }, { persist: true });
    old.stopResource('job');
    old.finish();
    old.advance(300_000, 1000);
    const { enter, advance, paid } = crashed(old, 100_000, { running: [] });
    enter('a');
    advance(199_000, 1000);
    expect([old.paid(), paid()]).toEqual([[], []]);
    advance(1000);
    expect(paid()).toEqual(['a 1 cash']);
  });

  test('also when another resource sets it after those 10 minutes', () => {
    const { api, apiOf, stopResource, advance, finish, paid } = withReward({}, { persist: true });
    api.SetReward('job', false);
    stopResource('job');
    finish();
    advance(700_000, 10_000);
    apiOf('admin').SetReward('job', { cash: 1 });
    advance(61_000, 1000);
    expect(paid()).toEqual(['a 1 cash', 'b 1 cash']);
  });

  test.each([
    [7 * DAY_MS - 1000, ['b 1 cash'], []],
    [
      7 * DAY_MS,
      [],
      ['[taskui] the reward of list "job" was not collected within 7 days: 1 cash each to "Player 2" (b)'],
    ],
  ])('one who returns after %d ms and a crash is paid %j', (ms, expected, lines) => {
    const old = withReward({ cash: 1 });
    old.drop(2);
    old.finish();
    const { enter, paid, printed, disk } = crashed(old, ms);
    enter('b');
    expect([paid(), printed, debts(disk)]).toEqual([expected, lines, []]);
  });

  test.each([
    [59_950, [], [expect.stringMatching(/list "job" completed in 59 s.*"Player 1" \(a\), "Player 2" \(b\)$/)]],
    [60_000, ['a 1 cash', 'b 1 cash'], []],
  ])('with a minTime of 60, a list that takes %d ms pays %j', (ms, expected, lines) => {
    const { advance, finish, paid, printed } = withReward({ cash: 1, minTime: 60 });
    advance(ms);
    finish();
    expect([paid(), printed]).toEqual([expected, lines]);
  });

  test('minTime counts from the start through a restart', () => {
    const old = withReward({ cash: 1, minTime: 60 }, { persist: true });
    old.advance(40_000);
    const { api, advance, paid, callback } = restarted(old);
    api.Update('job', { onComplete: callback(() => undefined) });
    advance(20_000);
    api.Complete('job');
    expect(paid()).toEqual(['a 1 cash', 'b 1 cash']);
  });

  test('a player whom the framework is still loading stays in the ledger, through a restart too', () => {
    const old = withReward({ cash: 1 });
    old.framework.loading.add(2);
    old.finish();
    old.advance(1000);
    const next = restarted(old);
    next.advance(100);
    expect([old.heard.filter((line) => line.startsWith('Reward')).length, next.paid()]).toEqual([1, ['b 1 cash']]);
  });

  test('a framework that is stopped pays when the character has loaded again', () => {
    const { framework, roster, advance, finish, paid } = withReward({ cash: 1 });
    framework.money = 'stopped';
    finish();
    expect(paid()).toEqual([]);
    framework.money = 'ready';
    roster.loaded(1, 'a', []);
    roster.loaded(2, 'b', []);
    advance(100);
    expect(paid()).toEqual(['a 1 cash', 'b 1 cash']);
  });
});

describe('the console', () => {
  test('a refusal is printed once with the character and the amount, and is paid when it is next tried', () => {
    const { framework, roster, listeners, advance, finish, paid, printed } = withReward({ cash: 5, bank: 6 });
    const events: unknown[] = [];
    listeners.set('Reward', (_, __, amounts) => events.push(amounts));
    roster.loaded(1, 'a', [], { name: '^1Red\n<b>' });
    framework.refuse = ({ character, account }) => (character === 'b' || account === 'cash' ? 'no' : undefined);
    finish();
    advance(89_000);
    framework.refuse = () => undefined;
    expect([paid(), events]).toEqual([['a 6 bank'], [{ cash: 0, bank: 6 }]]);
    advance(1000);
    expect(paid().slice(1)).toEqual(['a 5 cash', 'b 5 cash', 'b 6 bank']);
    expect(events.slice(1)).toEqual([
      { cash: 5, bank: 0 },
      { cash: 5, bank: 6 },
    ]);
    expect(printed.map((line) => /was not paid: (.*)\. It is tried again every 30 s$/.exec(line)?.[1])).toEqual([
      '"\\x5e1Red\\x0a<b>" (a) is owed 5 cash: no',
      '"Player 2" (b) is owed 5 cash: no',
      '"Player 2" (b) is owed 6 bank: no',
    ]);
  });

  test('a reward that cannot be stored is printed once, with all that is owed', () => {
    const { drop, failing, advance, finish, paid, printed } = withReward({ cash: 5, bank: 6 });
    drop(2);
    failing.add('storage');
    finish();
    advance(20_000);
    expect(paid()).toEqual(['a 5 cash', 'a 6 bank']);
    expect(printed.filter((line) => line.includes('reward'))).toEqual([
      expect.stringMatching(/may be lost.*: 5 cash and 6 bank each to "Player 2" \(b\)$/),
    ]);
  });

  test('with no framework the event is all, once for each player of one licence, and the console says so once', () => {
    const { api, join, create, heard, printed } = crewServer();
    const players = [join('license:a'), join('license:a'), join(null)];
    for (const _ of [1, 2]) {
      api.SetReward(create(), { cash: 1 });
      api.Show('job', players);
      api.Complete('job');
    }
    expect(heard.flatMap((line) => /^Reward\(job,(\d)/.exec(line)?.[1] ?? []).join('')).toBe('123123');
    expect(printed).toEqual([expect.stringContaining('no framework money')]);
  });

  const [trusted, here] = [{ trustClient: true }, { coords: [0, 0, 0] }];
  test.each<[string, object[], object, number]>([
    ['trusted steps', [trusted, { netEvent: 'job:done' }], {}, 1],
    ['trusted steps and an optional other', [trusted, { optional: true }], {}, 1],
    ['a within with no place', [{ ...trusted, within: 5 }], {}, 1],
    ['one trusted way of two', [{ need: 1 }, { ...trusted, parent: 0 }, { parent: 0 }], {}, 1],
    ['one trusted step of two that are needed', [{ need: 2 }, { ...trusted, parent: 0 }, { parent: 0 }], {}, 0],
    ['a minTime', [trusted], { minTime: 1 }, 0],
    ['a within', [trusted, { ...trusted, ...here, within: 5 }], {}, 0],
    ['a step of the server', [trusted, {}], {}, 0],
  ])('the warning, for %s', (_, tasks, more, lines) => {
    const { api, create, printed } = crewServer();
    const objectives = tasks.map((task, id) => ({ id, text: 'Step', ...task }));
    for (const _ of [1, 2]) api.SetReward(create({ objectives }), { cash: 1, ...more });
    expect(printed.filter((line) => line.includes('from anywhere'))).toHaveLength(lines);
  });

  test.each<[string, (server: CrewServer) => unknown]>([
    ['SetTasks', ({ api }) => api.SetTasks('job', [{ id: 'x', text: 'Step', ...trusted }])],
    ['UpdateTask', ({ api }) => ['x', 'y', 'z'].map((id) => api.UpdateTask('job', id, trusted))],
  ])('the warning also comes when %s exposes a list that has its reward', (_, change) => {
    const server = withReward({ cash: 1 });
    change(server);
    server.advance(100);
    expect(server.printed).toEqual([expect.stringContaining('from anywhere')]);
  });
});

describe('the stored debt', () => {
  const text = readFileSync(new URL('../fixtures/debt-format-1.json', import.meta.url), 'utf8');

  test('format 1 opens, and is paid to those who are left', () => {
    const { enter, framework, disk, printed } = crewServer({ disk: new Map([['debt:old-1', text]]), unixMs: EPOCH });
    for (const character of ['a', 'b', 'c']) enter(character);
    const reason = 'taskui: The vault (vault)';
    expect(framework.payments).toEqual(
      ['b', 'c'].flatMap((character) => [
        { character, account: 'cash', amount: 250, reason },
        { character, account: 'bank', amount: 4000, reason },
      ]),
    );
    expect([disk.size, printed]).toEqual([0, []]);
  });

  test('format 2 opens, and each is paid what is left for them', () => {
    const record = readFileSync(new URL('../fixtures/debt-format-2.json', import.meta.url), 'utf8');
    const { enter, paid, disk, printed } = crewServer({ disk: new Map([['debt:old-1', record]]), unixMs: EPOCH });
    for (const character of ['a', 'b', 'c']) enter(character);
    expect([paid(), disk.size, printed]).toEqual([['b 250 cash', 'b 700 dirty', 'b 3 bread', 'c 1 bread'], 0, []]);
  });

  test.each([
    [text.slice(0, 60), 'not valid JSON'],
    [text.replace('250', '-250'), 'cash'],
    [text.replace('"format":1', '"format":3'), 'a newer taskui'],
  ])('one that cannot be read is reported and left in place (%#)', (record, problem) => {
    const { enter, paid, disk, printed } = crewServer({ disk: new Map([['debt:old-1', record]]) });
    enter('b');
    expect([paid(), disk.get('debt:old-1'), printed]).toEqual([[], record, [expect.stringContaining(problem)]]);
  });
});

describe('after a crash between writing the debt and writing its list', () => {
  /** b is owed, and is no viewer any more, so that their return changes nothing in the list. */
  function torn() {
    const old = withReward({ cash: 1 }, { persist: true });
    old.stopResource('job');
    old.finish();
    old.api.Hide('job', -1);
    for (const player of [1, 2]) old.drop(player);
    old.advance(1000);
    const withClaim = String(old.disk.get('list:job'));
    old.advance(600_000, 10_000);
    old.disk.set('list:job', withClaim);
    return old;
  }

  const paidOnReturn = (server: CrewServer) => {
    for (const character of ['a', 'b']) server.enter(character);
    server.advance(100_000, 1000);
    return server.paid();
  };

  test('a restart of taskui does not forget that the list is still to be written', () => {
    const next = restarted(crashed(torn(), 0, { running: [] }));
    expect([paidOnReturn(next), paidOnReturn(crashed(next))]).toEqual([['a 1 cash', 'b 1 cash'], []]);
  });

  test('the debt waits while the list cannot be loaded', () => {
    const old = torn();
    const record = String(old.disk.get('list:job'));
    old.disk.set('list:job', record.replace(/"format":\d+/, '"format":99'));
    const next = crashed(old);
    expect(paidOnReturn(next)).toEqual([]);
    next.disk.set('list:job', record);
    expect(paidOnReturn(crashed(next))).toEqual(['a 1 cash', 'b 1 cash']);
  });
});

describe('with a second store', () => {
  const rewards = (site: Site) => site.machine.heard.filter((line) => line.startsWith('Reward'));

  /** The list has completed while its owner is away, and the store knows it. */
  function waitingForOwner() {
    const site = new Site();
    site.quest('job');
    site.api.Show('job', site.machine.join('license:a'));
    site.api.SetReward('job', { cash: 5 });
    site.machine.parts.bus.tell.resourceStopped('job');
    site.api.Complete('job');
    site.catchUp();
    return site;
  }

  test('a new machine prints a reward that may have been paid', () => {
    const site = waitingForOwner();
    site.move().join('license:a');
    site.advance(700_000, 5000);
    expect([rewards(site), site.machine.printed]).toEqual([
      [],
      [expect.stringMatching(/may have been paid already.*"cash":5.*license:a/)],
    ]);
  });

  test('a backup of KVP does not pay for a list that has ended since', () => {
    const site = waitingForOwner();
    const backup = new Map(site.machine.disk);
    site.api.Destroy('job');
    site.catchUp();
    expect(rewards(site)).toHaveLength(1);
    site.start({ disk: backup }).join('license:a');
    site.catchUp();
    expect([site.api.GetLists(), rewards(site)]).toEqual([[], []]);
  });

  test('a Show without options, before the store has answered, does not make a watcher a member', () => {
    const site = new Site();
    site.quest('job');
    site.api.Show('job', site.machine.join('license:a'), { watch: true });
    site.catchUp();
    const player = site.move().join('license:a');
    site.quest('job');
    site.api.Show('job', player);
    site.catchUp();
    expect([site.api.GetViewers('job'), site.api.GetMembers('job')]).toEqual([[player], []]);
  });
});
