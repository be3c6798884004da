import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { job } from '../engine/happenings';
import { missionServer } from '../missions/server';
import { DEPOT, offerServer, SITES } from './server';

describe('a game is told', () => {
  test('the place and its look, and nothing of the reward', () => {
    const { arrive, starts, define, advance } = offerServer({ reward: { cash: 5 } });
    const ann = arrive('ann');
    expect(starts(ann)).toEqual([[1, 'shop', 'The shop', [DEPOT]]]);
    define({ startOn: { coords: [1, 2, 3, 90], ped: 's_m_y_garbage', blip: { sprite: 52 } } });
    advance(150);
    expect(starts(ann)).toEqual([[2, 'shop', 'The shop', [[1, 2, 3, 90]], null, { sprite: 52 }, 's_m_y_garbage']]);
  });

  test('only of missions whose `only` and `except` it passes, as that changes', () => {
    const { arrive, roster, advance, messages, stopResource } = offerServer({
      only: { job: 'postal' },
      except: { gang: 'lost' },
    });
    const bob = arrive('bob');
    const changes = [
      () => undefined,
      () => roster.regrouped(bob, () => [job('postal')]),
      () => roster.regrouped(bob, () => [job('postal', 1)]),
      () => roster.regrouped(bob, () => [job('postal'), { ...job('lost'), kind: 'gang' }]),
      () => roster.regrouped(bob, () => [job('postal')]),
      () => roster.unloaded(bob),
      () => roster.loaded(bob, 'bob', [job('postal')]),
      () => stopResource('job'),
    ];
    const news = changes.map((change) => {
      const before = messages(bob, 'startPlaces').length;
      change();
      advance(150);
      return messages(bob, 'startPlaces')
        .slice(before)
        .map(([, added, removed]) => `+${added.length} -${removed?.length}`)
        .join();
    });
    expect(news).toEqual(['', '+1 -0', '', '+0 -1', '+1 -0', '+0 -1', '+1 -0', '+0 -1']);
  });

  test('nothing when a resource restarts with the same places, or changes only a reward', () => {
    const { arrive, define, stopResource, advance, messages, press, api } = offerServer();
    const ann = arrive('ann');
    stopResource('job');
    define({ reward: { cash: 9 } });
    advance(500);
    press(ann);
    expect([messages(ann, 'startPlaces').length, api.Get(api.GetRun('shop', ann)).reward]).toMatchObject([
      1,
      { cash: 9 },
    ]);
  });

  test('no place again at a respawn, and all of them when it asks', () => {
    const { arrive, request, advance, messages } = offerServer();
    const ann = arrive('ann');
    request(ann);
    advance(150);
    request(ann, 'places');
    advance(150);
    expect(messages(ann, 'startPlaces').map(([, added, ...rest]) => [added.length, ...rest])).toEqual([
      [1, [], 1],
      [0, [], 1],
      [1, null, 1],
    ]);
  });

  test('at most 10 messages in 10 s, however often it asks for everything', () => {
    const { arrive, request, sendStep, advance, sent } = offerServer();
    const ann = arrive('ann');
    sendStep(ann, 'spawned');
    advance(11_000);
    const before = sent.length;
    for (let tick = 0; tick < 100; tick++) {
      request(ann);
      advance(100);
    }
    expect(sent.length - before).toBe(10);
  });
});

test('a server with no mission sends nothing and arms no timer, whatever a game says', () => {
  const { join, request, sendStep, advance, sent, clock, startResource } = missionServer();
  const ann = join();
  advance(500);
  sent.length = 0;
  startResource('other');
  for (const kind of ['places', 'offer', 'journal']) request(ann, kind);
  for (const action of ['watch', 'start']) sendStep(ann, action, 1);
  expect([sent, clock.sleepers.size]).toEqual([[], 0]);
});

