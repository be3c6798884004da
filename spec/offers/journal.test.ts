import { expect, test } from 'vitest';
import { job } from '../engine/happenings';
import { missionServer } from '../missions/server';
import { DEPOT, offerServer, SITES } from './server';

test("it has the player's runs, the missions on their map, and a login start that is done for now", () => {
  const { define, arrive, api, advance, openJournal, entries } = offerServer();
  define({ online: { job: 'police' } }, 'bank');
  define({ startOn: { coords: DEPOT, blip: false } }, 'secret');
  define({ only: { job: 'police' } }, 'patrol');
  define({ startOn: undefined }, 'scripted');
  define({ startOn: undefined }, 'unstarted');
  for (const [name, oncePer] of Object.entries({ daily: 'day', weekly: 'week', tutorial: 'character' })) {
    define({ startOn: 'login', oncePer }, name);
  }
  const ann = arrive('ann');
  advance(5000);
  api.Start('scripted', ann);
  for (const name of ['daily', 'tutorial']) api.Complete(api.GetRun(name, ann));
  openJournal(ann);
  expect(entries(ann)).toMatchObject([
    { name: 'scripted', state: 'running', canQuit: false },
    { name: 'weekly', state: 'running', canQuit: true },
    { name: 'shop', state: 'open', offer: { title: 'The shop' } },
    { name: 'bank', state: 'closed', reason: api.CheckStart('bank', ann).text },
    { name: 'daily', state: 'closed', seconds: expect.closeTo(api.CheckStart('daily', ann).seconds ?? 0, -1) },
  ]);
});

test('a mission with sites is open while any is, and then waits for the soonest', () => {
  const { arrive, play, advance, openJournal, entries } = offerServer({ startOn: {}, sites: SITES, cooldown: 600 });
  const ann = arrive('ann');
  play(ann, 'shop', { key: 'south' });
  openJournal(ann);
  expect(entries(ann)).toMatchObject([{ state: 'open', closedPlaces: [1] }]);
  advance(100_000);
  play(ann, 'shop', { key: 'north' });
  advance(2500);
  expect(entries(ann)).toMatchObject([{ state: 'closed', seconds: expect.closeTo(499, -1) }]);
});

test('while it is open only what changes is sent, and nothing once it is closed', () => {
  const { define, arrive, play, advance, openJournal, messages, sendStep, roster } = offerServer({ cooldown: 600 });
  define({ except: { job: 'police' } }, 'bank');
  const ann = arrive('ann');
  play(ann);
  advance(10_000);
  expect(messages(ann, 'journal')).toEqual([]);
  openJournal(ann);
  advance(120_000);
  define({ except: { job: 'police' }, description: 'New' }, 'bank');
  advance(3000);
  roster.regrouped(ann, () => [job('police')]);
  advance(3000);
  sendStep(ann, 'journal', false);
  advance(600_000, 1000);
  expect(
    messages(ann, 'journal').map(([, { entries, removed }]) => [entries.map(({ name }) => name), removed]),
  ).toEqual([
    [['shop', 'bank'], []],
    [['bank'], []],
    [[], ['bank']],
  ]);
});

test('it lists what the player is owed, until that is paid', () => {
  const { arrive, play, framework, advance, openJournal, messages } = offerServer({ reward: { items: { ore: 2 } } });
  const ann = arrive('ann');
  framework.room.set('ann', 0);
  play(ann);
  advance(1000);
  openJournal(ann);
  framework.room.clear();
  advance(35_000);
  expect(messages(ann, 'journal').map(([, { owed }]) => owed)).toEqual([
    [{ kind: 'item', label: 'Iron ore', min: 2, max: 2 }],
    [],
  ]);
});

test('it empties when the missions end, and fills when they are back', () => {
  const { arrive, define, stopResource, advance, openJournal, entries } = offerServer();
  const ann = arrive('ann');
  openJournal(ann);
  const counts = [() => stopResource('job'), () => define()].map((change) => {
    change();
    advance(5000);
    return entries(ann).length;
  });
  expect(counts).toEqual([0, 1]);
});

test('a run that is quit changes at once', () => {
  const { arrive, press, advance, openJournal, entries, sendStep } = offerServer();
  const ann = arrive('ann');
  press(ann);
  openJournal(ann);
  sendStep(ann, 'quit', 'shop');
  advance(200);
  expect(entries(ann)).toMatchObject([{ state: 'open' }]);
});

test('it is answered at most 10 times in 10 s, and the last opening is answered', () => {
  const { arrive, advance, sendStep, messages } = offerServer();
  const ann = arrive('ann');
  for (let tick = 0; tick < 50; tick++) {
    sendStep(ann, 'journal', true);
    advance(200);
  }
  expect(messages(ann, 'journal')).toHaveLength(10);
  advance(1000);
  expect(messages(ann, 'journal')).toHaveLength(11);
});

test('many journals of many missions share the ticks, and each gets all', () => {
  const { define, arrive, callback, advance, sendStep, entries } = offerServer();
  let asked = 0;
  const canStart = callback(() => void asked++);
  for (let shop = 1; shop < 250; shop++) define({ canStart }, `shop${shop}`);
  const players = ['ann', 'bob', 'cat', 'dan'].map((name) => arrive(name));
  for (const player of players) sendStep(player, 'journal', true);
  const ticks = Array.from({ length: 45 }, () => {
    asked = 0;
    advance(50);
    return asked;
  });
  expect(Math.max(...ticks)).toSatisfy((most: number) => most > 10 && most <= 25);
  expect(players.map((player) => entries(player).length)).toEqual([250, 250, 250, 250]);
});

test('a server with no mission answers it once, and keeps no timer for it', () => {
  const { join, sendStep, advance, sent, clock } = missionServer();
  const ann = join();
  advance(500);
  sent.length = 0;
  sendStep(ann, 'journal', true);
  advance(500);
  expect([sent.map(({ message }) => message[1]), clock.sleepers.size]).toEqual([
    [{ entries: [], removed: [], owed: [] }],
    0,
  ]);
});
