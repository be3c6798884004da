// How hard a second store is worked, and what it costs when it fails.
import { expect, test } from 'vitest';
import { type Asked, answersIn, type Manner, refuses, Site, silent, siteWith } from './site';

const gaps = (asked: Asked[]) => asked.slice(1).map(({ at }, index) => at - asked[index].at);

function createMany(site: Site, count: number) {
  for (let id = 0; id < count; id++) site.quest(String(id));
}

test('a busy list is saved once a second, to one row, and then nothing is armed', () => {
  const site = siteWith('job');
  site.asked.length = 0;
  for (let tick = 0; tick < 200; tick++) {
    site.api.Update('job', { title: `Tick ${tick}` });
    // This writes KVP at once, as a completion does.
    site.machine.command('enable storage');
    site.advance(50);
  }
  expect(site.status).toBe('store: kvp, and vault with the key "default", read, 1 change waiting');
  site.advance(2500);
  expect(gaps(site.asked).filter((ms) => ms < 1000 || ms > 1100)).toEqual([]);
  expect([site.rows().size, site.namesWith('Tick 199').length]).toEqual([1, 1]);
  expect(site.machine.clock.sleepers.size).toBe(0);
});

test.each<[string, Manner]>([
  ['no connection', refuses],
  ['no answer in 10 s', silent],
  ['{"code":5}', (asked) => asked.done({ code: 5 })],
  [
    'broken',
    () => {
      throw new Error('broken');
    },
  ],
])('an outage (%s) costs one line, is probed ever more slowly, and switches nothing off', (reason, manner) => {
  const site = siteWith();
  for (const outage of [1, 2]) {
    site.manner = manner;
    createMany(site, 100);
    site.advance(1500);
    site.asked.length = 0;
    site.advance(1_200_000, 500);
    const pauses = gaps(site.asked);
    expect(pauses).toEqual(pauses.toSorted((a, b) => a - b));
    expect([pauses[0] < 15_000, pauses[7] >= 60_000, pauses.length < 25]).toEqual([true, true, true]);
    expect(site.machine.printed).toEqual(Array(outage).fill(expect.stringContaining(`vault is failing (${reason})`)));
    expect(site.status).toContain(`100 changes waiting, failing: ${reason}`);
    site.manner = answersIn(200);
    site.catchUp();
    expect(site.namesWith('Quest')).toHaveLength(100);
  }
});

test.each<[string, Manner, number]>([
  ['one refused write', refuses, 1200],
  ['refusals', refuses, 10_000],
  ['one unanswered write', silent, 5000],
  ['silence', silent, 20_000],
])('a store that comes back from %s as an older backup is caught up, each time', (_, manner, ms) => {
  const site = siteWith('quiet', 'ended', 'busy');
  const backup = new Map(site.rows());
  site.finish('quiet', 'y');
  site.api.Destroy('ended');
  site.quest('new');
  site.catchUp();
  for (const title of ['First', 'Second']) {
    site.manner = manner;
    site.api.Update('busy', { title });
    site.advance(ms);
    site.tables.set('default', new Map(backup));
    site.manner = answersIn(200);
    site.catchUp(50);
  }
  site.move();
  site.catchUp();
  expect([site.progress(), site.api.Get('busy').title]).toEqual([['quiet z', 'busy y', 'new y'], 'Second']);
});

test('a large store that keeps failing is not read after each failure, and status says that a read is due', () => {
  const site = new Site();
  createMany(site, 2000);
  site.catchUp();
  site.start();
  site.catchUp();
  site.asked.length = 0;
  site.manner = (asked, later) => (site.asked.length % 2 ? refuses : answersIn(200))(asked, later);
  for (let change = 0; change < 10; change++) {
    site.api.Update('0', { title: `Change ${change}` });
    site.advance(5000, 250);
  }
  const loads = () => site.asked.filter(({ kind }) => kind === 'load').length;
  expect([loads(), site.namesWith('Change 9').length, site.status]).toEqual([
    0,
    1,
    expect.stringContaining('to be read again'),
  ]);
  site.manner = answersIn(200);
  site.catchUp();
  expect(loads()).toBe(1);
});

test.each([[undefined], [null], ['rows'], [7], [[{ name: 'a', text: 'b' }]]])('%j is no answer to a read', (junk) => {
  const site = new Site();
  site.manner = (asked) => asked.done(null, junk);
  site.quest('job');
  site.advance(60_000, 500);
  expect(site.asked.filter(({ kind }) => kind !== 'load')).toEqual([]);
  expect(site.machine.printed).toEqual([expect.stringContaining('LoadTaskLists must answer')]);
});