test('1,000 places reach 300 players at less than 1 MB a tick, and a change to one is one small message each', () => {
  const { define, join, advance, sent, starts } = offerServer();
  const players = Array.from({ length: 300 }, () => join());
  for (let shop = 1; shop < 1000; shop++) define({ startOn: { coords: [shop, 0.123456789, 0] } }, `shop${shop}`);
  const sizes = new Map<object, number>();
  const sizeOf = (message: object) =>
    sizes.get(message) ?? sizes.set(message, JSON.stringify(message).length).get(message) ?? 0;
  const ticks = Array.from({ length: 60 }, () => {
    const before = sent.length;
    advance(50);
    return sent.slice(before).reduce((sum, { message }) => sum + sizeOf(message), 0);
  });
  expect([Math.max(...ticks) < 1e6, ticks.at(-1), starts(players[299]).length]).toEqual([true, 0, 1000]);
  sent.length = 0;
  define({ startOn: { coords: [9, 9, 9] } }, 'shop7');
  advance(500);
  expect([sent.length, Math.max(...sent.map(({ message }) => sizeOf(message))) < 100]).toEqual([300, true]);
});

test('more sites than fit one event come in several', () => {
  const { define, arrive, advance, messages, starts } = offerServer();
  const sites = Object.fromEntries(Array.from({ length: 256 }, (_, site) => [`s${site}`, { start: [site, 0, 0] }]));
  for (let chain = 0; chain < 50; chain++) define({ startOn: {}, sites }, `chain${chain}`);
  const ann = arrive('ann');
  advance(500);
  expect([messages(ann, 'startPlaces').length, starts(ann).length]).toEqual([17, 51]);
});

test('whatever happens, each game ends with just the places that its player may see', () => {
  const jobs = fc.constantFrom('taxi', 'tow', 'police');
  const step = fc.record({
    action: fc.constantFrom('define', 'regroup', 'stop', 'respawn', 'ask'),
    ...{ which: fc.nat(2), x: fc.nat(1), only: fc.option(jobs), other: jobs, waitMs: fc.constantFrom(0, 50, 200) },
  });
  const property = fc.property(fc.array(step, { minLength: 10, maxLength: 30 }), (steps) => {
    const server = offerServer();
    const players = ['ann', 'bob', 'cat'].map((name) => ({ source: server.arrive(name, job('taxi')), job: 'taxi' }));
    const defined = new Map<string, { x: number; only: string | null }>([['shop', { x: 500, only: null }]]);
    for (const { action, which, x, only, other, waitMs } of steps) {
      const player = players[which];
      if (action === 'define') {
        server.define({ startOn: { coords: [x, 0, 0] }, only: only ? { job: only } : undefined }, `m${which}`);
        defined.set(`m${which}`, { x, only });
      } else if (action === 'regroup') {
        player.job = other;
        server.roster.regrouped(player.source, () => [job(other)]);
      } else if (action === 'stop') {
        server.stopResource('job');
        defined.clear();
      } else server.request(player.source, action === 'ask' ? 'places' : 'sync');
      server.advance(waitMs);
    }
    server.advance(11_000, 100);
    for (const { source, job: name } of players) {
      const allowed = [...defined].filter(([, { only }]) => (only ?? name) === name);
      const has = server.starts(source);
      expect(has.map(([, mission, , [[x]]]) => `${mission} ${x}`).sort()).toEqual(
        allowed.map(([mission, { x }]) => `${mission} ${x}`).sort(),
      );
      expect(server.messages(source, 'startPlaces').at(-1)?.[3] ?? 0).toBe(
        has.reduce((sum, [number]) => sum + number, 0),
      );
    }
  });
  fc.assert(property, { seed: 5, numRuns: 60 });
});

