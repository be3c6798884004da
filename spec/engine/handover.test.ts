import { describe, expect, test } from 'vitest';
import { createServer, job, type Server } from './happenings';

/** The taskui that follows `old`. `seat` brings back the players who are still connected. */
function restarted(
  old: Server,
  { downMs = 0, pieces = [old.handOver()], keptRunning = ['job'], seat = (_next: Server): unknown => 0 } = {},
) {
  const next = createServer(old.after(downMs, { disk: new Map() }));
  for (const [key, text] of old.disk) next.disk.set(key, text);
  seat(next);
  next.takeOver(pieces, keptRunning);
  return next;
}

const events = ({ heard }: Server) => heard.filter((line) => /^[A-Z]/.test(line));

test('every list is kept whole and in order, and time runs on', () => {
  const old = createServer();
  old.create({ id: 'lasting', persist: true });
  old.create({
    ...{ id: 7, title: 'Depot', description: 'Quietly', position: 'top', maxTime: 60 },
    objectives: [
      { id: 'x', text: 'Walk', status: 'active', description: 'Hint', coords: [1, 2, 3], timer: { timeLeft: 30 } },
      { id: 2, parent: 'x', optional: true, counter: { current: 1, total: 4, style: 'bar' } },
    ],
  });
  old.api.Pause(old.create({ id: 'held', maxTime: 60 }));
  old.create({ id: 'last', persist: true });
  old.advance(5000);
  const next = restarted(old, { downMs: 10_000 });
  old.advance(10_000);
  const all = ({ api }: Server) => api.GetLists().map((id) => api.Get(id));
  expect(all(next)).toStrictEqual(all(old));
  expect([next.api.GetTime(7), next.printed]).toEqual([45, []]);
});

test('a timer that ran out meanwhile fires on the first tick, and one that had fired does not', () => {
  const old = createServer();
  old.api.Create({ id: 'early', maxTime: 1 });
  old.api.Create({ id: 'late', maxTime: 5 });
  old.advance(2000);
  const next = restarted(old, { downMs: 10_000 });
  next.advance(50);
  expect(next.heard).toEqual(['TimerEnd(late)']);
  expect(next.command('list')[0]).toContain('0 s left');
});

test('a list with no clock does not gain one', () => {
  const old = createServer();
  old.create();
  expect(restarted(old).command('list')).toEqual(['job (job) "": 0/3 done, 0 viewing']);
});

test('a timer that was due as taskui stopped still fires', () => {
  const old = createServer();
  old.api.Create({ id: 'job', maxTime: 1 });
  old.clock.stall(1020);
  const next = restarted(old);
  next.advance(50);
  expect(next.heard).toEqual(['TimerEnd(job)']);
});

test('autoClose counts on', () => {
  const old = createServer();
  old.advance(1000);
  old.create({ autoClose: 10 });
  old.complete('x', 'y', 'z');
  old.advance(2000);
  const { api, advance } = restarted(old, { downMs: 3000 });
  advance(4950);
  expect(api.Exists('job')).toBe(true);
  advance(50);
  expect(api.Exists('job')).toBe(false);
});

test.each([
  [['job', 'guest'], ['kept(job)']],
  [['job'], []],
])('with %j still running, the callbacks that run are %j', (keptRunning, expected) => {
  const old = createServer();
  old.api.Create({ id: 'job', maxTime: 5, onTimerEnd: old.callback(() => {}, 'guest') });
  const next = restarted(old, { keptRunning });
  // The same reference, since the resource that made it has not stopped.
  const calls: string[] = [];
  next.callback((id) => calls.push(`kept(${id})`), 'guest');
  next.advance(5000);
  expect([events(next), calls]).toEqual([['TimerEnd(job)'], expected]);
});

describe('the lists of an owner that stopped meanwhile', () => {
  function withoutOwner() {
    const old = createServer({ running: [] });
    old.create({ maxTime: 5 });
    old.create({ id: 'lasting', persist: true, maxTime: 5 });
    return restarted(old, { keptRunning: [] });
  }

  test('end, unless they persist, and then their timers wait for it', () => {
    const { api, advance, heard } = withoutOwner();
    expect([api.GetLists(), heard]).toEqual([['lasting'], []]);
    advance(60_000);
    expect(heard).toEqual(['Destroy(job)']);
  });

  test('are not announced as destroyed once the id has been taken again', () => {
    const { create, advance, heard } = withoutOwner();
    create();
    advance(50);
    expect(heard).toEqual([]);
  });
});

test.each([
  [false, ['TimerEnd(job)']],
  [true, []],
])(
  'a list that persists, and whose owner had restarted before (%s), announces %j on time',
  (hadRestarted, expected) => {
    const old = createServer();
    old.create({ persist: true, maxTime: 5 });
    if (hadRestarted) old.stopResource('job');
    const next = restarted(old);
    next.advance(5000);
    expect(events(next)).toEqual(expected);
    next.advance(25_000);
    expect(events(next)).toEqual(['TimerEnd(job)']);
  },
);

test("the demo ends with taskui, and other lists of taskui's only if they do not persist", () => {
  const old = createServer();
  old.command('demo', old.join());
  old.apiOf('taskui').Create({ id: 'lasting', persist: true });
  expect(restarted(old, { keptRunning: ['taskui'] }).api.GetLists()).toEqual(['lasting']);
});

