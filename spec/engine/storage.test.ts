import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createHarness, EPOCH } from './harness';

type Harness = ReturnType<typeof createHarness>;

const afterCrash = (old: Harness, downMs: number, running = ['job']) =>
  createHarness({ disk: new Map(old.disk), unixMs: old.clock.unixMs() + downMs, running });

test('a record of format 1 opens whole', () => {
  const record = readFileSync(new URL('../fixtures/list-format-1.json', import.meta.url), 'utf8');
  const { noted, api, join, parts, printed, advance, heard, published } = createHarness({
    disk: new Map([['list:smuggling', record]]),
    unixMs: EPOCH + 60_000,
  });
  const login = (id: string, name: string) =>
    parts.roster.loaded(join(), id, [{ kind: 'job', name, grade: 2, onDuty: true }]);
  login('PILOT', 'none');
  login('MOLE', 'customs');
  login('OFFICER', 'customs');
  expect(api.Get('smuggling')).toStrictEqual({
    ...{ id: 'smuggling', title: 'Night flight', description: 'Stay below the radar.', position: 'top-left' },
    ...{ owner: 'job', timeLeft: 7140, paused: false, activeTask: 2, viewers: [1, 3] },
    objectives: [
      { id: 'plane', text: 'Take the plane', status: 'complete' },
      {
        id: 2,
        text: 'Drop the cargo',
        status: 'pending',
        description: 'Over the lake',
        timer: { timeLeft: 540 },
        coords: { x: 1.5, y: -2, z: 30 },
      },
      {
        id: 'crates',
        text: 'Crates',
        status: 'pending',
        parent: 2,
        counter: { current: 1, total: 4, style: 'fraction' },
      },
      { id: 'radar', text: 'Stay unseen', status: 'failed', optional: true },
    ],
  });
  expect(parts.core.registry.find('smuggling')?.accent).toBe('#38bdf8');
  for (const id of [2, 'crates']) api.SetStatus('smuggling', id, 'complete');
  // Its owner is back, and its autoClose counts from when that has had the chance to hear of the outcome.
  api.Update('smuggling', { onComplete: noted('onComplete') });
  advance(5000);
  expect(published.get('taskui:smuggling')).toMatchObject({ title: 'Night flight' });
  advance(50);
  expect([heard.at(-1), printed]).toEqual(['Destroy(smuggling)', []]);
});

test('only lists that persist are written, within a second, and a destroyed one is removed', () => {
  const { api, create, advance, disk } = createHarness();
  api.Create({ id: 'fleeting', maxTime: 5 });
  create({ persist: true });
  advance(1000);
  expect([...disk.keys()]).toEqual(['list:job']);
  create();
  advance(1000);
  expect(disk.size).toBe(0);
});

test('a crash keeps order, pauses and viewers, without a time limit', () => {
  const old = createHarness();
  for (const id of ['b', 'nul\0', 'a']) old.create({ id, persist: true, maxTime: 100 });
  old.api.Pause('a');
  old.api.Show('a', old.join('license:a'));
  old.drop(1);
  old.advance(1000);
  const { api, join, advance } = afterCrash(old, 30_000);
  expect([api.GetLists(), api.GetTime('a'), api.GetTime('b')]).toEqual([['b', 'nul\0', 'a'], 100, 69]);
  advance(86_400_000, 600_000);
  api.Hide('a', 1);
  expect([join('license:a'), api.GetViewers('a')]).toEqual([1, [1]]);
});

test('a payout does not repeat though the server dies in the same tick', () => {
  const old = createHarness();
  old.create({ persist: true });
  old.complete('x', 'y', 'z');
  const { api, complete, heard } = afterCrash(old, 0);
  expect(api.SetStatus('job', 'z', 'pending')).toBe(true);
  complete('z');
  expect(heard).not.toContain('Complete(job)');
});

