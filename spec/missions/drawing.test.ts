// Sites and pools.
import { describe, expect, test } from 'vitest';
import { DAY, HOUR, missionServer } from './server';

const SITES = { north: { start: [800, 0, 0], till: [810, 0, 0] }, south: { start: [1800, 0, 0], till: [1810, 0, 0] } };
const STORE = { cooldown: 600, startOn: {}, sites: SITES, objectives: [{ id: 'till', interact: true }] };
const pool = (size: number, prefix = 't') =>
  Array.from({ length: size }, (_, at) => ({ id: `${prefix}${at}`, event: 'x' }));

describe('sites', () => {
  test('each has its own places and cooldown, and Start without a key takes one that is open', () => {
    const { api, define, login, start, gate, wait, printed } = missionServer();
    define(STORE);
    const [ann, bob] = [login('ann'), login('bob')];
    const south = start(ann, { key: 'south' });
    const north = start(bob);
    expect([south, north].map((id) => [api.Get(id).key, api.GetTask(id, 'till').coords?.x])).toEqual([
      ['south', 1810],
      ['north', 810],
    ]);
    api.Complete(south);
    wait(100_000);
    api.Complete(north);
    expect([gate(ann, { key: 'north' }), api.CheckStart('shop', ann).seconds, printed]).toEqual(['cooldown', 500, []]);
  });

  test("an entity stands on its entry, which does not become the objective's coords", () => {
    const { api, define, login, start } = missionServer();
    define({
      sites: { one: { car: [5, 6, 7, 90] } },
      objectives: [{ id: 'first' }, { id: 'car', entity: { vehicle: 'sultan', at: 'car' }, arriveWithin: 5 }],
    });
    const run = start(login('ann'));
    expect([api.Exists(run), api.GetTask(run, 'car').coords]).toEqual([true, undefined]);
  });

  test('start may be in any letter case, and the other entries keep theirs', () => {
    const { api, define, login, start, printed } = missionServer();
    const objectives = [{ id: 'Till', interact: true }];
    define({ ...STORE, objectives, sites: { Grove: { Start: [1, 2, 3], Till: [4, 5, 6] } } });
    const run = start(login('ann'));
    expect([api.Get(run).key, api.GetTask(run, 'Till').coords.x, printed]).toEqual(['Grove', 4, []]);
  });

  test.each<[object, object | undefined, string]>([
    [STORE, { key: 'east' }, 'options.key must be one of the mission\'s sites: "north", "south" (got "east")'],
    [{ ...STORE, sites: { ...SITES, east: { till: [1, 2, 3] } } }, undefined, 'sites.east.start is required'],
    [
      { ...STORE, sites: { north: { ...SITES.north, til: [1, 2, 3] } } },
      undefined,
      'sites.north.til is not the id of an objective, and is ignored (did you mean till?)',
    ],
    [{ crew: { min: 2 } }, undefined, 'crew does nothing without a place to gather at'],
    [{ ...STORE, startOn: undefined }, undefined, 'does nothing without startOn'],
    [
      { ...STORE, objectives: [{ id: 'car', entity: { vehicle: 'sultan', at: 'bay' } }] },
      undefined,
      'sites.north must have the entry "bay"',
    ],
    [{ startOn: { within: 3 } }, undefined, 'startOn.coords is required'],
  ])('mistake %# is named', (fields, options, line) => {
    const { define, start, login, printed } = missionServer();
    if (define(fields) && options) start(login('ann'), options);
    expect(printed).toEqual([expect.stringContaining(line)]);
  });
});

describe('oneOf', () => {
  test('takes pick different ones in its stead, with the fields beside it', () => {
    const { api, define, login, start } = missionServer();
    define({ objectives: [{ id: 'first' }, { oneOf: pool(4), pick: 3, text: 'Today' }, { id: 'last' }] });
    const { objectives } = api.Get(start(login('ann')));
    expect(objectives.map(({ id, text }) => `${id} ${text}`).join()).toMatch(/^first ,(t\d Today,){3}last $/);
    expect(new Set(objectives.map(({ id }) => id)).size).toBe(5);
  });

  test.each([
    ['day', DAY],
    [3600, HOUR],
  ])('under oncePer %s is the same for a character until the period ends', (oncePer, ms) => {
    const definition = {
      oncePer,
      objectives: [{ oneOf: pool(40) }, { id: 'go', places: Array.from({ length: 40 }, (_, x) => [x, 0, 0]) }],
    };
    const draws = ({ api, define, login, start }: ReturnType<typeof missionServer>) => {
      define(definition);
      return ['ann', 'bob', 'cat'].map((name) => {
        const run = start(login(name));
        const drawn = `${api.Get(run).activeTask} ${api.GetTask(run, 'go').place}`;
        api.Destroy(run);
        return drawn;
      });
    };
    const server = missionServer();
    const first = draws(server);
    expect([new Set(first).size, draws(server.crash(1000))]).toEqual([3, first]);
    expect(draws(server.crash(ms))).not.toEqual(first);
  });

  test.each<[object[], string]>([
    [[{ oneOf: pool(2), pick: 3 }], 'objectives[1].pick must be at most the number of objectives in oneOf, 2'],
    [[{ oneOf: pool(2) }, { oneOf: pool(3).reverse() }], 'objectives[2].oneOf[2].id must be unique'],
    [[{ oneOf: pool(2) }, { id: 'sub', parent: 't0' }], 'objectives[2].parent must be the id of an earlier objective'],
    [
      [
        ...pool(200, 'a'),
        { oneOf: [{ id: 'small' }, { id: 'large', places: pool(60).map(() => [0, 0, 0]), pick: 60 }] },
      ],
      'limit of 256',
    ],
  ])('mistake %# is refused when it is defined', (objectives, line) => {
    const { define, printed } = missionServer();
    expect([define({ objectives }), printed]).toEqual([false, [expect.stringContaining(line)]]);
  });

  test("Start's objectives stand in for the mission's, and are drawn too", () => {
    const { api, define, login, start } = missionServer();
    define();
    const run = start(login('ann'), {
      objectives: [
        {
          id: 'bin',
          places: [
            [1, 0, 0],
            [2, 0, 0],
          ],
          pick: 2,
        },
      ],
    });
    expect(api.Get(run).objectives.map(({ id }) => id)).toEqual(['bin.1', 'bin.2']);
  });
});

test('sites, pools and canStart pass through a restart', () => {
  const before = missionServer();
  before.define({
    ...STORE,
    canStart: before.noted('canStart'),
    objectives: [{ oneOf: [{ id: 'till', interact: { seconds: 3 }, gives: 'ore' }] }],
  });
  const text = before.parts.features.find(({ handover }) => handover?.name === 'missions')?.handover?.give() ?? '';
  const { api, command, takeOverMissions, login } = missionServer();
  takeOverMissions(text);
  command(`start shop ${login('ann')}`);
  expect(api.GetTask(api.GetRun('shop', 1), 'till')).toMatchObject({
    coords: { x: 810 },
    interact: { seconds: 3 },
    gives: { items: { ore: 1 } },
  });
});
