import { describe, expect, test } from 'vitest';
import { job } from '../engine/happenings';
import { offerServer, SITES } from './server';

describe('the offer', () => {
  test('has what the mission pays and asks, and is sent once, to one who is there and asks', () => {
    const server = offerServer({ description: 'Three stops', maxTime: 900, reward: { cash: 345, split: true } });
    const { arrive, watch, offer, advance, messages, positions, clock, sendStep } = server;
    const [ann, far, passer] = [arrive('ann'), arrive('far'), arrive('passer')];
    positions.set(far, [600, 0, 0]);
    watch(ann);
    watch(far);
    advance(30_000);
    expect(offer(ann)).toEqual({
      offer: {
        ...{ title: 'The shop', description: 'Three stops', seconds: 900, split: true },
        reward: [{ kind: 'cash', min: 345, max: 345 }],
      },
    });
    expect([ann, far, passer].map((player) => messages(player, 'offer').length)).toEqual([1, 0, 0]);
    sendStep(ann, 'watch');
    server.drop(far);
    server.stopResource('job');
    advance(700_000, 1000);
    expect(clock.sleepers.size).toBe(0);
  });

  test('is not sent for a mission that the player may not see', () => {
    const { arrive, watch, offer, advance } = offerServer({ only: { job: 'police' } });
    const [, ann] = [arrive('officer', job('police')), arrive('ann')];
    watch(ann);
    advance(3000);
    expect(offer(ann)).toBeUndefined();
  });

  test('tells a closed gate before the key, and follows it as it opens and closes', () => {
    const { arrive, watch, offer, advance, drop, api } = offerServer({ online: { job: 'police' } });
    const ann = arrive('ann');
    watch(ann);
    expect(offer(ann)).toMatchObject({ state: 'closed', text: api.CheckStart('shop', ann).text });
    const officer = arrive('officer', job('police'));
    advance(2000);
    expect(offer(ann)).toEqual({ offer: { title: 'The shop' } });
    drop(officer);
    advance(2000);
    expect(offer(ann)?.state).toBe('closed');
  });

  test('names what is required, and opens when the player has it', () => {
    const { arrive, watch, offer, advance, framework } = offerServer({ requires: 'pickaxe' });
    const ann = arrive('ann');
    watch(ann);
    expect(offer(ann)).toMatchObject({ text: 'You need: Pickaxe', offer: { requires: [{ label: 'Pickaxe' }] } });
    framework.held.set('ann pickaxe', 1);
    advance(2000);
    expect(offer(ann)?.state).toBeUndefined();
  });

  test("is about its own site's cooldown", () => {
    const { arrive, watch, offer, play, positions } = offerServer({ startOn: {}, sites: SITES, cooldown: 600 });
    const [ann, bob] = [arrive('ann'), arrive('bob')];
    play(ann, 'shop', { key: 'north' });
    positions.set(bob, [1500, 0, 0]);
    watch(ann, 0);
    watch(bob, 1);
    expect([offer(ann)?.text, offer(bob)?.state]).toEqual(['Available again in 10 min.', undefined]);
  });

  test('is sent at most 10 times in 10 s however often it is asked for, and the last request is answered', () => {
    const { arrive, watch, define, advance, messages, offer } = offerServer();
    define({}, 'bank');
    const ann = arrive('ann');
    for (let tick = 0; tick < 100; tick++) {
      watch(ann, 0, tick < 99 ? 'shop' : 'bank');
      advance(100);
    }
    expect(messages(ann, 'offer')).toHaveLength(10);
    advance(1000);
    expect(offer(ann)?.offer.title).toBe('The bank');
  });
});

