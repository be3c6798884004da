import { describe, expect, test } from 'vitest';
import { steps } from '../engine/harness';
import { DAY, MINUTE, missionServer } from './server';

const PLACES = [1, 2, 3, 4].map((x) => ({ x, y: 0, z: 0 }));

describe('Define', () => {
  test.each([
    [{ objectives: [] }, 'objectives must have at least one'],
    [{ objectives: undefined }, 'objectives is required'],
    [{ objectives: steps('a', 'a') }, 'objectives[2].id must be unique'],
    [{ objectives: [{ id: 'a', parent: 'b' }] }, 'objectives[1].parent'],
    [{ objectives: [{ id: 'a', blip: 'star' }] }, 'objectives[1].blip'],
    [{ objectives: [{ id: 'a', stayFor: 1, timeLimit: 1 }] }, 'objectives[1].stayFor'],
    [{ objectives: [{ id: 'a', places: [] }] }, 'objectives[1].places must have at least one'],
    [{ objectives: [{ id: 'a', places: PLACES, coords: PLACES[0] }] }, 'places cannot be used with coords'],
    [{ objectives: [{ id: 'a', places: PLACES, pick: 5 }] }, 'pick must be at most the number of places, 4'],
    [{ objectives: [{ id: 'a', pick: 1 }] }, 'pick must be at most the number of places, 0'],
    [{ objectives: [{ id: 'a', places: PLACES, pick: 2 }, { id: 'a.2' }] }, 'objectives[2].id must be unique'],
    [{ objectives: [{ id: 'a', places: Array(257).fill(PLACES[0]) }] }, 'places must have at most 256'],
    [{ objectives: [{ id: 'a', places: Array(256).fill(PLACES[0]), pick: 256 }, { id: 'b' }] }, 'limit of 256'],
    [{ objectives: [{ id: 'a', netEvent: ['one', ''] }] }, 'objectives[1].netEvent[2]'],
    [{ oncePer: 'month' }, 'oncePer must be one of'],
    [{ after: 'shop' }, 'after must name another'],
    [{ only: {} }, 'only.job'],
    [{ online: { count: 2 } }, 'online.job'],
    [{ cooldown: -1 }, 'cooldown must not be negative'],
    [{ reward: { cash: 0.5 } }, 'reward.cash'],
    [{ startOn: 'spawn' }, 'startOn must be one of login'],
    [{ startOn: 'login', reward: { cash: 1 } }, 'oncePer is required'],
    [{ onComplete: 5 }, 'onComplete must be a function'],
  ])('refuses mistake %#, and keeps the earlier mission', (fields, named) => {
    const { api, define, join, start, printed } = missionServer();
    define({ title: 'Earlier' });
    expect([define(fields), printed]).toEqual([false, [expect.stringContaining(named)]]);
    expect(api.Get(start(join())).title).toBe('Earlier');
  });

  test('warns of an id, and of a reward that a changed game could take at once', () => {
    const { define, printed } = missionServer();
    const objectives = [{ id: 'a', netEvent: 'job:done' }];
    define({ objectives, reward: { cash: 1, minTime: 5 }, id: 'mine' });
    define({ objectives, reward: { cash: 1 } });
    expect(printed).toEqual([expect.stringContaining('id is not a known field'), expect.stringContaining('minTime')]);
  });

  test('replaces a mission and leaves its runs alone, and holds no callback after its owner has stopped', () => {
    const { api, define, join, start, noted, called, held, stopResource, command } = missionServer();
    define({ onComplete: noted('old') });
    const first = start(join());
    define({ onComplete: noted('new'), objectives: steps('b') });
    const second = start(join());
    api.SetStatus(first, 'a', 'complete');
    api.SetStatus(second, 'b', 'complete');
    expect(called()).toEqual([`old(${first})`, `new(${second})`]);
    stopResource('job');
    expect([command('missions'), api.GetLists(), held()]).toEqual([['no missions'], [], []]);
  });

  test('takes 1,000 missions', () => {
    const { define, printed } = missionServer();
    for (let number = 1; number <= 1000; number++) define({}, `m${number}`);
    expect([define({}, 'm5'), define(), printed]).toEqual([true, false, [expect.stringContaining('1000 missions')]]);
  });
});

