// What players and owners can do to a mission that is meant for everyone.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { job } from '../engine/happenings';
import { DAY, MINUTE, missionServer } from './server';

type Server = ReturnType<typeof missionServer>;
const TWO_FARES = [{ id: 'a', event: 'fare', counter: { goal: 2 } }];
const paid = ({ framework }: Server) => framework.payments.map(({ character, amount }) => `${character} ${amount}`);

describe('a cooldown', () => {
  function held(fields: object = {}) {
    const server = missionServer();
    const definition = { cooldown: 1800, canQuit: true, objectives: TWO_FARES, ...fields };
    server.define(definition);
    const [troll, other] = [server.login('troll'), server.login('other')];
    const run = server.start(troll);
    return { ...server, definition, troll, run, gates: () => [server.gate(troll), server.gate(other)] };
  }
  type Held = ReturnType<typeof held>;

  test.each<[string, (server: Held) => unknown, string]>([
    ['quitting at once', (s) => s.sendStep(s.troll, 'quit'), 'open'],
    ['idling', (s) => s.wait(20 * MINUTE), 'open'],
    ['a Destroy', (s) => s.api.Destroy(s.run), 'open'],
    ['quitting after a step', (s) => [s.events.emit('fare', s.troll), s.sendStep(s.troll, 'quit')], 'cooldown'],
    ['a Fail', (s) => s.api.Fail(s.run), 'cooldown'],
    ['an objective that a script fails', (s) => s.api.SetStatus(s.run, 'a', 'failed'), 'cooldown'],
    ['a Complete', (s) => s.api.Complete(s.run), 'cooldown'],
  ])('after %s makes its member wait, and for the others is %s', (_, end, others) => {
    const server = held();
    end(server);
    expect(server.gates()).toEqual(['cooldown', others]);
  });

  test("counts neither a time limit nor the first onTaskStart's counter as something done", () => {
    const { api, callback, define, login, start, gate, advance } = missionServer();
    const onTaskStart = callback((id) => api.SetCounter(id, 'a', 3));
    define({ cooldown: 600, onTaskStart, objectives: [{ id: 'a', timeLimit: 5 }] });
    const run = start(login('troll'));
    advance(6000);
    expect([api.Get(run).outcome, gate(login('other'))]).toEqual(['failed', 'open']);
  });

  test.each([
    [0, 'open'],
    [1, 'cooldown'],
  ])('of a run that a crash ends after %i steps is %s for the others', (steps, others) => {
    const before = held();
    if (steps) before.events.emit('fare', before.troll);
    const { define, login, gate } = before.crash();
    define(before.definition);
    expect([gate(login('troll')), gate(login('other'))]).toEqual(['cooldown', others]);
  });

  test('of one player is listed and forgotten with the rest', () => {
    const { api, run, command, gates } = held();
    api.Destroy(run);
    expect(command('missions')).toEqual(['shop (job) "The shop": 0 runs, cooldown for "character:troll" 1800 s']);
    command('reset shop');
    expect(gates()).toEqual(['open', 'open']);
  });

  test('fails an idle run 20 minutes after its last change, through a crash and with its player gone', () => {
    const before = held({ persist: true });
    before.wait(15 * MINUTE);
    before.events.emit('fare', before.troll);
    before.advance(1000);
    const { api, define, wait } = before.crash(10 * MINUTE);
    define(before.definition);
    wait(9.9 * MINUTE);
    expect(api.Get(before.run).outcome).toBeUndefined();
    wait(0.1 * MINUTE);
    expect(api.Get(before.run).failCause).toBe('idle');
  });

  test.each<[string, object, (server: Held) => unknown]>([
    ['failWhenIdle is false', { failWhenIdle: false }, () => undefined],
    ['it has no cooldown', { cooldown: undefined }, () => undefined],
    ['its clock runs', { maxTime: 7200 }, () => undefined],
    ['a timer runs', {}, (s) => s.api.SetTaskTimer(s.run, 'a', 7200)],
    ['it is paused', {}, (s) => s.api.Pause(s.run)],
  ])('lets a run be idle while %s', (_, fields, change) => {
    const server = held(fields);
    change(server);
    for (let count = 0; count < 5; count++) server.wait(15 * MINUTE);
    expect(server.api.Get(server.run)).not.toHaveProperty('outcome');
  });
});