describe('of several missions at one spot', () => {
  function chain(next: object = {}) {
    const server = offerServer({ oncePer: 'character' });
    server.define({ after: 'shop', ...next }, 'bank');
    const ann = server.arrive('ann');
    const finishShop = () => server.api.Complete(server.api.GetRun('shop', ann));
    server.watch(ann);
    server.press(ann);
    return { ...server, ann, finishShop };
  }

  test('one that is closed gives way to one that is open, which the key then starts', () => {
    const { api, ann, finishShop, advance, offer, press } = chain();
    finishShop();
    advance(2500);
    expect(offer(ann)).toMatchObject({ text: 'The bank', offer: { title: 'The bank' } });
    press(ann);
    expect(api.GetRun('bank', ann)).toBeDefined();
    advance(2500);
    expect(offer(ann)).toMatchObject({ state: 'closed', offer: { title: 'The shop' } });
  });

  test('the key starts none that the player has not been offered', () => {
    const { api, ann, finishShop, press } = chain();
    finishShop();
    press(ann);
    expect(api.GetRun('bank', ann)).toBeUndefined();
  });

  test('none is offered that the player may not see', () => {
    const { ann, finishShop, advance, offer } = chain({ only: { job: 'police' } });
    finishShop();
    advance(2500);
    expect(offer(ann)).toMatchObject({ state: 'closed', offer: { title: 'The shop' } });
  });
});

describe("the answer to a player's own key or command", () => {
  test('is not sent again while it is on their screen', () => {
    const { arrive, press, advance, notices } = offerServer({ online: { job: 'police', count: 1 } });
    const ann = arrive('ann');
    for (let tick = 0; tick < 100; tick++) {
      press(ann);
      advance(100);
    }
    expect(notices(ann).length).toSatisfy((count: number) => count >= 3 && count <= 5);
  });

  test('is sent at most 10 times in 10 s, and the last one comes', () => {
    const { arrive, press, sendStep, advance, notices } = offerServer({ online: { job: 'police', count: 1 } });
    const ann = arrive('ann');
    for (let tick = 0; tick < 20; tick++) {
      press(ann);
      advance(100);
      sendStep(ann, 'quit');
      advance(100);
    }
    expect(notices(ann)).toHaveLength(10);
    press(ann);
    advance(10_000);
    expect(notices(ann).slice(10)).toEqual([notices(ann)[0]]);
  });
});