test('a published list leaves the state bag with taskui, and returns with it', () => {
  const old = createServer();
  old.create({ publish: true, title: 'Depot' });
  old.create({ id: 'private' });
  old.advance(50);
  const next = restarted(old);
  next.advance(50);
  expect([...old.published]).toEqual([['taskui:job', undefined]]);
  expect([...next.published]).toMatchObject([['taskui:job', { title: 'Depot' }]]);
});

test('what scripts change while taskui stops is kept too', () => {
  const old = createServer();
  for (const id of ['same', 'changed', 'ended']) old.create({ id });
  const pieces = [old.handOver()];
  expect(old.handOverChanges()).toBeUndefined();
  for (const change of [
    () => old.api.Update('changed', { title: 'Late' }),
    () => old.api.Destroy('ended'),
    () => old.api.Create({ id: 'new' }),
  ]) {
    change();
    pieces.push(old.handOverChanges() as string);
  }
  const { api } = restarted(old, { pieces });
  expect([api.GetLists(), api.Get('changed').title]).toEqual([['same', 'changed', 'new'], 'Late']);
});

describe('storage', () => {
  test('is brought up to date as taskui stops', () => {
    const old = createServer();
    old.create({ persist: true });
    old.handOver();
    expect(createServer(old.after(0)).api.GetLists()).toEqual(['job']);
  });

  test('that was failing catches up afterwards, and brings back no list that ended', () => {
    const old = createServer();
    for (const id of ['changed', 'ended', 'replaced']) old.create({ id, persist: true });
    old.advance(1000);
    old.failing.add('storage');
    old.api.Update('changed', { title: 'Late' });
    old.api.Destroy('ended');
    old.create({ id: 'replaced' });
    const next = restarted(old);
    expect(next.api.GetLists()).toEqual(['changed', 'replaced']);
    next.advance(1000);
    const { api } = createServer(next.after(0));
    expect([api.GetLists(), api.Get('changed').title]).toEqual([['changed'], 'Late']);
  });
});

test.each([
  ['the state', (text: string) => text.slice(0, -9), ['lasting']],
  ['a list', (text: string) => text.replace('"Spoilt"', '[]'), ['sound', 'lasting']],
])('when %s cannot be read, the console says so and the rest loads', (what, spoil, kept) => {
  const old = createServer();
  old.create({ title: 'Spoilt' });
  old.create({ id: 'sound' });
  old.create({ id: 'lasting', persist: true });
  const { api, printed } = restarted(old, { pieces: [spoil(old.handOver())] });
  expect(api.GetLists()).toEqual(kept);
  expect(printed).toEqual([expect.stringContaining(`${what} from before the restart cannot be read: it is damaged`)]);
});

describe('viewers', () => {
  const twins = ({ join }: Server) => [join('license:a'), join('license:a')];
  const officers = ({ login }: Server) => ['a', 'b'].map((id) => login(id, job('police')));

  test.each<[string, (server: Server) => unknown, (server: Server) => unknown, number[]]>([
    ['by name', officers, ({ api }) => api.Show('job', 2), [2]],
    ['with no licence', ({ join }) => [join(null), join(null)], ({ api }) => api.Show('job', 2), [2]],
    ['with one licence between two', twins, ({ api }) => api.Show('job', 2), [2]],
    ['everyone but one', officers, ({ api }) => [api.Show('job', -1), api.Hide('job', 1)], [2]],
    ['a group but one', officers, ({ api }) => [api.ShowToGroup('job', { job: 'police' }), api.Hide('job', 2)], [1]],
  ])('are kept: %s', (_, seat, show, expected) => {
    const old = createServer();
    old.create();
    seat(old);
    show(old);
    expect(restarted(old, { seat }).viewers()).toEqual(expected);
  });

  test.each([
    ['passes to a character that loaded meanwhile', false, [1]],
    ['does not pass from one character to another', true, []],
  ])('a list %s', (_, hadCharacter, expected) => {
    const old = createServer();
    old.api.Show(old.create(), hadCharacter ? old.login('first') : old.join());
    expect(restarted(old, { seat: ({ login }) => login('second') }).viewers()).toEqual(expected);
  });

  test.each([
    [449_950, [1]],
    [450_000, []],
  ])('someone who had left 150 s before, and is back %i ms after, makes the viewers %j', (ms, expected) => {
    const old = createServer();
    old.advance(1000);
    old.api.Show(old.create(), old.login('a'));
    old.drop(1);
    old.advance(100_000, 1000);
    const { advance, login, viewers } = restarted(old, { downMs: 50_000 });
    advance(ms, 10_000);
    login('a');
    expect(viewers()).toEqual(expected);
  });

  test.each([
    ['before', false],
    ['during', false],
    ['before', true],
    ['during', true],
  ])('someone who left %s the restart gets the list back, unless hidden by their old id (%s)', (when, hidden) => {
    const old = createServer();
    old.join();
    old.api.Show(old.create(), old.login('a'));
    if (when === 'before') old.drop(2);
    const { api, login, viewers } = restarted(old);
    if (hidden) api.Hide('job', 2);
    login('a');
    expect(viewers()).toEqual(hidden ? [] : [1]);
  });

  test('someone with no licence who left during the restart is not mistaken for another', () => {
    const old = createServer();
    old.join();
    old.api.Show(old.create(), old.join(null));
    expect(restarted(old, { seat: ({ join }) => join(null) }).viewers()).toEqual([]);
  });
});
