import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { afterCrash } from '../engine/happenings';
import { missionServer } from '../missions/server';
import { at, BOSS, CAR, DROP, GUARDS, restarted, stage, view } from './stage';

const spawns = ({ heard }: { heard: string[] }) => heard.filter((line) => line.startsWith('Spawn'));

test('it is made when its turn comes, is announced before onTaskStart, and goes with the list', () => {
  const seen: unknown[] = [];
  const s = stage([{ id: 'first' }, CAR, DROP], { bucket: 7 });
  s.api.Update('job', { onTaskStart: s.callback(() => seen.push(spawns(s), s.api.Get('job').objectives[1].entity)) });
  expect(s.made).toEqual([]);
  s.complete('first');
  const [{ handle }] = s.made;
  expect(s.made).toMatchObject([{ kind: 'vehicle', at: at(900), heading: 90, bucket: 7, type: 'automobile' }]);
  expect([seen, s.api.Get('job').objectives[2].entity]).toEqual([[[`Spawn(job,car,${handle})`], handle], handle]);
  s.api.Update('job', { bucket: 8 });
  expect(s.made[0].bucket).toBe(8);
  s.api.Destroy('job');
  s.advance(2000);
  expect([s.made.length, s.standing(), s.clock.sleepers.size]).toEqual([1, [], 0]);
});

test('a later objective delivers it, and makes it if the first was passed over', () => {
  const s = stage([{ ...CAR, status: 'complete' }, DROP]);
  s.made[0].at = at(2000);
  s.advance(1100);
  expect([s.made.length, s.called()]).toEqual([1, ['onComplete(job)']]);
});

test("an id follows a script's entity, also one that comes later", () => {
  const s = stage([{ id: 'car', entity: true }, DROP]);
  s.api.UpdateTask('job', 'car', { entity: s.entities.spawn(at(2000)).handle });
  s.complete('car');
  s.advance(1100);
  expect([s.made, s.called()]).toEqual([[], ['onComplete(job)']]);
});

test("the type is the given one, or the framework's", () => {
  const typed = (id: string, more: object) => ({
    id,
    optional: true,
    entity: { vehicle: 'dinghy', at: at(1), ...more },
  });
  expect(stage([typed('a', {}), typed('b', { type: 'bike' })]).made.map(({ type }) => type)).toEqual(['boat', 'bike']);
});

test('of several places it takes a free one in its bucket, or else the first', () => {
  const s = stage([]);
  const objectives = [{ id: 'a', entity: { vehicle: 'sultan', at: [at(10), at(20)] } }];
  for (const bucket of [0, 0, 0, 1]) s.api.Create({ objectives, bucket });
  expect(s.standing()).toEqual([10, 20, 10, 10]);
});

test('a listener of onSpawn may end the list or replace its objectives', () => {
  for (const change of ['Destroy', 'SetTasks'] as const) {
    const s = stage([{ id: 'first' }, GUARDS]);
    s.listeners.set('Spawn', () => s.api[change]('job', [{ id: 'other' }]));
    s.complete('first');
    s.advance(3000);
    expect([s.made.length, s.standing(), s.clock.sleepers.size]).toEqual([1, [], 0]);
  }
});

