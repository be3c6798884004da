// Whose turn a run uses up, and which gates that opens and closes.
import { describe, expect, test } from 'vitest';
import { heldIn } from '../crews/goods-server';
import { crewServer } from '../crews/server';
import { job } from '../engine/happenings';
import { DAY, HOUR, MINUTE, missionServer, withMissions } from './server';

const DIG = { id: 'a', event: 'dig', counter: { goal: 3 }, gives: 'ore' };

test('after opens by the mission that it names, and by no other', () => {
  const { define, login, play, gate } = missionServer();
  for (const name of ['first', 'other']) define({ oncePer: 'character' }, name);
  define({ after: 'first' });
  const ann = login('ann');
  const gates = ['other', 'first'].map((name) => play(ann, name) && gate(ann));
  expect(gates).toEqual(['after', 'open']);
});

test('a connection with no character earns nothing under oncePer, so its next character is not paid twice', () => {
  const { api, define, login, join, roster, start, play, advance, framework } = missionServer();
  define({ oncePer: 'character', reward: 5 });
  const [ann, bob] = [login('ann'), join()];
  roster.loaded(bob, 'bob', []);
  play(bob);
  roster.unloaded(bob);
  const run = start(ann);
  api.Show(run, bob);
  api.Complete(run);
  roster.loaded(bob, 'bob', []);
  advance(100);
  expect(framework.payments.map(({ character }) => character)).toEqual(['bob', 'ann']);
});

describe('the wait', () => {
  test('of one who has had their turn is not made longer by helping in another run', () => {
    const { api, define, login, start, play, wait, gate } = missionServer();
    define({ oncePer: 3600 });
    const [ann, bob] = [login('ann'), login('bob')];
    play(ann);
    wait(50 * MINUTE);
    const run = start(bob);
    api.Show(run, ann);
    api.Complete(run);
    wait(11 * MINUTE);
    expect([gate(ann), gate(bob)]).toEqual(['open', 'done']);
  });

  test('of a crew is its longest, in whichever order they are named', () => {
    const { api, define, login, play, clock } = missionServer();
    define({ oncePer: 3600 });
    const [ann, bob] = [login('ann'), login('bob')];
    play(ann);
    clock.stall(10 * MINUTE);
    play(bob);
    for (const crew of [
      [ann, bob],
      [bob, ann],
    ])
      expect(api.CheckStart('shop', crew)).toMatchObject({ player: bob, seconds: 3600 });
  });

  test('for any site is the shortest', () => {
    const { api, define, login, start, play, clock } = missionServer();
    const site = { a: [0, 0, 0] };
    define({ cooldown: 3600, sites: { early: site, late: site, busy: site } });
    const [ann, bob] = [login('ann'), login('bob')];
    play(ann, 'shop', { key: 'early' });
    clock.stall(10 * MINUTE);
    play(ann, 'shop', { key: 'late' });
    start(bob, { key: 'busy' });
    // Sites are tried in a random order.
    expect(new Set(Array.from({ length: 30 }, () => api.CheckStart('shop', ann).seconds))).toEqual(new Set([3000]));
  });
});