describe('a run', () => {
  test("is a list of the mission's owner, whose first objective starts with the members there", () => {
    const { api, apiOf, define, join, callback } = missionServer();
    const counts: number[] = [];
    define({ data: { till: 1, kept: true }, onTaskStart: callback((id) => counts.push(api.GetMembers(id).length)) });
    const run = apiOf('other').Start('shop', [join(), join(), 1], { key: 'grove', data: { till: 2 } });
    const expected = { owner: 'job', mission: 'shop', key: 'grove', data: { till: 2, kept: true }, viewers: [1, 2] };
    expect([api.Get(run), counts]).toMatchObject([expected, [2]]);
  });

  test('fails at its timeout, and closes 8 s later', () => {
    const { api, define, join, start, advance } = missionServer();
    define({ maxTime: 10 });
    const run = start(join());
    advance(17_900);
    expect(api.Get(run).failCause).toBe('timeout');
    advance(200);
    expect(api.Get(run)).toBeUndefined();
  });

  test.each([
    [{}, 10 * MINUTE],
    [{ persist: true }, 7 * DAY],
    [{ failWhenEmpty: 5 }, 5000],
  ])('with %o fails after %i ms without a member', (fields, ms) => {
    const { api, define, join, drop, start, wait } = missionServer();
    define(fields);
    const run = start(join());
    drop(1);
    wait(0);
    wait(ms - 1000);
    expect(api.Get(run).outcome).toBeUndefined();
    wait(1000);
    expect(api.Get(run).failCause).toBe('empty');
  });

  test('has none of those when its mission says false', () => {
    const { api, define, join, drop, start, wait } = missionServer();
    define({ maxTime: 1, failOnTimeout: false, failWhenEmpty: false, autoClose: false });
    const run = start(join());
    drop(1);
    wait(DAY);
    wait(DAY);
    expect(api.Complete(run)).toBe(true);
    wait(DAY);
    expect(api.Get(run).outcome).toBe('complete');
  });

  test.each([
    ['a', 'failed'],
    ['side', undefined],
    ['spared', undefined],
    ['one', undefined],
  ])('whose objective %s fails has the outcome %s', (task, outcome) => {
    const { api, define, join, start } = missionServer();
    const subs = ['one', 'two'].map((id) => ({ id, parent: 'a' }));
    define({
      objectives: [{ id: 'a', need: 1 }, ...subs, { id: 'side', optional: true }, { id: 'spared', critical: false }],
    });
    const run = start(join());
    api.SetStatus(run, task, 'failed');
    expect(api.Get(run).outcome).toBe(outcome);
  });

  test('stops its timers when its last objective completes', () => {
    const { api, define, join, start, advance, noted, called } = missionServer();
    const objectives = [{ id: 'a' }, { id: 'side', optional: true, timeLimit: 2 }];
    define({ maxTime: 3, objectives, onTimerEnd: noted('clock'), onTaskTimerEnd: noted('timer') });
    const run = start(join());
    api.SetStatus(run, 'a', 'complete');
    advance(5000);
    expect([api.Get(run).timeLeft, called()]).toEqual([3, []]);
  });

  test('raises taskui:completed for each connected member, which another mission counts', () => {
    const { api, define, join, drop, start, events } = missionServer();
    const [ann, away, watcher] = [join(), join(), join()];
    define();
    define({ objectives: [{ id: 'count', event: 'taskui:completed:shop', counter: { goal: 5 } }] }, 'weekly');
    const weekly = api.Start('weekly', ann);
    api.Fail(start(ann));
    const run = start([ann, away]);
    api.Show(run, watcher, { watch: true });
    drop(away);
    api.SetStatus(run, 'a', 'complete');
    expect([events.emitted, api.Get(weekly).objectives[0].counter?.current]).toEqual([['taskui:completed:shop(1)'], 1]);
  });

  test.each([{}, { failWhenEmpty: false }])('ends for a 4,097th if it has been empty longest: %o', (fields) => {
    const { api, define, join, drop, start, advance, printed } = missionServer();
    define(fields);
    const runs = Array.from({ length: 4096 }, () => start(join()));
    expect([start(join()), printed]).toEqual([undefined, [expect.stringContaining('4096 runs')]]);
    for (const player of [9, 5]) {
      drop(player);
      advance(100);
    }
    const data = (letter: string) => Object.fromEntries(runs.slice(0, 20).map((_, index) => [letter + index, 1]));
    define({ ...fields, data: data('a') });
    expect([start(4097, { data: data('b') }), api.GetLists().length]).toEqual([undefined, 4096]);
    start(4097);
    expect([api.Get(runs[8]), api.Get(runs[4]).id, api.GetLists().length]).toEqual([undefined, runs[4], 4096]);
  });
});