describe('timers that ran out while the owner was away', () => {
  function crashed() {
    const old = createHarness();
    old.create({ persist: true, maxTime: 20 });
    old.api.SetTaskTimer('job', 'y', 10);
    old.advance(1000);
    const next = afterCrash(old, 60_000, []);
    next.advance(120_000);
    expect([next.heard, next.api.GetTime('job')]).toEqual([[], 0]);
    return next;
  }

  test('fire in order just after it attaches callbacks, even after a second crash', () => {
    const { api, noted, advance, called } = afterCrash(crashed(), 1000);
    api.Update('job', { onTimerEnd: noted('clock'), onTaskTimerEnd: noted('task') });
    expect(called()).toEqual([]);
    advance(50);
    expect(called()).toEqual(['task(job,y)', 'clock(job)']);
    advance(60_000);
    expect(called()).toHaveLength(2);
  });

  test('or else 30 seconds after it has started', () => {
    const { parts, advance, heard } = crashed();
    parts.bus.tell.resourceStarted('job');
    advance(29_950);
    expect(heard).toEqual([]);
    advance(50);
    expect(heard).toEqual(['TaskTimerEnd(job,y)', 'TimerEnd(job)']);
  });

  test('wait as well when only the owner had stopped', () => {
    const { api, create, parts, advance, heard, noted, held } = createHarness();
    create({ persist: true, maxTime: 5 });
    parts.bus.tell.resourceStopped('job');
    advance(60_000);
    expect([api.Exists('job'), heard, held()]).toEqual([true, [], []]);
    api.Update('job', { onTimerEnd: noted('clock') });
    parts.bus.tell.resourceStarted('job');
    advance(50);
    expect(heard).toEqual(['TimerEnd(job)', 'clock(job)']);
  });

  test('but one that ends later, and never had a callback, is on time', () => {
    const old = createHarness();
    old.api.Create({ id: 'job', persist: true, maxTime: 10 });
    old.advance(1000);
    const { advance, heard } = afterCrash(old, 4000);
    advance(5000);
    expect(heard).toEqual(['TimerEnd(job)']);
  });
});

describe('a record that cannot be read', () => {
  function withRecord(spoil: (text: string) => string) {
    const old = createHarness();
    for (const id of ['job', 'sound']) old.create({ id, persist: true });
    old.advance(1000);
    const text = spoil(old.disk.get('list:job') as string);
    old.disk.set('list:job', text);
    return { ...afterCrash(old, 0), text };
  }

  test.each([
    ['not valid JSON', (text: string) => text.slice(0, -9)],
    ['from a newer taskui', (text: string) => text.replace(/"format":\d+/, '"format":99')],
    ['tasks.0.status', (text: string) => text.replace('"pending"', '"lost"')],
    ['an id is repeated', (text: string) => text.replace('"id":"y"', '"id":"x"')],
    ['another list', (text: string) => text.replace('"id":"job"', '"id":"sound"')],
    ['damaged', () => 'null'],
  ])('is reported (%s) and left, while the others load', (reason, spoil) => {
    const { api, advance, printed, disk, text } = withRecord(spoil);
    api.Destroy(api.Create({ id: 'job' }));
    advance(5000);
    expect([api.GetLists(), disk.get('list:job')]).toEqual([['sound'], text]);
    expect(printed).toEqual([expect.stringMatching(new RegExp(`"job" cannot be read.*${reason}`))]);
  });

  test('is set aside when a new list needs its key', () => {
    const { create, advance, disk, text } = withRecord(() => '{ torn');
    create({ persist: true });
    advance(1000);
    expect([...disk].find(([, value]) => value === text)?.[0]).toMatch(/^unreadable:\d+:list:job$/);
    expect(JSON.parse(disk.get('list:job') as string).id).toBe('job');
  });
});

describe.each(['storage', 'publishing'] as const)('failing %s', (part) => {
  const copies = ({ disk, published }: Harness) => (part === 'storage' ? disk : published).size;

  test('is tried again, and stays on through 10 errors', () => {
    const harness = createHarness();
    harness.failing.add(part);
    for (let id = 0; id < 10; id++) harness.create({ id, persist: true, publish: true });
    harness.advance(900);
    harness.failing.clear();
    harness.advance(1000);
    expect([copies(harness), harness.printed]).toEqual([10, [`[taskui] ${part} failed: out of order`]]);
  });

  test('is switched off by the eleventh, and catches up when it is enabled', () => {
    const harness = createHarness();
    const { api, create, advance, failing, printed, command, clock } = harness;
    failing.add(part);
    create({ persist: true, publish: true });
    advance(20_000);
    expect(printed.at(-1)).toMatch(new RegExp(`${part} is switched off.*taskui enable ${part}$`));
    failing.clear();
    expect(api.SetStatus('job', 'x', 'failed')).toBe(true);
    advance(120_000);
    expect([copies(harness), clock.sleepers.size]).toEqual([0, 0]);
    expect(command('status')[2]).toContain(`${part} switched off`);
    expect([command(`enable ${part}`), copies(harness)]).toEqual([[`${part} is on`], 1]);
  });
});
