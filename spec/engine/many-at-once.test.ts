// Work for a full server is spread over ticks, and all of it is still done in time.
import { describe, expect, test } from 'vitest';
import { Update } from '../../js/shared/wire';
import { missionServer } from '../missions/server';
import { offerServer } from '../offers/server';

const FULL = 2048;

type Server = ReturnType<typeof missionServer>;

const fill = (join: () => number, count = FULL): number[] => Array.from({ length: count }, () => join());

/** How much a count grows in each of so many ticks. */
function growth({ advance }: Pick<Server, 'advance'>, ticks: number, count: () => number): number[] {
  return Array.from({ length: ticks }, () => {
    const before = count();
    advance(50);
    return count() - before;
  });
}

describe('when everyone asks for everything', () => {
  test('each is answered once within a second, and not in the tick that took the requests', () => {
    const server = missionServer();
    const players = fill(server.join);
    for (const player of players) server.request(player);
    const answered = () => server.sent.filter(({ message }) => message[0] === Update.sync).map(({ to }) => to);
    const [first, ...later] = growth(server, 20, () => answered().length);
    expect([first, Math.max(...later)]).toEqual([0, 300]);
    expect(answered()).toEqual(players);
  });

  test('each is told the sum of their start places once, a few in each tick', () => {
    const server = offerServer();
    const players = fill(() => server.login(`c${server.roster.size}`));
    server.advance(1000);
    server.sent.length = 0;
    for (const player of players) server.request(player);
    const told = () => server.sent.filter(({ message }) => message[0] === Update.startPlaces);
    expect(told()).toEqual([]);
    expect(Math.max(...growth(server, 20, () => told().length))).toBe(256);
    expect(told().sort((a, b) => a.to - b.to)).toEqual(
      players.map((to) => ({ to, message: [Update.startPlaces, [], [], 1] })),
    );
  });
});

describe('a crew of everyone', () => {
  function crowd(size: number, fields: object) {
    const server = missionServer();
    const players = fill(() => server.login(`c${server.roster.size}`), size);
    const { down } = server.framework;
    const reads = { count: 0 };
    down.has = (player) => ++reads.count > 0 && Set.prototype.has.call(down, player);
    server.create(fields);
    return { ...server, players, down, reads };
  }

  test('is not read from the framework all at once', () => {
    const server = crowd(FULL, { showCrew: true });
    server.api.Show('job', -1);
    expect(server.reads.count).toBe(0);
    expect(Math.max(...growth(server, 100, () => server.reads.count))).toBeLessThanOrEqual(2 * 56);
  });

  test.each([4, 56, 57, 500, 1000, FULL])(
    'of %d knows within 2 s who goes down and who gets up, and says it once',
    (size) => {
      const server = crowd(size, {});
      const { api, advance, down, callback } = server;
      api.Show('job', -1);
      const heard: string[] = [];
      const note = (_: unknown, member: unknown) => {
        const { player, state } = member as Record<string, unknown>;
        heard.push(`${player} ${state}`);
      };
      api.Update('job', { onMemberChange: callback(note) });
      for (const player of [size, 1, size >> 1]) {
        advance(350);
        down.add(player);
        advance(2000);
        down.delete(player);
        advance(2000);
        expect(heard.splice(0)).toEqual([`${player} down`, `${player} up`]);
      }
    },
  );

  test('fails within 2 s for one who was down before it grew', () => {
    const { api, advance, down } = crowd(FULL, { failOnDown: 'any' });
    api.Show('job', 1);
    advance(1050);
    down.add(FULL);
    api.Show('job', -1);
    advance(2000);
    expect(api.Get('job').failCause).toBe('down');
  });

  test('keeps who is down when another joins', () => {
    const { api, advance, down, login, noted, called } = crowd(100, { showCrew: true });
    down.add(100);
    api.Show('job', -1);
    advance(2000);
    api.Update('job', { onMemberChange: noted('change') });
    advance(50);
    login('late');
    advance(4000);
    expect(called()).toHaveLength(1);
  });
});

test("one login mission's starts are not hurried by others that are not due", () => {
  const server = missionServer();
  for (const name of ['a', 'b', 'c']) server.define({ startOn: 'login', only: 'nobody' }, name);
  fill(server.join);
  server.advance(5000);
  server.define({ startOn: 'login' }, 'new');
  expect(Math.max(...growth(server, 100, () => server.api.GetLists().length))).toBe(23);
  expect(server.api.GetLists()).toHaveLength(FULL);
});

test('at midnight a daily mission starts for all of a full server within 5 s', () => {
  const server = missionServer();
  const { api, advance, clock } = server;
  fill(server.join);
  server.define({ startOn: 'login', oncePer: 'day' });
  advance(5450);
  for (const id of api.GetLists()) api.Complete(id);
  advance(10_000);
  clock.stall(new Date(clock.unixMs()).setHours(24, 0, 0, 0) - clock.unixMs() - 100);
  advance(50);
  expect(api.GetLists()).toEqual([]);
  expect(Math.max(...growth(server, 100, () => api.GetLists().length))).toBe(23);
  expect(api.GetLists()).toHaveLength(FULL);
});

test('a journal reads the metadata once in a tick, however many daily missions it has', () => {
  const server = offerServer();
  for (let index = 0; index < 200; index++) server.define({ oncePer: 'day' }, `daily${index}`);
  const ann = server.arrive('ann');
  server.advance(1000);
  const { services } = server.framework;
  const [read, reads] = [services.readMetadata, { count: 0 }];
  services.readMetadata = (player) => (++reads.count > 0 ? read(player) : undefined);
  server.sendStep(ann, 'journal', true);
  expect(Math.max(...growth(server, 20, () => reads.count))).toBe(1);
  expect(server.entries(ann)).toHaveLength(201);
});

test('the names in 1,000 missions are checked over several ticks, and none is passed over', () => {
  const server = missionServer();
  for (let index = 0; index < 1000; index++) server.define({ after: `missing${index}` }, `mission${index}`);
  const warned = () => server.printed.filter((line) => line.includes('names no mission')).length;
  expect(Math.max(...growth(server, 80, warned))).toBeLessThanOrEqual(100);
  expect(warned()).toBe(1000);
});