describe('places', () => {
  const drawn = (objective: object) => {
    const { api, define, join, start } = missionServer();
    define({ objectives: [{ id: 'first' }, { id: 'drop', places: PLACES, ...objective }, { id: 'last' }] });
    return Array.from({ length: 200 }, () => api.Get(start(join())).objectives);
  };

  test('each run takes one, and knows its number', () => {
    const drops = drawn({}).map((tasks) => tasks[1]);
    expect(new Set(drops.map(({ id, place }) => `${id} ${place}`))).toEqual(
      new Set(PLACES.map(({ x }) => `drop ${x}`)),
    );
    expect(drops.filter(({ coords, place }) => coords?.x !== place)).toEqual([]);
  });

  test('pick makes objectives in a row, at different places', () => {
    const runs = drawn({ pick: 3 });
    expect(runs[0].map(({ id }) => id)).toEqual(['first', 'drop.1', 'drop.2', 'drop.3', 'last']);
    const routes = runs.map((tasks) => tasks.flatMap(({ place }) => place ?? []));
    expect(routes.filter((route) => new Set(route).size !== 3)).toEqual([]);
    expect(new Set(routes.map(String)).size).toBeGreaterThan(12);
  });
});

describe('a persist run', () => {
  function stored() {
    const before = missionServer();
    before.define({
      persist: true,
      cooldown: 60,
      oncePer: 'day',
      reward: { bank: 5 },
      onComplete: before.noted('old'),
      objectives: [{ id: 'a', places: PLACES, event: ['job:done', 'job:other'] }],
    });
    const run = before.start(before.login('ann'), { key: 'grove' });
    before.advance(1000);
    return { before, run, task: before.api.Get(run).objectives[0] };
  }

  test('outlasts a crash, and gets its callbacks from Define', () => {
    const { before, run, task } = stored();
    const { api, define, login, gate, noted, called, events, advance, framework } = before.crash(DAY);
    define({ persist: true, cooldown: 60, oncePer: 'day', onComplete: noted('new') });
    const [ann, bob] = [login('ann'), login('bob')];
    expect([gate(ann), gate(bob, { key: 'grove' }), api.Get(run).objectives]).toEqual(['running', 'busy', [task]]);
    events.emit('job:done', ann);
    advance(100);
    expect([called(), framework.payments.length]).toEqual([[`new(${run})`], 1]);
    expect([gate(ann), api.CheckStart('shop', bob, { key: 'grove' }).seconds]).toEqual(['done', 60]);
  });

  test('that completed before Define runs its callback then', () => {
    const { before, run } = stored();
    const { define, api, noted, called, advance, stopResource } = before.crash(0, { running: [] });
    stopResource('job');
    api.Complete(run);
    advance(MINUTE);
    define({ persist: true, onComplete: noted('new') });
    advance(100);
    expect(called()).toEqual([`new(${run})`]);
  });

  test.each([
    [['renamed'], 'renamed'],
    [['renamed', 'job'], 'job'],
  ])('follows its mission to another resource, unless its own still runs: %o', (running, owner) => {
    const { before, run } = stored();
    const { api, apiOf } = before.crash(0, { running });
    apiOf('renamed').Define('shop', { persist: true, objectives: steps('a') });
    expect(api.Get(run).owner).toBe(owner);
  });
});

