import { afterEach, describe, expect, test, vi } from 'vitest';
import { formatWait } from '../../js/engine/features/missions/texts';
import { LOCALES } from '../../js/shared/locales';
import { Update } from '../../js/shared/wire';
import { gang, job } from '../engine/happenings';
import { DAY, MINUTE, missionServer } from './server';

test('the gates are checked in order, and each says why it is closed', () => {
  const { api, define, login, roster, command, play, wait } = missionServer();
  const [ann, bob] = [login('ann'), login('bob')];
  define({ oncePer: 'character' }, 'course');
  define({ oncePer: 'character', after: 'course', only: { job: 'postal' }, cooldown: 300, online: { job: 'police' } });
  const force = (player: number) => command(`start shop ${player}`) && api.GetRun('shop', player);
  api.Complete(force(ann));
  const [anns, bobs] = [force(ann), force(bob)];

  const opened = [
    () => api.Destroy(anns),
    () => command(`reset shop ${ann}`),
    () => play(ann, 'course'),
    () => roster.regrouped(ann, () => [job('postal')]),
    () => api.Fail(bobs),
    () => wait(5 * MINUTE),
    () => login('officer', job('police')),
    () => undefined,
  ].map((open) => [api.CheckStart('shop', ann), open()][0]);
  expect(opened).toEqual([
    { ok: false, reason: 'running', player: ann, text: 'You are already on this mission.' },
    { ok: false, reason: 'done', player: ann, text: 'You have already completed this mission.' },
    { ok: false, reason: 'after', player: ann, text: 'Complete The course first.' },
    { ok: false, reason: 'only', player: ann, text: 'This mission is not open to you.' },
    { ok: false, reason: 'busy', text: 'Someone else is on this mission.' },
    { ok: false, reason: 'cooldown', seconds: 300, text: 'Available again in 5 min.' },
    { ok: false, reason: 'online', text: 'Not enough of the required players are online (1 needed).' },
    { ok: true },
  ]);
});

test('the first gate that is closed to any of a group counts', () => {
  const { define, login, play, gate, start } = missionServer();
  const [ann, bob, cat] = [login('ann', gang('lost')), login('bob'), login('cat', gang('lost'))];
  define({ oncePer: 'day', only: { gang: 'lost' } });
  play(cat);
  expect([gate([ann]), gate([ann, bob]), gate([bob, cat]), start([ann, bob])]).toEqual([
    'open',
    'only',
    'done',
    undefined,
  ]);
});

test('a closed gate prints nothing, and tells the players only with notify', () => {
  const { define, login, start, printed, told, api } = missionServer();
  const [ann, bob] = [login('ann'), login('bob')];
  define({ only: { job: 'postal' } });
  start([ann, bob]);
  api.CheckStart('shop', bob);
  expect(told(bob, Update.notice)).toEqual([]);
  api.CheckStart('shop', bob, { notify: true });
  expect(told(bob, Update.notice)).toEqual(['This mission is not open to you.']);
  start([ann, bob], { notify: true });
  expect([told(bob, Update.notice), printed]).toEqual([['This mission is not open to Player 1.'], []]);
});

test('an unknown mission or player is printed', () => {
  const { api, define, join, printed } = missionServer();
  define();
  expect([api.Start('shp', join()), api.CheckStart('shop', 9)]).toEqual([undefined, { ok: false }]);
  expect(printed).toEqual([expect.stringContaining('(got "shp")'), expect.stringContaining('who is connected')]);
});

test('a watcher is in no run, and a member who was away still is', () => {
  const { api, define, login, start, gate, drop } = missionServer();
  const [ann, officer] = [login('ann'), login('officer')];
  define();
  const run = start(ann);
  api.Show(run, officer, { watch: true });
  drop(ann);
  const back = login('ann');
  expect([gate(officer), api.GetRun('shop', officer)]).toEqual(['open', undefined]);
  expect([gate(back), api.GetRun('shop', back)]).toEqual(['running', run]);
  api.Fail(run);
  expect([gate(back), api.GetRun('shop', back)]).toEqual(['open', undefined]);
});

test('online counts those who match, and no one twice', () => {
  const { define, login, gate, drop } = missionServer();
  const ann = login('ann');
  define({ online: { job: ['police', 'sheriff'], onDuty: true, count: 2 } });
  login('one', job('police'), job('sheriff'));
  login('resting', job('police', 0, false));
  expect(gate(ann)).toBe('online');
  const second = login('two', job('sheriff'));
  expect(gate(ann)).toBe('open');
  drop(second);
  expect(gate(ann)).toBe('online');
});

test('an after that can never open is printed once', () => {
  const { define, login, gate, play, printed } = missionServer();
  const ann = login('ann');
  define({}, 'course');
  define({ after: 'course' });
  play(ann, 'course');
  expect([gate(ann), gate(ann), printed]).toEqual(['after', 'after', [expect.stringContaining('with oncePer')]]);
});

