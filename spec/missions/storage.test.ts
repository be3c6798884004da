import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { readMissions } from '../../js/engine/features/missions/handover';
import type { SecondStore } from '../../js/shared/second-store';
import { job } from '../engine/happenings';
import { DAY, HOUR, MINUTE, missionServer } from './server';

const metadataOf = (text = '{"done":[]}') => JSON.parse(text).done.map(([name]: string[]) => name);

describe('through a crash', () => {
  test('a completion and a cooldown hold from the moment of the outcome', () => {
    const before = missionServer();
    before.define({ oncePer: 'character', cooldown: 600 });
    before.play(before.login('ann'));
    const { api, define, login, gate } = before.crash(MINUTE, { database: {} });
    define({ oncePer: 'character', cooldown: 600 });
    expect([gate(login('ann')), api.CheckStart('shop', login('bob')).seconds]).toEqual(['done', 540]);
  });

  test('a run that was lost starts its cooldown at the next start, and not again at the one after', () => {
    const first = missionServer();
    first.define({ cooldown: 600 });
    first.start(first.join());
    const second = first.crash(HOUR);
    second.wait(MINUTE - 200);
    second.define({ cooldown: 600 });
    const { api, define, join } = second.crash(MINUTE);
    define({ cooldown: 600 });
    expect(api.CheckStart('shop', join()).seconds).toBe(480);
  });

  test('with cooldownOnFail = false, a lost run starts none', () => {
    const before = missionServer();
    before.define({ cooldown: 600, cooldownOnFail: false });
    before.start(before.join());
    const { define, join, gate } = before.crash();
    define({ cooldown: 600, cooldownOnFail: false });
    expect(gate(join())).toBe('open');
  });

  test('what storage could not take closes its gate, and is stored when storage works again', () => {
    const before = missionServer();
    before.define({ oncePer: 'character', cooldown: 600 });
    before.failing.add('storage');
    before.play(before.join('license:ann'));
    expect([before.gate(1), before.gate(before.join())]).toEqual(['done', 'cooldown']);
    before.failing.clear();
    before.advance(MINUTE);
    const { define, join, gate } = before.crash();
    define({ oncePer: 'character', cooldown: 600 });
    expect([gate(join('license:ann')), gate(join())]).toEqual(['done', 'cooldown']);
  });
});

describe('what has expired is deleted', () => {
  test('a cooldown, with all that its run stored', () => {
    const { define, join, play, disk, advance, clock } = missionServer();
    define({ cooldown: 60 });
    play(join());
    advance(59_000);
    expect(disk.size).toBeGreaterThan(0);
    advance(1200);
    expect([disk.size, clock.sleepers.size]).toEqual([0, 0]);
  });

  test('each completion in its own time, from both copies', () => {
    const { define, login, drop, play, disk, wait, framework } = missionServer();
    const ann = login('ann');
    for (const oncePer of ['week', 'day', 'character']) define({ oncePer }, oncePer) && play(ann, oncePer);
    const stored = () => [...disk].filter(([key]) => key.startsWith('done:')).flatMap(([, text]) => metadataOf(text));
    wait(DAY);
    expect(stored()).toEqual(['week', 'character']);
    drop(ann);
    wait(7 * DAY);
    login('ann');
    wait(0);
    expect([stored(), disk.size, metadataOf(framework.metadata.get('ann'))]).toEqual([['character'], 1, ['character']]);
  });

  test('what expired while the server was off, a little in each tick', () => {
    const before = missionServer();
    before.define({ oncePer: 'day' });
    for (let count = 0; count < 300; count++) before.play(before.join());
    const { define, advance, disk } = before.crash(2 * DAY);
    define();
    advance(50);
    expect(disk.size).toBeGreaterThan(400);
    advance(1000);
    expect(disk.size).toBe(0);
  });
});

