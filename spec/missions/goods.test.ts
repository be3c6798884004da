// A mission's price, its script's say, and steps that give.
import { describe, expect, test } from 'vitest';
import { heldIn } from '../crews/goods-server';
import { crashed, crewServer } from '../crews/server';
import { withMissions } from './server';

const PRICE = { requires: 'pickaxe', takes: { items: { bread: 2 } } };
const DIG = [{ id: 'a', event: 'dig', counter: { goal: 3 }, gives: 'ore' }];

function stocked(fields: object, server = crewServer()) {
  const missions = withMissions(server);
  missions.define(fields);
  return { ...missions, server, holds: (name = 'a') => heldIn(server, name) };
}

function supplied(fields: object) {
  const server = crewServer();
  for (const name of ['a', 'b']) server.enter(name);
  server.framework.held.set('a pickaxe', 1).set('a bread', 5).set('b pickaxe', 1);
  return stocked(fields, server);
}

describe('a price', () => {
  test('is taken from all at the start, or from none', () => {
    const { api, start, holds } = supplied(PRICE);
    expect(api.CheckStart('shop', 2)).toMatchObject({
      reason: 'goods',
      player: 2,
      text: expect.stringContaining('Bread'),
    });
    expect([start([1, 2]), holds()]).toEqual([undefined, { pickaxe: 1, bread: 5 }]);
    start(1);
    expect(holds()).toEqual({ pickaxe: 1, bread: 3 });
  });

  type Supplied = ReturnType<typeof supplied>;
  test.each<[string, number, (server: Supplied, run: unknown) => unknown]>([
    ['Destroy', 5, ({ api }, run) => api.Destroy(run)],
    ["its owner's stop", 5, ({ stopResource }) => stopResource('job')],
    ['Fail', 3, ({ api }, run) => [api.Fail(run), api.Destroy(run)]],
    ['Complete', 3, ({ api }, run) => [api.Complete(run), api.Destroy(run)]],
    ['quitting', 3, ({ sendStep }) => sendStep(1, 'quit')],
  ])('after %s leaves the player with %i', (_, bread, end) => {
    const server = supplied({ ...PRICE, canQuit: true });
    end(server, server.start(1));
    server.advance(10_000);
    expect([server.holds().bread, [...server.disk.keys()]]).toEqual([bread, []]);
  });

  test('comes back when the entity cannot be made, and when the list is refused', () => {
    const server = supplied({ ...PRICE, objectives: [{ id: 'a', entity: { vehicle: 'sultan', at: [0, 0, 0] } }] });
    server.spawner.refuses = true;
    const run = server.start(1);
    server.advance(5000);
    expect([server.api.Get(run).outcome, server.holds().bread]).toEqual(['failed', 5]);
    expect(server.start(1, { objectives: [{ id: 'a', netId: 404 }] })).toBeUndefined();
    server.advance(100);
    expect(server.holds().bread).toBe(5);
  });

  test.each([
    ['a shutdown that drops everyone first', 5, true],
    ['a crash, which may have cost the framework the loss', 3, false],
  ])('after %s leaves the player with %i, once', (_, bread, drops) => {
    let stage = supplied(PRICE);
    stage.start(1);
    if (drops) stage.drop(1);
    for (const _ of [1, 2]) {
      const { held } = stage.framework;
      stage = stocked(PRICE, crashed(stage.server, 1000, { database: { held } }));
      stage.server.enter('a');
      stage.advance(1000);
    }
    expect([stage.holds().bread, [...stage.disk.keys()]]).toEqual([bread, []]);
  });
});

describe('canStart', () => {
  test.each<[string, () => unknown, string | undefined]>([
    ['nothing', () => undefined, undefined],
    ['true', () => true, undefined],
    ['false', () => false, 'You cannot start this mission now.'],
    ['a text', () => 'Come back at night', 'Come back at night'],
    ['an error', () => expect.unreachable(), 'You cannot start this mission now.'],
    ['a wait', () => Promise.resolve(true), 'You cannot start this mission now.'],
  ])('that gives %s', (_, answer, text) => {
    const { api, define, callback, start, holds } = supplied({});
    define({ ...PRICE, canStart: callback(answer) });
    expect([api.CheckStart('shop', 1).text, Boolean(start(1)), holds().bread]).toEqual([text, !text, text ? 5 : 3]);
  });

  test('is asked last, about each player and the key', () => {
    const { define, callback, gate } = supplied({});
    const asked: unknown[] = [];
    define({ requires: 'bread', canStart: callback((...args) => void asked.push(args)) });
    expect([gate(2), gate(1, { key: 'north' }), asked]).toEqual(['goods', 'open', [[1, 'north']]]);
  });

  test('that throws is asked once in 10 s for an open journal, and at once by a script', () => {
    const { define, callback, sendStep, advance, gate } = supplied({});
    let asked = 0;
    define({ startOn: { coords: [0, 0, 0] }, canStart: callback(() => expect.unreachable(`${++asked}`)) });
    advance(500);
    sendStep(1, 'journal', true);
    advance(9000);
    expect([asked, gate(1), asked]).toEqual([1, 'script', 2]);
  });

  test('that starts the mission itself makes no second run', () => {
    const { api, define, callback, start } = supplied({});
    let depth = 0;
    define({ canStart: callback(() => void (depth++ === 0 && start(1))) });
    expect([start(1), api.GetLists().length]).toEqual([undefined, 1]);
  });
});

describe('a step that gives', () => {
  test('uses up oncePer and opens after, and its run still pays', () => {
    const { api, define, start, events, gate, advance, holds } = supplied({
      oncePer: 'day',
      objectives: DIG,
      reward: 'bread',
    });
    define({ after: 'shop' }, 'next');
    const [kept, left] = [start(1), start(2)];
    for (const player of [1, 2, 1, 1]) events.emit('dig', player);
    api.Destroy(left);
    advance(100);
    expect([api.Get(kept).outcome, holds(), gate(2), api.CheckStart('next', 2).ok]).toEqual([
      'complete',
      { pickaxe: 1, bread: 6, ore: 3 },
      'done',
      true,
    ]);
  });

  test('gives nothing to one who has had their turn, and counts all the same', () => {
    const { api, start, play, events, holds } = supplied({ oncePer: 'day', objectives: DIG });
    play(2);
    const run = start(1);
    api.Show(run, 2);
    events.emit('dig', 2);
    expect([api.GetTask(run, 'a').counter?.current, holds('b')]).toEqual([1, { pickaxe: 1 }]);
  });

  test.each([
    [0, 'open'],
    [1, 'cooldown'],
  ])('%i times leaves cooldownOnFail = false %s', (steps, expected) => {
    const { api, start, events, gate } = supplied({ cooldown: 60, cooldownOnFail: false, objectives: DIG });
    const run = start(1);
    if (steps) events.emit('dig', 1);
    api.Fail(run);
    expect(gate(2)).toBe(expected);
  });

  test('needs oncePer in a login mission', () => {
    const { printed } = supplied({ startOn: 'login', objectives: DIG });
    expect(printed).toContainEqual(expect.stringContaining("oncePer is required with startOn = 'login' and gives"));
  });
});

test('an item that the server lacks is named at once, and its login mission does not start', () => {
  const { api, printed, advance } = supplied({
    startOn: 'login',
    oncePer: 'day',
    reward: { items: { 'cake|pie': 1 } },
  });
  const lines = () => printed.filter((line) => line.includes('cake|pie'));
  expect(lines()).toEqual([expect.stringContaining('Define: reward names an item that this server does not have')]);
  advance(40_000);
  expect([api.GetLists(), lines().length]).toEqual([[], 1]);
});