describe('gates', () => {
  test.each([{ oncePer: 'day' }, { reward: 5 }, { cooldown: 5 }, { except: 'police' }])(
    'with %j need a character',
    (fields) => {
      const { define, login, join, gate } = missionServer();
      const [ann, choosing] = [login('ann'), join()];
      define(fields);
      expect([gate(ann), gate([ann, choosing])]).toEqual(['open', 'character']);
      define();
      expect(gate(choosing)).toBe('open');
    },
  );

  test('name the one whom they concern, and open after only when each has completed it', () => {
    const { api, define, login, play, framework } = missionServer();
    const [ann, bob] = [login('ann'), login('bob')];
    framework.names.set(ann, 'Ann ~r~{mission}$&').set(bob, 'Bob');
    define({ oncePer: 'character' }, 'course');
    define({ after: 'course' });
    play(ann, 'course');
    expect([api.CheckStart('course', [bob, ann]), api.CheckStart('shop', [ann, bob])]).toEqual([
      { ok: false, reason: 'done', player: ann, text: 'Ann {mission}$& has already completed this mission.' },
      { ok: false, reason: 'after', player: bob, text: 'Bob must complete The course first.' },
    ]);
  });

  test('do not count those who start as online, unless the mission has only', () => {
    const { define, login, gate } = missionServer();
    const [officer, thief] = [login('officer', job('police')), login('thief')];
    define({ online: { job: 'police' } });
    expect([gate(officer), gate(thief), gate([thief, officer])]).toEqual(['online', 'open', 'online']);
    define({ online: { job: 'police' }, only: 'police' });
    expect(gate(officer)).toBe('open');
  });

  test('GetRun names a mission that was never defined, and not one whose owner has stopped', () => {
    const { api, define, login, stopResource, printed } = missionServer();
    define();
    const ann = login('ann');
    api.GetRun('shpo', ann);
    stopResource('job');
    api.GetRun('shop', ann);
    expect(printed).toEqual([expect.stringContaining('GetRun: name must be a mission that is defined (got "shpo")')]);
  });
});

describe('a member who changes job', () => {
  test.each([{ only: 'taxi' }, { except: 'police' }])('is away from a run with %j until they pass again', (fields) => {
    const server = missionServer();
    const { api, define, login, start, roster, events, advance } = server;
    define({ ...fields, objectives: TWO_FARES, reward: { bank: 300 } });
    const ann = login('ann', job('taxi'));
    const run = start(ann);
    events.emit('fare', ann);
    roster.regrouped(ann, () => [job('police')]);
    events.emit('fare', ann);
    expect([api.GetLists(ann), api.GetMembers(run)[0]?.state, paid(server)]).toEqual([[], 'away', []]);
    roster.regrouped(ann, () => [job('taxi')]);
    events.emit('fare', ann);
    advance(100);
    expect(paid(server)).toEqual(['ann 300']);
  });

  test('is not paid or counted when the others finish, after a crash too', () => {
    const before = missionServer();
    const definition = { only: 'taxi', oncePer: 'day', persist: true, reward: { bank: 300, split: true } };
    before.define(definition);
    const [ann, bob] = [before.login('ann', job('taxi')), before.login('bob', job('taxi'))];
    const run = before.start([ann, bob]);
    before.roster.regrouped(bob, () => [job('police')]);
    before.advance(1000);
    const server = before.crash();
    server.define(definition);
    server.login('ann', job('taxi'));
    server.api.Complete(run);
    const back = server.login('bob', job('taxi'));
    server.advance(1000);
    expect([paid(server), server.gate(back), server.events.emitted]).toEqual([
      ['ann 300'],
      'open',
      ['taskui:completed:shop(1)'],
    ]);
  });

  test('counts as not connected, so that the run ends', () => {
    const { api, define, login, start, roster, advance } = missionServer();
    define({ only: 'taxi', failWhenEmpty: 5 });
    const ann = login('ann', job('taxi'));
    const run = start(ann);
    roster.regrouped(ann, () => []);
    advance(5200);
    expect(api.Get(run).failCause).toBe('empty');
  });

  test('stays when they leave unemployed, and when an admin started the run', () => {
    const { api, define, login, start, roster, command } = missionServer();
    define({ only: 'unemployed' });
    const [ann, bob] = [login('ann', job('unemployed')), login('bob', job('police'))];
    start(ann);
    command(`start shop ${bob}`);
    for (const player of [ann, bob]) roster.regrouped(player, () => [job('taxi')]);
    expect([api.GetLists(ann).length, api.GetLists(bob).length]).toEqual([1, 1]);
  });
});