describe('each', () => {
  const BAGS = { id: 'bags', text: 'Bags', interact: true, entity: { object: 'bag', each: [at(20), at(40), at(60)] } };

  test('divides the fields between the parent and one objective for each place', () => {
    const kept = { timeLimit: 60, critical: true, description: 'Hint' };
    const passed = { within: 3, marker: true, blip: { sprite: 5 } };
    const s = stage([
      { ...BAGS, ...kept, ...passed },
      { id: 'next', timer: { timeLeft: 9 } },
    ]);
    const [parent, sub, , , next] = s.api.Get('job').objectives;
    expect(parent).toEqual({
      id: 'bags',
      text: 'Bags',
      status: 'pending',
      need: 'all',
      timer: { timeLeft: 60 },
      ...kept,
    });
    expect(sub).toMatchObject({
      id: 'bags.1',
      text: '',
      parent: 'bags',
      interact: true,
      entity: s.made[0].handle,
      ...passed,
    });
    expect([sub.timer, next.timer]).toEqual([undefined, { timeLeft: 9 }]);
  });

  test('an object goes by a step and not by SetStatus, and is back when its objective opens again', () => {
    const s = stage([BAGS]);
    s.api.TakeStep('job', 'bags.2', s.player);
    s.complete('bags.1');
    s.advance(100);
    expect(s.standing()).toEqual([20, 60]);
    s.api.SetStatus('job', 'bags.2', 'pending');
    expect(s.standing()).toEqual([20, 60, 40]);
  });

  test('an object stays while a later objective needs it', () => {
    const bag = { id: 'find', interact: true, entity: { object: 'bag', at: at(1) } };
    const s = stage([bag, { id: 'take', interact: true, entity: 'find' }]);
    const after = (id: string) => [s.api.TakeStep('job', id, s.player), s.advance(100), s.standing()][2];
    expect([after('find'), after('take')]).toEqual([[1], []]);
  });

  test.each(['AddTask', 'SetTasks', 'UpdateTask'] as const)('works in %s', (name) => {
    const s = stage(name === 'UpdateTask' ? [{ id: 'guards', kill: true }, { id: 'end' }] : [{ id: 'end' }]);
    if (name === 'AddTask') s.api.AddTask('job', GUARDS, { before: 'end' });
    if (name === 'SetTasks') s.api.SetTasks('job', [GUARDS, { id: 'end' }]);
    if (name === 'UpdateTask') s.api.UpdateTask('job', 'guards', { entity: GUARDS.entity });
    for (const guard of s.made) guard.health = 0;
    s.advance(1100);
    expect([s.states(), s.printed]).toEqual([
      ['guards:complete', 'guards.1:complete', 'guards.2:complete', 'end:pending'],
      [],
    ]);
  });

  test('UpdateTask passes fields down, and other places replace the old ones', () => {
    const s = stage([{ ...BAGS, need: 2 }]);
    s.api.UpdateTask('job', 'bags', { within: 9, text: 'Loot' });
    s.api.UpdateTask('job', 'bags', { entity: { object: 'bag', each: [at(1), at(2)] } });
    const sub = { within: 9, interact: true, text: '', status: 'pending' };
    expect(s.api.Get('job').objectives).toMatchObject([{ text: 'Loot', need: 2, status: 'pending' }, sub, sub]);
    expect(s.standing()).toEqual([1, 2]);
  });

  test('under a side objective it is warned about', () => {
    expect(stage([{ ...BAGS, optional: true }]).printed).toEqual([expect.stringContaining('set to active')]);
  });
});

describe('refusals', () => {
  const many = (count: number) => ({ id: 'a', entity: { ped: 'guard', each: Array(count).fill(at(1)) } });
  const CASES: [object[], string][] = [
    [[GUARDS, { id: 'b', entity: 'guards' }], 'that has one entity (got "guards")'],
    [[{ id: 'a', entity: { ped: 'guard' } }], 'entity.at is required'],
    [[{ id: 'a', entity: { ped: 'guard', at: 'door' } }], 'only a mission with sites'],
    [[{ id: 'p' }, { ...GUARDS, parent: 'p' }], 'each cannot be used with parent'],
    [[{ ...GUARDS, need: 3 }], 'need must be at most the number of places'],
    [[{ id: 'guards.2' }, GUARDS], 'must be unique'],
    [[many(256)], 'limit of 256'],
  ];

  test("a text that names no objective may be a script's own, so only the functions of 1.2 and later refuse it", () => {
    const { api, printed } = stage([{ id: 'a' }]);
    const objectives = [DROP];
    const ignoring = [
      api.Create({ id: 'old', objectives }),
      api.AddTask('job', DROP),
      api.UpdateTask('job', 'a', { entity: 'car' }),
    ];
    const refusing = [api.SetTasks('job', objectives), api.Define('new', { objectives })];
    expect([ignoring, refusing, api.GetTask('old', DROP.id).entity]).toEqual([
      ['old', true, true],
      [false, false],
      undefined,
    ]);
    expect(
      printed.filter((line) => /entity is ignored: it must be the id of an earlier objective/.test(line)),
    ).toHaveLength(3);
  });

  test.each(CASES)('%j changes nothing, by any function', (objectives, problem) => {
    const s = stage(objectives.slice(0, -1));
    const [before, count] = [s.api.Get('job'), s.made.length];
    const results = [
      s.api.Create({ id: 'job', objectives }),
      s.api.SetTasks('job', objectives),
      s.api.AddTask('job', objectives.at(-1)),
    ];
    expect([results.some(Boolean), s.api.Get('job'), s.made.length]).toEqual([false, before, count]);
    expect(s.printed).toEqual(Array(3).fill(expect.stringContaining(problem)));
  });

  test("what is still to be made and a script's own entities share the limit", () => {
    const s = stage([{ id: 'first' }, many(200)]);
    const given = Array.from({ length: 57 }, () => s.api.OwnEntity('job', s.entities.spawn(at(1)).handle));
    expect([
      given.indexOf(false),
      s.api.AddTask('job', CAR),
      s.api.UpdateTask('job', 'first', { entity: CAR.entity }),
    ]).toEqual([56, false, false]);
    s.complete('first');
    expect(s.standing().length).toBe(257);
  });

  test('round after round never passes the limit', () => {
    const s = stage([many(100)], { autoComplete: false });
    for (let round = 0; round < 4; round++) {
      for (const guard of s.api.Get('job').objectives.slice(1)) s.complete(String(guard.id));
      s.api.SetTasks('job', [many(100)]);
    }
    s.advance(1100);
    expect([s.made.length, s.standing().length, s.printed]).toEqual([500, 256, []]);
  });
});