test("a login and a start read only that character's records, and search nothing", () => {
  const before = missionServer();
  before.define({ oncePer: 'day' });
  for (let count = 0; count < 50; count++) before.play(before.login(`old${count}`));
  const { api, define, login, advance, disk } = before.crash();
  define({ oncePer: 'day', startOn: 'login' });
  advance(100);
  const [reads, searches] = [vi.spyOn(disk, 'get'), vi.spyOn(disk, 'keys')];
  login('ann');
  advance(100);
  expect(api.GetLists()).toHaveLength(1);
  expect([[...new Set(reads.mock.calls.flat())], searches.mock.calls]).toEqual([
    ['done:character:ann', 'completed:character:ann'],
    [],
  ]);
});

describe('metadata', () => {
  function completed() {
    const server = missionServer();
    server.define({ oncePer: 'character' });
    server.play(server.login('ann'));
    return server;
  }

  test('closes the gate and opens an after on a new machine, and keeps what it had', () => {
    const { define, login, gate, play, framework } = completed().crash(0, { disk: new Map() });
    define({ oncePer: 'character' });
    define({ oncePer: 'day', after: 'shop' }, 'next');
    const ann = login('ann');
    expect([gate(ann), play(ann, 'next')]).toEqual(['done', true]);
    expect(metadataOf(framework.metadata.get('ann'))).toEqual(['shop', 'next']);
  });

  test('gets what a member completed while away, at their next login', () => {
    const { api, define, login, drop, start, advance, framework } = missionServer();
    define({ oncePer: 'character' });
    const run = start([login('ann'), login('bob')]);
    drop(2);
    api.Complete(run);
    login('bob');
    advance(50);
    expect(metadataOf(framework.metadata.get('bob'))).toEqual(['shop']);
  });

  test("a new character in a deleted one's slot has completed nothing", () => {
    const { api, define, drop, join, roster, framework, advance } = completed();
    drop(1);
    framework.metadata.clear();
    define({ oncePer: 'character', startOn: 'login' });
    const ann = join();
    roster.loaded(ann, 'ann', [], { isNew: true });
    advance(50);
    expect([api.GetRun('shop', ann), framework.metadata.size]).toEqual([expect.any(String), 0]);
  });

  test('that was changed cannot erase the stored completion', () => {
    const { define, play, gate, framework, clock, wait } = completed();
    const now = clock.unixMs();
    framework.metadata.set('ann', JSON.stringify({ format: 1, done: [['shop', now + 1, now + 1000]] }));
    define({ oncePer: 'day' }, 'other');
    play(1, 'other');
    wait(2000);
    expect(gate(1)).toBe('done');
  });

  test('that cannot be read is reported and left alone', () => {
    const { drop, login, gate, framework, advance, printed } = completed();
    drop(1);
    framework.metadata.set('ann', '{"format":2}');
    const ann = login('ann');
    advance(50);
    expect([gate(ann), framework.metadata.get('ann')]).toEqual(['done', '{"format":2}']);
    expect(printed).toEqual([expect.stringContaining('from a newer taskui')]);
  });
});

test.each(['{"format":2,"new":true}', '{"form'])('the record %s is reported, and never lost', (text) => {
  const before = missionServer();
  before.define({ oncePer: 'day', cooldown: 60 });
  before.play(before.join('license:ann'));
  const keys = [...before.disk.keys()].filter((key) => !key.startsWith('expires:'));
  for (const key of keys) before.disk.set(key, text);

  const { define, join, play, gate, advance, disk, printed } = before.crash(2 * DAY);
  define({ oncePer: 'day', cooldown: 60 });
  advance(200);
  expect([...disk]).toEqual(keys.map((key) => [key, text]));
  expect(printed).toEqual(keys.map((key) => expect.stringContaining(`${key} cannot be read`)));
  play(join('license:ann'));
  expect([gate(1), [...disk.values()].filter((stored) => stored === text).length]).toEqual(['done', 2]);
});