test.each([
  ['no onComplete', false, 'open'],
  ['an onComplete', true, 'done'],
])('a run under its minTime with %s counts for no other mission, and leaves its own %s', (_, hasCallback, own) => {
  const { api, define, login, play, gate, events, noted } = missionServer();
  define({ oncePer: 'day', reward: { cash: 5, minTime: 60 }, onComplete: hasCallback && noted('done') });
  define({ after: 'shop' }, 'next');
  const ann = login('ann');
  play(ann);
  expect([gate(ann), api.CheckStart('next', ann).reason, events.emitted]).toEqual([own, 'after', []]);
});

test('taskui start says why a finished mission will pay nothing', () => {
  const { define, login, play, command } = missionServer();
  define({ oncePer: 'day' });
  play(login('ann'));
  expect(command('start shop 1')[0]).toMatch(/as list .*pays nothing: first run taskui reset shop 1$/);
});

describe('a stored run whose mission is not defined', () => {
  const DAILY = { startOn: 'login', oncePer: 'day', persist: true, objectives: TWO_FARES, reward: { bank: 300 } };

  function stranded(prepare = (_server: Server) => {}) {
    const before = missionServer();
    before.define(DAILY);
    const ann = before.login('ann');
    before.advance(50);
    before.events.emit('fare', ann);
    prepare(before);
    before.advance(1000);
    const server = before.crash();
    return { ...server, ann: server.login('ann') };
  }

  test('takes no step, leaves the screen after 30 s with one line, and returns with its mission', () => {
    const server = stranded();
    const { api, ann, events, advance, define, printed } = server;
    events.emit('fare', ann);
    advance(29_000);
    expect([api.GetLists(ann).length, printed]).toEqual([1, []]);
    advance(2000);
    expect([api.GetLists(ann), paid(server), printed]).toEqual([
      [],
      [],
      [expect.stringContaining('"shop" is not defined any more')],
    ]);
    define({ ...DAILY, reward: { bank: 450 } });
    events.emit('fare', ann);
    advance(100);
    expect(paid(server)).toEqual(['ann 450']);
  });

  test('is not paid beside the mission that was renamed, and ends by itself', () => {
    const server = stranded();
    const { api, ann, events, define, wait } = server;
    define(DAILY, 'renamed');
    wait(0);
    for (const _ of [1, 2]) events.emit('fare', ann);
    for (const ms of [MINUTE, 7 * DAY, MINUTE]) wait(ms);
    expect([paid(server), api.GetLists().map((id) => api.Get(id).mission)]).toEqual([['ann 300'], ['renamed']]);
  });

  test('keeps a reward that a script set, although the server crashed at once', () => {
    const server = stranded(({ api }) => api.SetReward(api.GetRun('shop', 1), { bank: 77 }));
    server.define(DAILY);
    server.events.emit('fare', server.ann);
    server.advance(100);
    expect(paid(server)).toEqual(['ann 77']);
  });

  test('passes to the resource that its file has moved to', () => {
    const { api, apiOf, ann, advance } = stranded();
    apiOf('other').Define('shop', DAILY);
    advance(31_000);
    expect(api.GetLists(ann).map((id) => api.Get(id).owner)).toEqual(['other']);
  });
});