describe('deleted by another script', () => {
  test('before a member came it is made again three times, and then the objective fails', () => {
    const s = stage([{ ...BOSS, critical: true }]);
    for (let times = 0; times < 4; times++) s.deleteAll();
    s.advance(100);
    expect([spawns(s).length, s.ending()]).toEqual([4, ['failed', 'The target did not appear']]);
    expect(s.printed).toEqual([expect.stringMatching(/ped "guard" of objective "boss" cannot be made: .*3 times/)]);
    expect(s.parts.core.registry.find('job')?.isUnmade).toBe(true);
  });

  test('a watcher, a stranger and a member in another bucket are no visit', () => {
    const s = stage([CAR]);
    const [watcher, stranger] = [s.join(), s.join()];
    s.api.Show('job', watcher, { watch: true });
    for (const one of [watcher, stranger]) s.positions.set(one, at(900));
    s.buckets.set(s.player, 3);
    s.approach(900);
    s.deleteAll();
    expect(s.standing()).toEqual([900]);
  });

  test.each([
    [CAR, ['failed', 'The vehicle is gone']],
    [BOSS, ['failed', 'The target is gone']],
    [{ ...CAR, arriveWithin: false, kill: true }, ['complete', undefined]],
  ])('after a member has come and gone, %j is not made again', (objective, ending) => {
    const s = stage([{ ...objective, critical: true }]);
    s.approach();
    s.approach(0);
    s.deleteAll();
    expect([s.made.length, s.ending()]).toEqual([1, ending]);
  });

  test('a ped that was killed before its turn is a kill, although it has been cleared away', () => {
    const s = stage([{ ...BOSS, kill: false }, { id: 'end', entity: 'boss', kill: true }, { id: 'wait' }]);
    s.api.SetStatus('job', 'wait', 'active');
    s.made[0].health = 0;
    s.approach();
    s.deleteAll();
    s.complete('boss', 'wait');
    s.advance(1100);
    expect([s.made.length, s.called()]).toEqual([1, ['onComplete(job)']]);
  });
});

test('what cannot be made fails its objective after the call has returned, and says why', () => {
  const bare = stage([CAR], {}, { oneSync: false });
  expect([bare.made, bare.states(), bare.printed.at(-1)]).toEqual([
    [],
    ['car:failed'],
    expect.stringContaining('cannot be made: that needs OneSync'),
  ]);
  const s = stage([]);
  s.spawner.refuses = true;
  s.api.AddTask('job', CAR);
  expect(s.states()).toEqual(['car:pending']);
  s.advance(100);
  expect([s.states(), s.printed]).toEqual([['car:failed'], [expect.stringContaining('the server refused it')]]);
});

test('a removed objective takes its entity along, unless it was completed or another needs it', () => {
  const after = (objectives: object[], change: (s: ReturnType<typeof stage>) => unknown) => {
    const s = stage(objectives, { autoComplete: false });
    change(s);
    return s.standing();
  };
  expect([
    after([GUARDS], ({ api }) => api.RemoveTask('job', 'guards')),
    after([CAR], ({ api }) => api.UpdateTask('job', 'car', { entity: { object: 'bag', at: at(5) } })),
    after([CAR, DROP], ({ api }) => api.RemoveTask('job', 'car')),
    after([CAR], ({ api, complete }) => complete('car') && api.SetTasks('job', [{ id: 'next' }])),
    after([CAR], ({ api, made }) => api.SetTasks('job', [{ ...DROP, entity: made[0].handle }])),
  ]).toEqual([[], [5], [900], [900], [900]]);
});