describe('a crew', () => {
  function gathering(crew: object, fields: object = {}) {
    const server = offerServer({ crew, ...fields });
    const players = ['ann', 'bob', 'cat', 'dan'].map((name) => server.arrive(name));
    for (const player of players) server.watch(player);
    const names = (player = players[3]) => {
      // As a game does that has just come.
      server.watch(player);
      return server.offer(player)?.offer.members?.map(({ name }) => name) ?? [];
    };
    return { ...server, players, names };
  }

  test('is named in the offer, whose prompt says what the key does for each', () => {
    const { players, press, offer, advance } = gathering({ min: 2, roles: ['hacker'] });
    const [ann, bob, cat] = players;
    const texts = () => [ann, bob, cat].map((player) => offer(player)?.text);
    expect(offer(ann)).toMatchObject({ text: 'Form a crew: The shop', offer: { crew: { min: 2, max: 4 } } });
    press(ann);
    expect([texts()[0], offer(ann)?.state]).toEqual(['Waiting for players: 1 more needed', 'waiting']);
    press(bob);
    advance(1300);
    expect(texts()).toEqual(['Start: The shop', 'Leave the crew', 'Join the crew: The shop']);
    expect(offer(cat)?.offer.members).toEqual([{ name: 'ann', role: 'hacker', isLeader: true }, { name: 'bob' }]);
  });

  test("starts on the leader's key once there are min, with roles in the order of joining", () => {
    const { players, press, api, runs, names } = gathering({ min: 3, roles: ['hacker', 'driver'] });
    const [ann, bob, cat, dan] = players;
    for (const player of [cat, cat, bob, cat, dan, bob, cat]) press(player);
    expect([runs(), names(ann)]).toEqual([[], ['cat', 'dan']]);
    press(ann);
    press(cat);
    expect(api.GetMembers(api.GetRun('shop', cat)).map(({ player, role }) => [player, role])).toEqual([
      [cat, 'hacker'],
      [dan, 'driver'],
      [ann, undefined],
    ]);
    expect(names(bob)).toEqual([]);
  });

  test.each([1, 2])('starts by itself at a max of %i', (max) => {
    const { players, press, runs } = gathering({ max });
    for (const player of players.slice(0, max)) press(player);
    expect(runs()).toEqual([players.slice(0, max)]);
  });

  test('takes nobody who fails a gate, and says why', () => {
    const { players, press, names, play, notices } = gathering({}, { oncePer: 'character' });
    const [ann, bob] = players;
    play(bob);
    press(ann);
    press(bob);
    expect([names(), notices(bob)]).toEqual([['ann'], ['You have already completed this mission.']]);
  });

  type Server = ReturnType<typeof gathering>;
  const LEAVING: [string, (server: Server, player: number) => unknown][] = [
    ['goes 25 m away', ({ positions }, player) => positions.set(player, [526, 0, 0])],
    ['goes down', ({ framework }, player) => framework.down.add(player)],
    ['changes routing bucket', ({ buckets }, player) => buckets.set(player, 7)],
    ['disconnects', ({ drop }, player) => drop(player)],
    ['switches character', ({ roster }, player) => roster.loaded(player, 'other', [])],
    ['joins the police', ({ roster }, player) => roster.regrouped(player, () => [job('police')])],
    ['is put in another run', ({ start }, player) => start(player)],
  ];

  test.each(LEAVING)('loses a leader who %s, and the next leads', (_, leave) => {
    const server = gathering({}, { except: { job: 'police' } });
    const { players, press, names, advance, positions, api } = server;
    const [ann, bob] = players;
    press(ann);
    press(bob);
    positions.set(bob, [524, 0, 0]);
    leave(server, ann);
    advance(1000);
    expect(names()).toEqual(['bob']);
    positions.set(bob, [500, 0, 0]);
    press(bob);
    expect(api.GetViewers(api.GetRun('shop', bob))).toEqual([bob]);
  });

  test.each(LEAVING)('does not start short of min when a member %s just before the key', (_, leave) => {
    const server = gathering({ min: 2 }, { except: { job: 'police' } });
    const [ann, bob] = server.players;
    server.press(ann);
    server.press(bob);
    leave(server, bob);
    server.press(ann);
    expect(server.api.GetRun('shop', ann)).toBeUndefined();
  });

  test('that one player joins and leaves without end still leaves the others their answers', () => {
    const { players, press, advance, request, messages, offer } = gathering({ min: 3 });
    const [ann, troll] = players;
    press(ann);
    for (let tick = 0; tick < 301; tick++) {
      press(troll);
      advance(100);
    }
    request(ann, 'clock');
    expect(messages(ann, 'clock')).toHaveLength(1);
    advance(2500);
    expect(offer(ann)?.offer.members).toHaveLength(2);
  });

  test.each([0, 3])('keeps to a max that was lowered meanwhile, on the key of player %i', (presser) => {
    const { players, press, define, advance, runs } = gathering({ max: 5 });
    for (const player of players.slice(0, 3)) press(player);
    define({ crew: { max: 2 } });
    advance(200);
    press(players[presser]);
    expect(runs()).toEqual([players.slice(0, 2)]);
  });

  test('gives each leader 90 s', () => {
    const { players, press, names, advance, notices } = gathering({ min: 3 });
    const [ann, bob] = players;
    press(ann);
    press(bob);
    const after = (seconds: number) => [advance(seconds * 1000), names()][1];
    expect([after(89), after(2), after(87), after(4)]).toEqual([['ann', 'bob'], ['bob'], ['bob'], []]);
    expect(notices(ann)).toEqual(['You are no longer in the crew.']);
  });

  test('gives its leader no more time when another leaves', () => {
    const { players, press, names, advance } = gathering({ min: 3 });
    const [ann, bob] = players;
    for (const player of [ann, bob]) press(player);
    advance(80_000);
    for (const player of [bob, bob]) press(player);
    advance(12_000);
    expect(names()).toEqual(['bob']);
  });

  test('is separate in each routing bucket', () => {
    const { players, press, buckets, names, runs } = gathering({ max: 2 });
    const [ann, bob, cat, dan] = players;
    for (const player of [bob, dan]) buckets.set(player, 3);
    press(ann);
    press(bob);
    expect([names(cat), names(dan), runs()]).toEqual([['ann'], ['bob'], []]);
  });

  test('ends with its mission', () => {
    const { players, press, stopResource, advance, notices } = gathering({});
    press(players[0]);
    stopResource('job');
    advance(1500);
    expect(notices(players[0])).toEqual(['You are no longer in the crew.']);
  });
});