test.each<[object, RegExp]>([
  [{ only: 'taxxi' }, /only\.job names a job that this server does not have \(got "taxxi": did you mean "Taxi"\?/],
  [{ only: 'cab|limo' }, /only\.job names a job that this server does not have \(got "cab\|limo"/],
  [{ online: { gang: 'ballas' } }, /online\.gang names a gang/],
  [{ after: 'coarse' }, /after names no mission \(got "coarse": did you mean "course"/],
  [{ after: 'course' }, /after can never be passed: give "course" a oncePer/],
  [{ objectives: [{ id: 'a', event: 'taskui:completed:nothing' }] }, /objectives\[1\]\.event .* names no mission/],
  [{ startOn: 'login', objectives: [{ id: 'a' }] }, /objectives\[1\] \("a"\) has nothing that could complete it/],
])('Define warns once of %j', (fields, line) => {
  const { define, framework, advance, printed } = missionServer();
  Object.assign(framework, { hasCharacters: true, groups: { job: ['Taxi'], gang: ['lost'] } });
  define(fields);
  define({ only: 'cab | taxi' }, 'course');
  advance(40_000);
  expect(printed).toEqual([expect.stringMatching(line)]);
});

test('Define warns when it replaces the mission of another resource, and not its own', () => {
  const { apiOf, define, printed } = missionServer();
  define();
  define();
  apiOf('copy').Define('shop', { objectives: [{ id: 'a' }] });
  expect(printed).toEqual([expect.stringContaining('copy: Define: name is also that of a mission in job')]);
});

test('an event that nothing waits for any more has no listener', () => {
  const { api, events, advance } = missionServer();
  for (let id = 0; id < 50; id++) api.Create({ id, objectives: [{ id: 'a', event: `done:${id}`, netEvent: 'all' }] });
  for (let id = 1; id < 50; id++) api.Destroy(id);
  advance(50);
  expect(events.listeners()).toBe(2);
});

test('whatever players do, nobody is paid twice for a mission that is once for each character', () => {
  const slot = fc.integer({ min: 0, max: 2 });
  const acts = [
    'load',
    'load',
    'logout',
    'reconnect',
    'job',
    'start',
    'start',
    'party',
    'show',
    'force',
    'quit',
    'fare',
    'fare',
    'fare',
    'wait',
    'crash',
  ] as const;
  let payments = 0;
  const property = fc.property(
    fc.boolean(),
    fc.array(fc.tuple(fc.constantFrom(...acts), slot, slot), { minLength: 30, maxLength: 80 }),
    (atLogin, plan) => {
      const definition = {
        oncePer: 'character',
        persist: true,
        canQuit: true,
        except: 'police',
        reward: { bank: 10 },
        objectives: TWO_FARES,
        startOn: atLogin && 'login',
      };
      let server = missionServer();
      let sources: number[] = [];
      const boot = () => {
        server.framework.hasCharacters = true;
        server.define(definition);
        sources = [0, 1, 2].map((at) => server.join(`license:${at}`));
      };
      boot();
      for (const [act, at, other] of plan) {
        const { api, roster } = server;
        const source = sources[at] as number;
        if (act === 'load') roster.loaded(source, `${at}-${other % 2}`, []);
        if (act === 'logout') roster.unloaded(source);
        if (act === 'job') roster.regrouped(source, () => [job(other ? 'taxi' : 'police')]);
        if (act === 'start') server.start(source);
        if (act === 'party') server.start([source, sources[other] as number]);
        if (act === 'show') api.Show(api.GetRun('shop', sources[other]) ?? 'none', source);
        if (act === 'force') server.command(`start shop ${source}`);
        if (act === 'quit') server.sendStep(source, 'quit', 'shop');
        if (act === 'fare') server.events.emit('fare', source);
        if (act === 'wait') server.advance(1000);
        if (act === 'reconnect') {
          server.drop(source);
          sources[at] = server.join(`license:${at}`);
        }
        if (act === 'crash') {
          server = server.crash(1000);
          boot();
        }
      }
      server.advance(1000);
      payments += paid(server).length;
      expect(paid(server)).toEqual([...new Set(paid(server))]);
    },
  );
  fc.assert(property, { seed: 31, numRuns: 300 });
  expect(payments).toBeGreaterThan(50);
});

test.each<[object, string]>([
  [{ oncePer: 'hour' }, 'It can also be a number of seconds'],
  [{ objectives: [{ id: 'a', interact: 6 }] }, 'Example: { seconds = 6 }'],
  [{ objectives: [{ id: 'a', counter: 3 }] }, 'Example: { goal = 5 }'],
  [{ objectives: [{ id: 'a', coords: [0, 0, 0], interact: { seconds: 6000 } }] }, 'did you write milliseconds?'],
])('the line about %j has its cure', (fields, cure) => {
  const { define, printed } = missionServer();
  define(fields);
  expect(printed).toEqual([expect.stringContaining(cure)]);
});