describe('restarts', () => {
  test('a restart of taskui keeps them, and they still go with the list', () => {
    const s = stage([CAR, DROP]);
    const next = restarted(s);
    next.advance(3000);
    expect([next.made, next.api.Get('job').objectives[1].entity]).toEqual([[], s.made[0].handle]);
    next.stopResource('job');
    expect(next.standing()).toEqual([]);
  });

  test('a restart of the server makes what is in play again, three times', () => {
    let server = view(stage([GUARDS, CAR], { persist: true }));
    server.complete('guards.1');
    const seen = [1, 2, 3, 4].map(() => {
      server.advance(1100);
      server = view(afterCrash(server));
      server.advance(200);
      return server.standing();
    });
    expect(seen).toEqual([[905], [905], [905], [900]]);
    expect(server.states().slice(0, 3)).toEqual(['guards:failed', 'guards.1:complete', 'guards.2:failed']);
  });

  test('a stored run makes nothing until its mission is defined again', () => {
    const mission = { persist: true, objectives: [GUARDS] };
    let server = missionServer();
    server.define(mission);
    server.start(server.join());
    for (let restart = 0; restart < 5; restart++) {
      server.advance(1100);
      server = server.crash();
      server.advance(40_000, 500);
      expect(server.spawner.made).toEqual([]);
    }
    server.define(mission);
    server.advance(200);
    expect(view(server).standing()).toEqual([900, 905]);
  });

  test("a delivery gets the earlier objective's vehicle again, and its keys go to the member who returns", () => {
    const s = stage([CAR, DROP], { persist: true });
    s.complete('car');
    s.advance(1100);
    const next = view(afterCrash(s));
    next.advance(200);
    const player = next.join();
    next.advance(200);
    expect([next.api.Get('job').objectives[1].entity, next.spawner.keys]).toEqual([
      next.made[0].handle,
      [[player, expect.any(String)]],
    ]);
  });
});

test('whatever is done to a list, no entity is made twice or left behind', () => {
  type Stage = ReturnType<typeof view>;
  const ACTIONS: ((s: Stage) => unknown)[] = [
    ({ api }) => api.SetTasks('job', [CAR, GUARDS, DROP]),
    ({ api }) => api.AddTask('job', BOSS),
    ({ api }) => api.RemoveTask('job', 'car'),
    ({ api }) => api.RemoveTask('job', 'guards'),
    ({ api }) => api.UpdateTask('job', 'car', { entity: GUARDS.entity }),
    ({ api }) => api.UpdateTask('job', 'car', { entity: CAR.entity }),
    ({ api }) => api.SetStatus('job', api.Get('job').activeTask, 'complete'),
    ({ api }) => api.SetStatus('job', 'car', 'pending'),
    ({ create }) => create({ objectives: [GUARDS, CAR] }),
    ({ entities }) => entities.all.clear(),
    ({ advance }) => advance(1100),
  ];
  const check = (moves: number[]) => {
    let s = view(stage([CAR, GUARDS, DROP]));
    for (const move of moves) {
      if (move === ACTIONS.length) s = restarted(s);
      else ACTIONS[move](s);
      const handles = s.parts.core.registry.find('job')?.made?.map(({ handle }) => handle);
      expect(handles).toEqual(expect.arrayContaining([...s.entities.all.keys()]));
    }
    s.api.Destroy('job');
    s.advance(12_000);
    expect([s.standing(), s.clock.sleepers.size, s.printed.filter((line) => /internal/.test(line))]).toEqual([
      [],
      0,
      [],
    ]);
  };
  fc.assert(fc.property(fc.array(fc.nat(ACTIONS.length), { maxLength: 14, size: 'max' }), check), {
    seed: 33,
    numRuns: 150,
  });
});

test('a vehicle that gets its health between two of its objectives is a wreck when it loses it', () => {
  const s = stage([{ id: 'first' }, CAR, { id: 'between' }, DROP]);
  s.api.SetStatus('job', 'first', 'complete');
  const [car] = s.made;
  car.health = 0;
  for (const { target } of s.parts.core.registry.find('job')?.tasks ?? []) if (target) target.wasAlive = undefined;
  s.api.SetStatus('job', 'car', 'complete');
  car.health = 1000;
  s.approach(850, 5000);
  car.health = 0;
  s.api.SetStatus('job', 'between', 'complete');
  s.advance(2000);
  expect(s.api.GetTask('job', DROP.id).status).toBe('failed');
});
