import { expect, test } from 'vitest';
import { afterCrash, createServer, job } from '../engine/happenings';
import { at, GUARDS, restarted } from './stage';

const ALERT = { job: 'police', onDuty: true, text: 'Store robbery' };
const ROBBERY = { id: 'rob', text: 'Secret plan', coords: at(700), alert: ALERT };

function city(objectives: object[] = [ROBBERY], fields: object = {}) {
  const server = createServer();
  const [robber, officer] = [server.login('robber', job('police')), server.login('officer', job('police'))];
  const others = [server.login('resting', job('police', 0, false)), server.login('baker', job('bakery'))];
  server.sent.length = 0;
  server.create({ title: 'Secret heist', objectives, ...fields });
  server.api.Show('job', robber);
  server.advance(100);
  const alerts = (player?: number) => server.api.GetLists(player).filter((id) => id !== 'job');
  return { ...server, robber, officer, others, alerts };
}

test('those in the group who are no members get the text and a flashing blip with no route, for two minutes', () => {
  const s = city();
  const objectives = [{ text: 'Store robbery', coords: { x: 700 }, blip: { flash: true, route: false } }];
  expect(s.api.Get(s.alerts()[0])).toMatchObject({ title: 'Alert', viewers: [s.officer], objectives });
  const sentTo = (player: number) => JSON.stringify(s.sent.filter(({ to }) => to === player));
  expect([s.others.map(sentTo), s.published.size]).toEqual([['[]', '[]'], 0]);
  expect([/Secret/.test(sentTo(s.officer)), /robbery|police/.test(sentTo(s.robber))]).toEqual([false, false]);
  s.api.Destroy('job');
  s.advance(119_000);
  expect(s.alerts(s.officer).length).toBe(1);
  s.advance(1100);
  expect([s.alerts(), s.clock.sleepers.size]).toEqual([[], 0]);
});

test('it follows the group and the crew', () => {
  const s = city();
  const [late, watcher] = [s.login('late', job('police')), s.login('watcher', job('police'))];
  s.api.Show('job', s.officer);
  s.api.Show('job', watcher, { watch: true });
  s.drop(s.robber);
  s.login('robber', job('police'));
  expect(s.viewers(String(s.alerts()[0]))).toEqual([late, watcher]);
});

test('it waits for its objective, takes the place of its entities, and lasts its seconds', () => {
  const s = city([{ id: 'first' }, { ...GUARDS, alert: { job: 'police', seconds: 5 } }]);
  expect(s.alerts()).toEqual([]);
  s.complete('first');
  s.advance(100);
  expect(s.alerts().map((id) => s.api.Get(id).objectives)).toMatchObject([
    [{ text: 'Suspicious activity', coords: { x: 900 } }],
  ]);
  s.advance(5000);
  expect(s.alerts()).toEqual([]);
});

test('a chance of 0 sends none, and one of 100 always does', () => {
  expect([0, 100].map((chance) => city([{ ...ROBBERY, alert: { ...ALERT, chance } }]).alerts().length)).toEqual([0, 1]);
});

test('UpdateTask sends one for an objective in play, once', () => {
  const s = city([{ id: 'rob' }]);
  for (const _ of [1, 2]) s.api.UpdateTask('job', 'rob', { alert: ALERT });
  s.advance(100);
  expect(s.alerts().length).toBe(1);
});

test('no restart repeats it, and one of taskui keeps it to its end', () => {
  const s = city([ROBBERY], { persist: true });
  s.advance(60_000);
  const [crashed, next] = [afterCrash(s), restarted(s)];
  for (const server of [crashed, next]) server.advance(1000);
  expect([crashed.api.GetLists(), next.api.GetLists()]).toEqual([['job'], ['job', ...s.alerts()]]);
  next.advance(60_000);
  expect(next.api.GetLists()).toEqual(['job']);
});

test('the alert of a list that has ended gives way to the same alert of a new one', () => {
  const s = city();
  const rob = (id: string, objective = ROBBERY) => {
    s.api.Create({ id, objectives: [objective] });
    s.advance(100);
    return s.alerts(s.officer).length;
  };
  expect([rob('job'), rob('job'), rob('beside'), rob('job', { ...ROBBERY, coords: at(900) })]).toEqual([1, 1, 2, 3]);
});

test('a mission that is started and given up again and again leaves one alert, wherever its places are', () => {
  const s = city([{ id: 'quiet' }]);
  const places = Array.from({ length: 50 }, (_, index) => at(index * 100));
  s.api.Define('shop', { objectives: [{ id: 'rob', places, alert: ALERT }] });
  for (let count = 0; count < 40; count++) {
    const run = s.api.Start('shop', s.robber);
    s.advance(100);
    s.api.Destroy(run);
  }
  expect(s.alerts(s.officer)).toHaveLength(1);
});

test('a chance is in percent', () => {
  const s = city([{ id: 'first' }]);
  const robbery = { ...ROBBERY, alert: { ...ALERT, chance: 50 } };
  for (let id = 0; id < 200; id++) s.create({ id: `job${id}`, objectives: [robbery] });
  s.advance(100);
  // Seven standard deviations.
  expect(Math.abs(s.alerts().length - 200 - 100)).toBeLessThan(50);
});

test('one who joins the list later loses all its alerts', () => {
  const s = city([ROBBERY, { ...ROBBERY, id: 'flee' }]);
  s.complete('rob');
  s.advance(100);
  expect(s.alerts(s.officer).length).toBe(2);
  s.api.Show('job', s.officer);
  s.advance(100);
  expect(s.alerts(s.officer)).toEqual([]);
});

test('a list that is destroyed in the same tick sends none', () => {
  const s = city([{ id: 'first' }, ROBBERY]);
  s.complete('first');
  s.api.Destroy('job');
  s.advance(100);
  expect(s.alerts()).toEqual([]);
});