describe('the console', () => {
  test('lists missions with their runs and cooldowns, and resets those', () => {
    const { define, join, start, play, command, gate } = missionServer();
    define({ cooldown: 90 });
    define({ cooldown: 30 }, 'shop two');
    play(join(), 'shop');
    play(1, 'shop', { key: 'grove' });
    play(1, 'shop two');
    start(1, { key: 'other' });
    expect(command('missions')).toEqual([
      'shop (job) "The shop": 1 run, cooldown 90 s, cooldown "grove" 90 s',
      'shop two (job) "The shop two": 0 runs, cooldown 30 s',
    ]);
    expect(command('reset shop')).toEqual(['forgot the cooldowns of shop: 2']);
    expect([gate(join()), command('missions')[1]]).toEqual(['open', expect.stringContaining('cooldown 30 s')]);
  });

  test('starts a mission past every gate but running', () => {
    const { api, define, join, command } = missionServer();
    define({ only: { job: 'postal' }, online: { job: 'police' } }, 'big shop');
    expect(command(`start big shop ${join()}`)).toEqual([
      expect.stringContaining(`as list ${api.GetRun('big shop', 1)}`),
    ]);
    expect(command('start big shop 1')).toEqual(['player 1 is already in a run of big shop']);
  });

  test("forgets one character's completion, in both copies", () => {
    const before = missionServer();
    before.define({ oncePer: 'week' });
    before.play([before.login('ann'), before.login('bob')]);
    expect(before.command('reset shop 1')).toEqual(['forgot that player 1 completed shop']);
    expect(before.command('reset shop 1')).toEqual(['player 1 has not completed shop']);
    const { define, login, gate } = before.crash();
    define({ oncePer: 'week' });
    expect([gate(login('ann')), gate(login('bob'))]).toEqual(['open', 'done']);
  });

  test.each([
    ['start', 'usage: taskui start <mission> <player>'],
    ['start shop', 'usage: taskui start <mission> <player>'],
    ['start shp 1', 'no mission has the name "shp"'],
    ['start shop ann', 'no player has the server id "ann"'],
    ['reset', 'usage: taskui reset <mission> [player]'],
    ['reset shop 9', 'no player has the server id "9"'],
  ])('answers %s', (line, answer) => {
    const { define, join, command } = missionServer();
    define();
    join();
    expect(command(line)).toEqual([answer]);
  });
});

test('with no mission defined, nothing is armed, sent or stored', () => {
  const { login, join, drop, roster, advance, clock, sent, disk, define, stopResource, failing, printed } =
    missionServer();
  const quiet = () => {
    advance(200);
    sent.length = 0;
    const ann = login('ann');
    roster.loaded(ann, 'ann', [], { isNew: true });
    roster.regrouped(ann, () => []);
    drop(join());
    expect([clock.sleepers.size, sent, disk.size, printed]).toEqual([0, [], 0, []]);
    drop(ann);
  };
  failing.add('storage');
  quiet();
  define({ startOn: { coords: PLACES[0] } });
  advance(200);
  stopResource('job');
  quiet();
});

test('Get shows which objectives of a run are critical', () => {
  const { api, define, start, join } = missionServer();
  define({
    objectives: [{ id: 1 }, { id: 2, critical: 'Seen' }, { id: 3, critical: false }, { id: 4, optional: true }],
  });
  const critical = api.Get(start(join())).objectives.map((objective) => objective.critical || false);
  expect(critical).toEqual([true, 'Seen', false, false]);
});