describe('the key', () => {
  type Server = ReturnType<typeof offerServer>;
  test.each<[string, (server: Server, ann: number) => unknown]>([
    ['from afar', ({ positions }, ann) => positions.set(ann, [504, 0, 0])],
    ['with no position', ({ positions }, ann) => positions.delete(ann)],
    ['while down', ({ framework }, ann) => framework.down.add(ann)],
    ['in handcuffs', ({ framework }, ann) => framework.cuffed.add(ann)],
    ['with no character', ({ roster }, ann) => roster.unloaded(ann)],
    ['without the job', ({ roster }, ann) => roster.regrouped(ann, () => [])],
    ['of a mission that no longer starts there', ({ define }) => define({ startOn: undefined })],
  ])('does nothing %s', (_, change) => {
    const server = offerServer({ only: { job: 'postal' } });
    const ann = server.arrive('ann', job('postal'));
    change(server, ann);
    server.printed.length = 0;
    server.press(ann);
    for (const number of [0, 2, -1, '1', 'shop', null, {}]) server.sendStep(ann, 'start', number);
    for (const index of [1, -1, 0.5, 'length']) server.sendStep(ann, 'start', 1, index);
    expect([server.runs(), server.notices(ann), server.printed]).toEqual([[], [], []]);
  });

  test('starts the site at which the player stands, whose name is the key', () => {
    const { arrive, press, positions, api, starts } = offerServer({ startOn: {}, sites: SITES });
    const ann = arrive('ann');
    press(ann, 1);
    expect([starts(ann)[0][3].length, api.GetLists()]).toEqual([2, []]);
    positions.set(ann, [1500, 0, 0]);
    press(ann, 1);
    expect(api.Get(api.GetRun('shop', ann)).key).toBe('south');
  });
});

describe('a party', () => {
  test('comes along, less those who are down or fail a gate, who are told why', () => {
    const { arrive, play, parties, framework, press, api, notices } = offerServer({
      oncePer: 'character',
      except: { job: 'police' },
    });
    const [done, down, friend, ann] = ['done', 'down', 'friend', 'ann'].map((name) => arrive(name));
    const officer = arrive('officer', job('police'));
    play(done);
    framework.down.add(down);
    parties.push([done, down, friend, ann, officer]);
    press(ann);
    expect(api.GetMembers(api.GetRun('shop', ann)).map(({ player }) => player)).toEqual([ann, friend]);
    expect([ann, friend, done, down, officer].map(notices)).toEqual([
      [],
      [],
      ['The shop started without you. You have already completed this mission.'],
      ['The shop started without you. You cannot take part while you are down.'],
      ['This mission is not open to you.'],
    ]);
  });

  test('starts nothing, and hears nothing, when the one who pressed fails a gate', () => {
    const { arrive, play, parties, press, api, notices } = offerServer({ oncePer: 'character' });
    const [ann, bob] = [arrive('ann'), arrive('bob')];
    play(ann);
    parties.push([ann, bob]);
    press(ann);
    expect([api.GetRun('shop', bob), notices(ann).length, notices(bob)]).toEqual([undefined, 1, []]);
  });

  test('leaves out the one officer whom the mission needs online', () => {
    const { arrive, parties, press, runs } = offerServer({ online: { job: 'police' } });
    const [ann, officer] = [arrive('ann'), arrive('officer', job('police'))];
    parties.push([ann, officer]);
    press(ann);
    expect(runs()).toEqual([[ann]]);
  });

  test("loses no goods by another's key", () => {
    const { arrive, parties, framework, press, runs } = offerServer({ takes: { cash: 50 } });
    const [ann, bob] = [arrive('ann'), arrive('bob')];
    for (const name of ['ann', 'bob']) framework.held.set(`${name} cash`, 80);
    parties.push([ann, bob]);
    press(ann);
    expect([runs(), [...framework.held.values()]]).toEqual([[[ann]], [30, 80]]);
  });

  test('is not enrolled in a mission with a crew', () => {
    const { arrive, parties, press, runs } = offerServer({ crew: {} });
    const [ann, bob] = [arrive('ann'), arrive('bob')];
    parties.push([ann, bob]);
    press(ann);
    press(ann);
    expect(runs()).toEqual([[ann]]);
  });
});
