// All that the missions of 1.3 store must open in every later release.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { job } from '../engine/happenings';
import { missionServer } from './server';

const fixture = JSON.parse(readFileSync('spec/fixtures/missions-1.3.json', 'utf8'));

function opened() {
  const disk = new Map<string, string>(Object.entries(fixture.kvp));
  const server = missionServer({ disk, unixMs: fixture.unixMs, idPrefix: 'later' });
  server.takeOverMissions(fixture.handover);
  server.define();
  return server;
}

test("one player's cooldowns, a completion that was too fast, and a draw", () => {
  const { api, login, printed } = opened();
  const [cat, eve] = [login('cat'), login('eve')];
  const reasons = (player: number) => [
    ...['held', 'fast', 'next'].map((name) => api.CheckStart(name, player).reason),
    api.CheckStart('held', player, { key: 'crashed' }).reason,
  ];
  expect([reasons(cat), reasons(eve)]).toEqual([
    ['cooldown', 'done', 'after', 'cooldown'],
    [undefined, undefined, 'after', undefined],
  ]);
  expect([api.Get(api.Start('pool', cat)).activeTask, printed]).toEqual([fixture.drawn, []]);
});

test('a deposit and an event wait for the one who had left', () => {
  const { login, advance, events, framework } = opened();
  const dan = login('dan');
  advance(1000);
  expect([events.emitted, framework.held.get('dan bread')]).toEqual([[`taskui:completed:round(${dan})`], 2]);
});

test('a run keeps its new fields, and the member who changed job stays away', () => {
  const { api, login, advance } = opened();
  const [ann] = [login('ann', job('taxi')), login('bob', job('police'))];
  advance(100);
  const run = api.Get(api.GetRun('crew', ann));
  expect(run).toMatchObject({
    key: 'north',
    viewers: [ann],
    reward: { dirty: 50, items: { 'bread|cake': { min: 1, max: 2, chance: 50 } } },
  });
  expect(run.objectives).toMatchObject([
    { counter: { current: 1 }, gives: { items: { ore: 1 } } },
    {
      takes: { bank: 5 },
      alert: { text: 'Robbery' },
      interact: { seconds: 4, anim: 'mine', minigame: { args: ['easy'], tries: 3 } },
    },
    { id: 'car' },
    { id: 'drop' },
  ]);
});

test('a restart hands over what stays away, who is spawning, and the vehicles that wait to be empty', () => {
  const texts = JSON.parse(readFileSync('spec/fixtures/handover-features-1.3.json', 'utf8'));
  const { api, define, login, roster, parts, entities, advance } = missionServer();
  const [ann, bob] = [login('ann'), login('bob')];
  const car = entities.spawn([0, 0, 0], { isVehicle: true, hasPlayer: true });
  for (const { handover } of parts.features)
    if (handover && texts[handover.name]) handover.take(texts[handover.name], () => true);
  define({ startOn: 'login' }, 'daily');
  advance(99_000, 500);
  const before = entities.all.has(car.handle);
  advance(3000);
  expect([api.GetLists(ann).length, api.GetLists(bob).length, roster.find(bob)?.isSpawning]).toEqual([0, 1, true]);
  expect([before, entities.all.has(car.handle)]).toEqual([true, false]);
});