describe('format 1', () => {
  const fixture = JSON.parse(readFileSync('spec/fixtures/missions-format-1.json', 'utf8'));

  function opened(unixMs = fixture.unixMs) {
    const disk = new Map<string, string>(Object.entries(fixture.kvp));
    const metadata = new Map<string, string>(Object.entries(fixture.metadata));
    const server = missionServer({ disk, unixMs, database: { metadata } });
    server.takeOverMissions(fixture.handover);
    return server;
  }

  test('its completions and cooldowns close their gates', () => {
    const { api, login, printed } = opened();
    const [ann, moved, bob] = [login('ann'), login('moved'), login('bob')];
    const reasons = [ann, moved, bob].map((player) =>
      ['course', 'daily'].map((name) => api.CheckStart(name, player).reason),
    );
    expect(reasons).toEqual([
      ['done', 'done'],
      ['done', undefined],
      [undefined, 'after'],
    ]);
    const waits = ['grove', 'crashed'].map((key) => api.CheckStart('store', bob, { key }).seconds);
    expect([waits, printed]).toEqual([[540, 600], []]);
  });

  test('its expiries delete what they name', () => {
    const { disk, wait } = opened(fixture.unixMs + 2 * DAY);
    wait(0);
    expect([...disk.keys()].filter((key) => !key.includes('crashed'))).toEqual(['done:character:ann']);
  });

  test('its handover gives a mission with every field', () => {
    const { api, login } = opened();
    const moved = login('moved', job('postal', 1));
    expect(api.CheckStart('round', moved).reason).toBe('online');
    login('officer', job('police'));
    const run = api.Get(api.Start('round', moved));
    expect(run).toMatchObject({ title: 'Café round', timeLeft: 900, data: { level: 2 }, showCrew: true });
    expect(run.objectives).toMatchObject([
      { id: 'drop.1', interact: true, place: expect.any(Number) },
      { id: 'drop.2' },
      { id: 'fares', netEvent: ['one', 'two'], counter: { goal: 5 } },
    ]);
    expect(readMissions(fixture.handover).find(({ name }) => name === 'round')?.data).toMatchObject({
      reward: { cash: { min: 5, max: 9 }, split: true, minTime: 60 },
      startOn: { coords: [1, 2, 3, 0], within: 4, blip: { sprite: 67 } },
      onComplete: 'job:1:0',
    });
  });

  test('a handover that was changed is refused whole', () => {
    const { takeOverMissions, command } = missionServer();
    expect(() => takeOverMissions(fixture.handover.replace('900', '901'))).toThrow('checksum');
    expect(command('missions')).toEqual(['no missions']);
  });
});

test('on a new machine, a run that a login began gives way to the one that the second store brings', () => {
  const rows: Record<string, string> = {};
  const answers: (() => void)[] = [];
  const store: SecondStore = {
    name: 'vault',
    absence: () => undefined,
    load: (_key, done) => answers.push(() => done(undefined, { ...rows })),
    save: (_key, name, text, done) => answers.push(() => done(undefined, Object.assign(rows, { [name]: text }))),
    remove: (_key, name, done) => answers.push(() => done(undefined, delete rows[name])),
  };
  const second = { store, key: 'default' };
  function play(server: ReturnType<typeof missionServer>) {
    server.define({ startOn: 'login', persist: true });
    server.login('ann');
    server.advance(100);
    const started = server.api.GetLists();
    for (let round = 0; round < 10; round++) {
      for (const answer of answers.splice(0)) answer();
      server.advance(1000);
    }
    return [started, server.api.GetLists()];
  }
  const old = missionServer({ second });
  const [stored] = play(old);
  const [fresh, kept] = play(old.crash(MINUTE, { second, disk: new Map() }));
  expect([stored.length, fresh.length, fresh[0] === stored[0], kept]).toEqual([1, 1, false, stored]);
});