describe('a step that gives', () => {
  function digging(fields: object) {
    const server = crewServer();
    const missions = withMissions(server);
    missions.define({ objectives: [DIG], ...fields });
    const [ann, bob] = [server.enter('a'), server.enter('b')];
    const run = missions.start(ann);
    return { ...missions, ann, bob, run, holds: (name: string) => heldIn(server, name) };
  }

  test('starts the cooldown after a crash, although cooldownOnFail is false', () => {
    const old = digging({ cooldown: 60, cooldownOnFail: false });
    old.events.emit('dig', old.ann);
    const { define, login, gate } = old.crash();
    define({ cooldown: 60, cooldownOnFail: false });
    expect(gate(login('b'))).toBe('cooldown');
  });

  test('is the only kind that uses up a turn', () => {
    const { api, events, ann, run, gate } = digging({ oncePer: 'day', objectives: [{ ...DIG, gives: undefined }] });
    events.emit('dig', ann);
    api.Fail(run);
    expect(gate(ann)).toBe('open');
  });

  test('records no completion in a mission without oncePer', () => {
    const { events, ann, disk, framework, holds } = digging({});
    events.emit('dig', ann);
    expect([holds('a'), disk.size, framework.metadata.size]).toEqual([{ ore: 1 }, 0, 0]);
  });

  test.each([
    ['before', false],
    ['inside onComplete', true],
  ])('still opens after when the run is under a minTime that was set %s', (_, isLate) => {
    const { api, define, events, ann, run, callback } = digging({ oncePer: 'day' });
    const setReward = () => api.SetReward(run, { cash: 1, minTime: 60 });
    define({ after: 'shop' }, 'next');
    if (!isLate) setReward();
    api.Update(run, { onComplete: callback(() => isLate && setReward()) });
    events.emit('dig', ann);
    api.Complete(run);
    expect(api.CheckStart('next', ann)).toEqual({ ok: true });
  });

  test('keeps its requires for one who has had their turn, and takes nothing, not for a lost minigame either', () => {
    const takes = { items: { bread: { chance: 100 } } };
    const server = digging({ oncePer: 'day', objectives: [{ ...DIG, requires: 'pickaxe', takes }] });
    const { api, play, bob, run, framework, holds, positions, parts, step, sendStep } = server;
    play(bob);
    api.Show(run, bob);
    expect(api.TakeStep(run, 'a', bob)).toBe(false);
    framework.held.set('b pickaxe', 1).set('b bread', 1);
    expect(api.TakeStep(run, 'a', bob)).toBe(true);

    api.UpdateTask(run, 'a', { coords: [0, 0, 0], interact: { minigame: { export: 'job:play' } } });
    framework.held.set('a pickaxe', 1).set('a bread', 1);
    for (const player of [server.ann, bob]) {
      positions.set(player, [0, 0, 0]);
      step(player, parts.core.registry.find(run)?.serial, 0, 'use');
      sendStep(player, 'work', 'lost');
    }
    expect([holds('a'), holds('b')]).toEqual([{ pickaxe: 1 }, { pickaxe: 1, bread: 1 }]);
  });
});

test('one of two who changed job passes again, and the other stays away', () => {
  const { api, define, login, start, roster, advance } = missionServer();
  define({ only: 'taxi' });
  const crew = ['ann', 'bob'].map((name) => login(name, job('taxi')));
  const run = start(crew);
  for (const player of crew) roster.regrouped(player, () => [job('tow')]);
  roster.regrouped(crew[0], () => [job('taxi')]);
  advance(100);
  expect(api.GetMembers(run).map(({ state }) => state)).toEqual(['up', 'away']);
});

test('one who changed job while taskui was stopped is away', () => {
  const old = missionServer();
  old.define({ only: 'taxi' });
  const run = old.start(old.login('ann', job('taxi')));
  const { api, login, takeOver, advance } = old.crash();
  login('ann', job('tow'));
  takeOver([old.handOver()]);
  advance(100);
  expect(api.GetMembers(run).map(({ state }) => state)).toEqual(['away']);
});

test('losing the job that a run needs is no way to keep it under another', () => {
  const { api, define, login, start, roster, advance } = missionServer();
  define({ only: 'taxi' });
  const ann = login('ann', job('taxi'));
  const run = start(ann);
  const states = ['unemployed', 'police'].map((name) => {
    roster.regrouped(ann, () => [job(name)]);
    advance(100);
    return api.GetMembers(run)[0].state;
  });
  expect(states).toEqual(['away', 'away']);
});