test('a store that starts a moment after taskui is no news', () => {
  const site = new Site();
  site.absence = 'it is not started';
  site.advance(2500);
  site.absence = undefined;
  site.catchUp();
  expect(site.machine.printed).toEqual([]);
});

test('a hitch of the server is not held against the store', () => {
  const site = new Site();
  site.advance(50);
  site.machine.clock.stall(30_000);
  site.catchUp(50);
  expect([site.asked.length, site.machine.printed]).toEqual([1, []]);
});

test('a store that always takes a minute is heard', () => {
  const site = siteWith('job');
  site.manner = answersIn(60_000);
  site.move();
  site.catchUp(500);
  expect([site.progress(), site.rows().size, site.machine.printed.length]).toEqual([['job y'], 1, 1]);
});

test('a list that the store always refuses does not hold up the others', () => {
  const site = siteWith('busy');
  site.manner = (asked, later) => (asked.text?.includes('Quest huge') ? refuses : answersIn(200))(asked, later);
  site.quest('huge');
  for (let second = 0; second < 600; second += 2) {
    site.api.Update('busy', { title: `Second ${second}` });
    site.advance(2000, 250);
  }
  expect(site.namesWith('Second 59')).toHaveLength(1);
  expect(site.asked.filter(({ text }) => text?.includes('Quest huge')).length).toBeLessThan(20);
  expect(site.machine.printed).toHaveLength(1);
});

test.each([
  ['a newer state', (site: Site) => site.finish('job', 'z'), ['job undefined']],
  ['its end', (site: Site) => site.api.Destroy('job'), []],
])('a write that was given up on, and lands after %s, changes nothing', (_, change, expected) => {
  const site = siteWith('job');
  site.manner = silent;
  site.finish('job', 'y');
  site.advance(1500);
  const straggler = site.asked.at(-1) as Asked;
  site.manner = answersIn(200);
  change(site);
  site.catchUp();
  straggler.land();
  expect(site.namesWith('Quest')).toHaveLength(expected.length + 1);
  site.move();
  site.catchUp();
  expect([site.progress(), site.namesWith('Quest').length]).toEqual([expected, expected.length]);
});

test('many lists go out and come back a few at a time', () => {
  const site = new Site();
  createMany(site, 300);
  let [unanswered, most] = [0, 0];
  site.manner = (asked, later) => {
    most = Math.max(most, ++unanswered);
    later(200, () => unanswered--);
    answersIn(200)(asked, later);
  };
  site.catchUp(50);
  const busiestTick = Math.max(...site.asked.map(({ at }) => site.asked.filter((other) => other.at === at).length));
  expect([most, busiestTick, site.rows().size]).toEqual([64, 32, 300]);

  const { registry } = site.move().parts.core;
  for (let [ticks, before] = [0, 0]; registry.size < 300; before = registry.size) {
    site.advance(50);
    expect([registry.size - before < 100, ++ticks < 100]).toEqual([true, true]);
  }
});

test('while KVP fails nothing is lost, and the store follows once it is enabled', () => {
  const site = siteWith('job');
  const { failing, command } = site.move();
  failing.add('storage');
  site.advance(60_000, 250);
  failing.clear();
  command('enable storage');
  site.catchUp();
  site.start();
  site.catchUp();
  expect([site.progress(), site.rows().size]).toEqual([['job y'], 1]);
});

test('a very large list arrives whole, as ASCII, also when it changes or the store throws while it is being sent', () => {
  const site = siteWith();
  const text = '強🚚'.repeat(300);
  const objectives = Array.from({ length: 256 }, (_, id) => ({ id, text, description: text }));
  site.manner = () => {
    site.manner = answersIn(200);
    throw new Error('broken');
  };
  site.api.Create({ id: 'large', persist: true, objectives });
  site.advance(1000);
  site.api.Update('large', { title: 'Changed' });
  site.catchUp();
  const before = site.api.Get('large');
  expect([site.machine.printed, [...site.rows().values()].map((row) => /^[ -~]+$/.test(String(row)))]).toEqual([
    [expect.stringContaining('is failing (broken)')],
    [true],
  ]);
  site.move();
  site.catchUp();
  expect(site.api.Get('large')).toEqual(before);
});

test('a store that starts again after a long outage is caught up at once', () => {
  const site = siteWith('job');
  site.manner = refuses;
  site.finish('job', 'y');
  site.advance(200_000, 500);
  site.manner = answersIn(200);
  site.machine.parts.secondCopy?.resourceStarted('vault');
  site.advance(1500);
  expect(site.status).toMatch(/, read, 0 changes waiting$/);
});