describe('a cooldown', () => {
  const ENDS = ['Complete', 'Fail', 'Destroy'] as const;

  test.each(ENDS)('counts from %s, for each key', (end) => {
    const { api, define, join, start, gate, advance } = missionServer();
    const [ann, bob] = [join(), join()];
    define({ cooldown: 60 });
    const run = start(ann, { key: 7 });
    api.SetCounter(run, 'a', 1);
    advance(100_000, 1000);
    expect([gate(bob, { key: '7' }), gate(bob, { key: 8 }), gate(bob)]).toEqual(['busy', 'open', 'open']);
    api[end](run);
    advance(59_500);
    expect(api.CheckStart('shop', bob, { key: 7 })).toMatchObject({ reason: 'cooldown', seconds: 1 });
    advance(500);
    expect(gate(bob, { key: 7 })).toBe('open');
  });

  test.each(ENDS)('with cooldownOnFail = false follows only a completion: %s', (end) => {
    const { api, define, join, start, gate } = missionServer();
    define({ cooldown: 60, cooldownOnFail: false });
    api[end](start(join()));
    expect(gate(1)).toBe(end === 'Complete' ? 'cooldown' : 'open');
  });

  test("outlasts a restart of the mission's resource, which ends the run", () => {
    const { define, join, start, gate, stopResource } = missionServer();
    define({ cooldown: 60 });
    start(join());
    stopResource('job');
    define({ cooldown: 60 });
    expect(gate(1)).toBe('cooldown');
  });
});

describe("by the server's midnight and Monday", () => {
  afterEach(() => vi.unstubAllEnvs());

  test.each([
    ['day', 'Europe/Berlin', '2027-06-01T23:59:30+02:00', '2027-06-02T00:00+02:00', '30 s'],
    ['day', 'Europe/Berlin', '2027-03-28T00:00+01:00', '2027-03-29T00:00+02:00', '23 h'],
    ['day', 'Europe/Berlin', '2027-10-31T00:00+02:00', '2027-11-01T00:00+01:00', '1 d 1 h'],
    ['day', 'America/Santiago', '2027-09-04T12:00-04:00', '2027-09-05T01:00-03:00', '12 h'],
    ['day', 'Asia/Kolkata', '2027-12-31T20:15+05:30', '2028-01-01T00:00+05:30', '3 h 45 min'],
    ['week', 'Europe/Berlin', '2027-06-06T23:00+02:00', '2027-06-07T00:00+02:00', '1 h'],
    ['week', 'Europe/Berlin', '2027-06-07T00:00+02:00', '2027-06-14T00:00+02:00', '7 d'],
    ['week', 'America/New_York', '2027-03-08T00:00-05:00', '2027-03-15T00:00-04:00', '6 d 23 h'],
  ])('once a %s in %s, completed at %s, opens at %s', (oncePer, zone, at, opens, words) => {
    vi.stubEnv('TZ', zone);
    const { api, define, login, play, gate, clock } = missionServer({ unixMs: Date.parse(at) });
    const [ann, ms] = [login('ann'), Date.parse(opens) - Date.parse(at)];
    define({ oncePer });
    play(ann);
    const text = `You have already completed this mission. Come back in ${words}.`;
    expect(api.CheckStart('shop', ann)).toEqual({ ok: false, reason: 'done', player: ann, seconds: ms / 1000, text });
    clock.stall(ms - 1);
    expect(gate(ann)).toBe('done');
    clock.stall(1);
    expect(gate(ann)).toBe('open');
  });
});

test('oncePer belongs to the character, is not used up by a failure, and never pays twice', () => {
  const { api, define, login, roster, start, gate, play, wait, framework } = missionServer();
  const [ann, bob] = [login('ann'), login('bob')];
  define({ oncePer: 'character', reward: { cash: 10 } });
  api.Fail(start(ann));
  play(ann);
  wait(400 * DAY);
  const run = start(bob);
  api.Show(run, ann);
  api.Complete(run);
  wait(0);
  expect([gate(ann), framework.payments.map(({ character }) => character)]).toEqual(['done', ['ann', 'bob']]);
  roster.loaded(ann, 'second', []);
  expect(gate(ann)).toBe('open');
});

test.each([
  [1, '1 s'],
  [59, '59 s'],
  [60, '1 min'],
  [61, '2 min'],
  [3599, '1 h'],
  [7500, '2 h 5 min'],
  [86_399, '1 d'],
  [86_401, '1 d 1 h'],
])('a wait of %i s reads %s, and is never too short', (seconds, words) => {
  expect(formatWait(seconds, LOCALES.en)).toBe(words);
});

test.each(Object.entries(LOCALES))('%s has each wait and name in its text', (_, words) => {
  expect(formatWait(90_000, words) + formatWait(3720, words) + formatWait(5, words)).toMatch(
    /^\D*1\D+1\D+1\D+2\D+5\D*$/,
  );
  expect([words.gateDoneWait, words.gateCooldown].filter((text) => !text.includes('{time}'))).toEqual([]);
  expect([words.gateAfter, words.quitDone].filter((text) => !text.includes('{mission}'))).toEqual([]);
  expect(words.gateOnline).toContain('{count}');
});
