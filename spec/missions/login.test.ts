import { describe, expect, test } from 'vitest';
import { Update } from '../../js/shared/wire';
import { job } from '../engine/happenings';
import { DAY, HOUR, MINUTE, missionServer } from './server';

const TWO_FARES = [{ id: 'a', event: 'fare', counter: { goal: 2 } }];

describe('a login mission', () => {
  test('starts within a tick, alone, for each character that is loaded or loads', () => {
    const { api, define, login, join, roster, advance, parties } = missionServer();
    const [ann, bob, choosing] = [login('ann'), login('bob'), join()];
    parties.push([ann, bob]);
    define({ startOn: 'login' });
    advance(50);
    expect(api.GetLists().map((id) => api.GetViewers(id))).toEqual([[ann], [bob]]);
    roster.loaded(choosing, 'cat', []);
    advance(50);
    expect(api.GetViewers(api.GetRun('shop', choosing))).toEqual([choosing]);
  });

  test('starts for a few players in each tick, and for all of a full server within 5 s', () => {
    const { api, define, join, advance } = missionServer();
    for (let count = 0; count < 2048; count++) join();
    for (const name of ['one', 'two']) define({ startOn: 'login' }, name);
    advance(50);
    expect(api.GetLists().length).toBeLessThan(64);
    advance(4950);
    expect(api.GetLists()).toHaveLength(4096);
  });

  test('is silent about a closed gate, and starts when a new job opens it', () => {
    const { api, define, login, roster, advance, told, printed } = missionServer();
    define({ startOn: 'login', only: 'Taxi' });
    const bob = login('bob');
    advance(50);
    expect([api.GetLists(), told(bob, Update.notice), printed]).toEqual([[], [], []]);
    roster.regrouped(bob, () => [job('TAXI')]);
    advance(50);
    expect(api.GetLists(bob)).toHaveLength(1);
  });

  test.each([
    ['day', DAY],
    [3600, HOUR],
  ])('with oncePer %s comes again to one who stayed', (oncePer, ms) => {
    const { api, define, login, advance, wait } = missionServer();
    define({ startOn: 'login', oncePer });
    const ann = login('ann');
    advance(50);
    api.Complete(api.GetRun('shop', ann));
    wait(MINUTE);
    expect(api.GetRun('shop', ann)).toBeUndefined();
    wait(ms);
    expect(api.GetRun('shop', ann)).toBeDefined();
  });

  test('follows its after within a tick, and does not follow itself', () => {
    const { api, define, login, advance } = missionServer();
    const ann = login('ann');
    define({ startOn: 'login', after: 'course' });
    define({ startOn: 'login', oncePer: 'character' }, 'course');
    advance(50);
    expect(api.GetRun('shop', ann)).toBeUndefined();
    api.Complete(api.GetRun('course', ann));
    advance(50);
    expect(api.Complete(api.GetRun('shop', ann))).toBe(true);
    advance(9000);
    expect(api.GetLists()).toEqual([]);
  });

  test.each(['Fail', 'Destroy'] as const)('that ended by %s stays away until the next login', (end) => {
    const { api, define, login, roster, advance, wait } = missionServer();
    define({ startOn: 'login', oncePer: 'day' });
    const ann = login('ann');
    advance(50);
    api[end](api.GetRun('shop', ann));
    roster.regrouped(ann, () => [job('taxi')]);
    define({ startOn: 'login', oncePer: 'day' });
    wait(2 * DAY);
    expect(api.GetRun('shop', ann)).toBeUndefined();
    roster.unloaded(ann);
    roster.loaded(ann, 'ann', []);
    advance(50);
    expect(api.GetRun('shop', ann)).toBeDefined();
  });

  test("comes back when its resource restarts, and when another's run stops holding it", () => {
    const { api, define, login, advance, stopResource } = missionServer();
    const fields = { startOn: 'login', cooldown: 1 };
    define(fields);
    const [ann, bob] = [login('ann'), login('bob')];
    advance(50);
    stopResource('job');
    advance(1100);
    define(fields);
    advance(50);
    expect(api.Complete(api.GetRun('shop', ann))).toBe(true);
    advance(5000);
    expect(api.GetRun('shop', bob)).toBeDefined();
  });

  test.each([
    ['nothing was done', {}, 0, false],
    ['something was done', {}, 1, true],
    ['it has a clock', { maxTime: 600 }, 0, true],
  ])('in which %s is kept for a player who has left: %s', (_, fields, fares, isKept) => {
    const { api, define, login, drop, advance, events, disk } = missionServer();
    define({ startOn: 'login', persist: true, objectives: TWO_FARES, ...fields });
    const ann = login('ann');
    advance(1000);
    const run = api.GetRun('shop', ann);
    if (fares) events.emit('fare', ann);
    drop(ann);
    advance(1000);
    expect([api.Exists(run), disk.size]).toEqual([isKept, Number(isKept)]);
  });

  test('leaves a player who is back before their crash is noticed with their first run alone', () => {
    const { api, define, join, drop, advance } = missionServer();
    define({ startOn: 'login' });
    const crashed = join('license:ann');
    advance(1000);
    const run = api.GetRun('shop', crashed);
    const back = join('license:ann');
    advance(1000);
    drop(crashed);
    advance(50);
    expect([api.GetLists(), api.GetViewers(run)]).toEqual([[run], [back]]);
  });

  test('has no clock and no arrival until its player has spawned, and only the first time', () => {
    const { api, define, join, roster, framework, request, sendStep, step, parts, positions, advance } =
      missionServer();
    define({
      startOn: 'login',
      maxTime: 60,
      objectives: [
        { id: 'a', coords: [0, 0, 0], arriveWithin: 5 },
        { id: 'b', event: 'x' },
      ],
    });
    framework.hasCharacters = true;
    const ann = join();
    positions.set(ann, [0, 0, 0]);
    request(ann);
    roster.loaded(ann, 'ann', []);
    advance(30_000);
    const run = api.GetRun('shop', ann);
    const arrive = () => step(ann, parts.core.registry.find(run)?.serial, 0, 'arrive');
    arrive();
    expect(api.Get(run)).toMatchObject({ timeLeft: 60, activeTask: 'a' });
    sendStep(ann, 'spawned');
    arrive();
    roster.unloaded(ann);
    roster.loaded(ann, 'ann', []);
    advance(10_000);
    expect(api.Get(run)).toMatchObject({ timeLeft: 50, activeTask: 'b' });
  });

  function inSpawnMenu(fields: object) {
    const server = missionServer();
    server.define({ startOn: 'login', maxTime: 60, ...fields });
    server.framework.hasCharacters = true;
    const ann = server.join();
    server.request(ann);
    server.roster.loaded(ann, 'ann', []);
    server.advance(1000);
    return { ...server, ann, run: server.api.GetRun('shop', ann) };
  }

  test('stays paused after the spawn if a script has paused it', () => {
    const { api, ann, run, sendStep, advance } = inSpawnMenu({});
    api.Pause(run);
    sendStep(ann, 'spawned');
    advance(5000);
    expect(api.Get(run)).toMatchObject({ paused: true, timeLeft: 60 });
  });

  test('is not held against the others from a spawn menu', () => {
    const { api, run, advance } = inSpawnMenu({ cooldown: 600, failWhenIdle: 30 });
    advance(31_000);
    expect(api.Get(run).failCause).toBe('idle');
  });

  test('counts a run that was completed while its player was away, once, within 7 days', () => {
    for (const [awayMs, count] of [
      [6 * DAY, 1],
      [8 * DAY, 0],
    ] as const) {
      const before = missionServer();
      before.define();
      const [ann, bob] = [before.login('ann'), before.login('bob')];
      const run = before.start([ann, bob]);
      before.drop(bob);
      before.api.Complete(run);
      const { api, define, login, roster, advance } = before.crash(awayMs);
      define();
      define(
        { startOn: 'login', objectives: [{ id: 'a', event: 'taskui:completed:shop', counter: { goal: 5 } }] },
        'weekly',
      );
      const back = login('bob');
      advance(50);
      roster.unloaded(back);
      roster.loaded(back, 'bob', []);
      advance(50);
      expect(api.GetTask(api.GetRun('weekly', back), 'a').counter?.current).toBe(count);
    }
  });
});

test('runs and other lists each have their own 20,000', () => {
  const { api, define, join, parts } = missionServer();
  define();
  const ann = join();
  for (let count = 0; count < 20_000; count++) api.Create();
  const run = api.Start('shop', ann);
  expect([api.Exists(run), api.Create()]).toEqual([true, undefined]);
  api.Destroy(api.GetLists()[0]);
  expect(api.Create()).toBeDefined();
  api.Destroy(run);
  expect(parts.core.registry.runs).toBe(0);
});