describe('what is stored', () => {
  test('a cooldown that was reset and begun again is not ended by the first one’s expiry', () => {
    const { define, login, play, wait, command, gate } = missionServer();
    define({ cooldown: 3600 });
    const ann = login('ann');
    play(ann);
    wait(30 * MINUTE);
    command('reset shop');
    play(ann);
    wait(31 * MINUTE);
    expect(gate(ann)).toBe('cooldown');
  });

  test('a stored run that outlasts a crash starts no cooldown', () => {
    const fields = { cooldown: 3600, persist: true };
    const old = missionServer();
    old.define(fields);
    old.start(old.login('ann'));
    old.advance(2000);
    const { define, command } = old.crash();
    define(fields);
    expect(command('missions')).toEqual([expect.stringMatching(/: 1 run$/)]);
  });

  test('a draw and an event that waits for its player go when they have expired', () => {
    const { api, define, login, start, drop, wait, disk } = missionServer();
    const places = [1, 2, 3].map((x) => [x, 0, 0]);
    define({ oncePer: 3600, objectives: [{ id: 'a', places, arriveWithin: 1 }] });
    const [ann, bob] = [login('ann'), login('bob')];
    const run = start([ann, bob]);
    drop(bob);
    api.Complete(run);
    const kinds = () => new Set([...disk.keys()].map((key) => key.split(':')[0]));
    expect(kinds()).toEqual(new Set(['drawn', 'done', 'completed', 'expires']));
    wait(2 * HOUR);
    expect(kinds()).toEqual(new Set(['completed', 'expires']));
    wait(7 * DAY);
    expect(kinds()).toEqual(new Set());
  });

  test('an event that waits is not deleted with an earlier one that has expired', () => {
    const { api, define, login, start, drop, wait, advance, events } = missionServer({ rejoinSeconds: 8 * 86_400 });
    for (const name of ['shop', 'bank']) define({}, name);
    const crew = [login('ann'), login('bob')];
    const runs = [start(crew), api.Start('bank', crew)];
    drop(crew[1]);
    for (const run of runs) {
      api.Complete(run);
      wait(4 * DAY);
    }
    const bob = login('bob');
    advance(100);
    expect(events.emitted.filter((line) => line.endsWith(`(${bob})`))).toEqual([`taskui:completed:bank(${bob})`]);
  });

  test('a new machine’s record of one mission leaves the others in the metadata', () => {
    const old = missionServer();
    old.define({ oncePer: 'character' });
    old.play(old.login('ann'));
    const { define, login, play, drop, advance, gate } = old.crash(0, { disk: new Map() });
    for (const name of ['shop', 'bank']) define({ oncePer: 'character' }, name);
    const ann = login('ann');
    play(ann, 'bank');
    drop(ann);
    const again = login('ann');
    advance(100);
    expect(gate(again)).toBe('done');
  });
});

test('another resource that stops leaves a mission defined, with its canStart', () => {
  const { define, login, callback, stopResource, gate } = missionServer();
  define({ canStart: callback(() => false) });
  stopResource('chat');
  expect(gate(login('ann'))).toBe('script');
});

describe('a login mission', () => {
  test('comes again after taskui reset, although it had failed', () => {
    const { api, define, login, advance, command } = missionServer();
    define({ startOn: 'login', oncePer: 'day' });
    const ann = login('ann');
    advance(100);
    api.Fail(api.GetRun('shop', ann));
    command(`reset shop ${ann}`);
    advance(100);
    expect(api.GetRun('shop', ann)).toBeDefined();
  });

  test('whose run a player has quit does not start for them again while others go on with it', () => {
    const { api, define, login, advance, sendStep, roster } = missionServer();
    const ann = login('ann');
    define({ startOn: 'login', except: 'police' });
    const bob = login('bob', job('police'));
    advance(100);
    api.Show(api.GetRun('shop', ann), bob);
    sendStep(ann, 'quit', 'shop');
    roster.regrouped(ann, () => [job('taxi')]);
    advance(100);
    expect(api.GetRun('shop', ann)).toBeUndefined();
  });
});
