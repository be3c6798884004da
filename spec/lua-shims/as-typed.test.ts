// A mission as an owner types it, in a file.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { mission } from '../../js/shared/api/mission';
import { Reading } from '../../js/shared/api/reading';
import { startServer } from '../support/server';

const STEP = "objectives = { { id = 'a', event = 'shop:sold' } }";

/** Runs a file of the resource `shop`, and gives what it printed as it loaded. */
async function load(file: string | Buffer, more: Record<string, string> = {}) {
  const server = await startServer();
  const scripts = ['@taskui/lua-shims/init.lua', ...Object.keys(more), 'job.lua'].map((path) => `'${path}'`);
  server.sim.start('shop', { files: { 'fxmanifest.lua': `server_scripts { ${scripts} }`, ...more, 'job.lua': file } });
  return { ...server, lines: [...server.sim.console] };
}

/** The slip is on line 3. */
const withSlip = (slip: string) => `TaskUI.Define('job', {\n  title = 'Shop',\n  ${slip},\n  ${STEP},\n})`;
const lineOf = (text: string) => Number(/\(@shop\/job\.lua:(\d+)\)\^7$/.exec(text)?.[1]);

test.each([
  [{ only: ' Taxi, TOW ' }, { only: { job: ['taxi', 'tow'] } }],
  [{ except: ['Police', 'ems, fire'] }, { except: { job: ['police', 'ems', 'fire'] } }],
  [{ Online: { GANG: 'Ballas', Count: 2 } }, { online: { gang: ['ballas'], count: 2 } }],
  [{ reward: '500' }, { reward: { cash: 500 } }],
  [{ Reward: { Items: { ' Bread | Bun': { Max: 2 } } } }, { reward: { items: { 'Bread|Bun': { min: 1, max: 2 } } } }],
  [{ startOn: { X: 1, Y: 2, Z: 3, W: 4 } }, { startOn: { coords: [1, 2, 3, 4] } }],
  [{ starton: { coords: [1, 2, 3], blip: 67 } }, { startOn: { coords: [1, 2, 3, 0], blip: { sprite: 67 } } }],
  [{ data: { Title: 1, blip: 2, only: 'A' } }, { data: { Title: 1, blip: 2, only: 'A' } }],
  [{ sites: { Title: { Text: [1, 2, 3] } } }, { sites: { Title: { Text: [1, 2, 3, 0] } } }],
])('%j is read as %j', (typed, read) => {
  const at = new Reading();
  expect(mission.read({ ...typed, objectives: [] }, at)).toEqual({ ...read, objectives: [] });
  expect(at.warnings).toBeUndefined();
});

test('tables, vectors and functions leave Lua under a name in any letter case', async () => {
  const { lines, join, ask } =
    await load(`TaskUI.Define('job', { TITLE = 'Shop', reward = 250, OnComplete = function() print('done') end,
    starton = vector4(1, 2, 3, 90), Objectives = { { ID = 'a', Blip = 67, Counter = { Goal = 2 }, arrivewithin = 5, pick = 2,
      Places = { docks = { label = 'Docks', Coords = vector3(9, 0, 0) }, Blip = { pos = vector4(8, 0, 0, 1) } } } } })`);
  join();
  const run = ask("api.Get(api.Start('job', 1))") as { objectives: { place: number; coords: { x: number } }[] };
  expect(run).toMatchObject({ title: 'Shop', reward: { cash: 250 } });
  expect(run.objectives[0]).toMatchObject({ blip: { sprite: 67 }, counter: { goal: 2 }, arriveWithin: 5 });
  expect(run.objectives.map(({ place, coords }) => [place, coords.x]).sort()).toEqual([
    [1, 8],
    [2, 9],
  ]);
  expect(lines.filter((line) => line.includes('Define'))).toEqual([]);
});

test('the short forms are for Define alone', async () => {
  const { ask } = await startServer();
  expect(ask("{ api.Get(api.Create { id = 1, Title = 'Own' }).title, api.SetReward(1, 500) }")).toEqual(['', false]);
});

test.each([
  ['reward = { cash = 5,000 }', 'reward.cash ends at its comma'],
  ['reward = 5,000', 'reward ends at its comma'],
  ['reward = { bank = { min = 1,500, max = 2000 } }', 'reward.bank.min ends at its comma'],
  ['reward = { items = { bread = 1,000 } }', 'reward.items.bread ends at its comma'],
  ['cooldown = 1,800', 'cooldown ends at its comma'],
  ["reward = { cash = '5.000' }", 'reward.cash must not have a mark'],
  ["reward = '5,000'", 'reward.cash must not have a mark'],
  ["takes = { bank = '5 000' }", 'takes.bank must not have a mark'],
  ['reward = { cash = 1.500 }', 'reward.cash must be a whole number'],
])('%s is refused, with its line and its cure', async (slip, problem) => {
  const { lines } = await load(withSlip(slip));
  expect(lines).toEqual([expect.stringContaining(`^1[taskui] shop: Define: ${problem}`)]);
  expect(lines[0]).toContain('such as 5000 (@shop/job.lua:3)');
});

test.each([
  ['reward = { cash = 5.000 }', /reward\.cash is 5, .*such as 5000/],
  ['reward = 5.000', /reward\.cash is 5, /],
  ['reward = { bank = { 1, 2.000 } }', /reward\.bank\.max is 2, /],
  ['reward = { bank = 1, money = 50 }', /reward\.money .*did you mean cash\?/],
  ['reward = { bank = 1, black_money = 50 }', /reward\.black_money .*did you mean dirty\?/],
  ['reward = { bank = 1, lockpick = 2 }', /did you mean items = \{ lockpick/],
  ['reward = { items = { Money = 50 } }', /reward\.items\.Money .*write cash/],
  ['reward = {}', /reward pays nothing/],
  ['reward = 0', /reward pays nothing/],
  ['reward = { cash = { max = 9, chance = 0 }, minTime = 9 }', /reward pays nothing/],
  ['cooldown = 0', /cooldown of 0 still means one run at a time/],
  ['maxTime = 86401', /maxTime is more than a day.*persist = true/],
])('%s is warned about, at its line', async (slip, warning) => {
  const { lines } = await load(withSlip(slip));
  const own = lines.filter((line) => warning.test(line));
  expect(own.map((line) => [line.slice(0, 2), lineOf(line)])).toEqual([['^3', 3]]);
  expect(lines.filter((line) => line.startsWith('^1'))).toEqual([]);
});

test.each(['reward = { cash = 5000.0, bank = { chance = 0.5 } }', 'maxTime = 86401, persist = true', 'cooldown = 0.5'])(
  '%s prints nothing',
  async (field) => {
    expect((await load(withSlip(field))).lines).toEqual([]);
  },
);

test('SetReward still takes what it took, and says what it made of it', async () => {
  const { sim, ask } = await startServer();
  const given = ['{ cash = 5,000 }', "{ cash = '5.000' }", '{ cash = 2.5 * 2 }'];
  for (const reward of given)
    expect(ask(`api.SetReward(open(), ${reward}) and api.Get('run').reward`)).toEqual({ cash: 5 });
  expect(sim.console.filter((line) => line.includes('such as 5000'))).toHaveLength(2);
});

test('an objective that needs a place and has none is named, and each mission has its own warnings', async () => {
  const { lines } = await load(`Config = {}
    for _, name in ipairs { 'one', 'two' } do TaskUI.Define(name, { sites = { north = { till = vector3(1, 2, 3) } }, objectives = {
      { id = 'till', interact = true },
      { id = 'fence', coords = Config.fense,
        arriveWithin = 5 } } }) end`);
  expect(lines.filter((line) => line.includes('has no place')).map(lineOf)).toEqual([5, 5]);
});

test.each([
  [`startOn = 'login', reward = 5,\n  oncePre = 'day', ${STEP}`, 'oncePer is required', 'did you mean oncePer?'],
  ["objectives = { { id = 'a', pick = 2,\n  place = {} } }", 'pick must be at most', 'did you mean places?'],
  ["title = 'Shop',\n  objective = {}", 'objectives is required', 'did you mean objectives?'],
])('a refusal comes with the warning that explains it, each time (%#)', async (fields, refusal, warning) => {
  const { sim } = await load(`TaskUI.Define('job', { ${fields} })`);
  sim.advance(10_000);
  sim.restart('shop');
  const pair = [expect.stringContaining(refusal), expect.stringContaining(`${warning} (@shop/job.lua:2)`)];
  expect(sim.console).toEqual([...pair, ...pair]);
});

describe("a field's own line", () => {
  const FILE = [
    "-- A comment with { and 'a quote",
    'local far = {',
    "  { id = 'x', radius = 5 },",
    "  { id = 'y', blop = 1 },",
    '}',
    "TaskUI.Define('first', { blop = 1, objectives = far })",
    "TaskUI.Define('second',",
    '  {',
    '  description = [[Café, {',
    "    blop = 1 ]], title = 'Café \\' }, blop = ', --[==[ }",
    '  ]==] onComplete = function(id) local a, blop = 1, { 2 } if a then for _ = 1, 2 do end end return blop, id end,',
    "  objectives = { { id = 'a' }, {",
    "    id = 'b';",
    "    ['blop'] = 1 } },",
    '  Blop = 1,',
    '})',
    'local third = {',
    `  ${STEP}, blop = 1 }`,
    "TaskUI.Define('third', third)",
  ];

  test.each([
    ['LF', FILE.join('\n')],
    ['a BOM and CRLF', `\ufeff${FILE.join('\r\n')}`],
    ['a Windows code page', Buffer.from(FILE.join('\r\n'), 'latin1')],
  ])('is found in a file with %s', async (_, file) => {
    const { lines } = await load(file);
    const found = lines.filter((line) => /blop/i.test(line)).map((line) => `${line.split(' ')[3]} ${lineOf(line)}`);
    expect(found.sort()).toEqual(['Blop 15', 'blop 18', 'blop 6', 'objectives[2].blop 14', 'objectives[2].blop 4']);
  });

  test('is found in a table of missions by name, and is the call itself for data from another file', async () => {
    const { lines } = await load(
      `local all = {\n one = { blop = 1, ${STEP} },\n two = { blop = 1, ${STEP} } }
      for _, name in ipairs { 'one', 'two' } do TaskUI.Define(name, all[name]) end\nTaskUI.Define('three', Config)`,
      { 'config.lua': `Config = { blop = 1, ${STEP} }` },
    );
    expect(lines.map(lineOf)).toEqual([2, 3, 5]);
  });
});

describe('in taskui_missions', () => {
  const guard = { 'unset_words.lua': readFileSync('examples/taskui_missions/unset_words.lua', 'utf8') };

  test('an unset word is an error with its file and line, and the mission is not defined', async () => {
    const { sim, join, ask } = await load(withSlip('oncePer = day'), guard);
    expect(sim.errors.splice(0)).toEqual([expect.stringMatching(/shop\/job\.lua:3: day has no value.*'day'/)]);
    join();
    expect(ask("api.Start('job', 1)")).toBeNull();
  });

  test('natives, names with a capital and the variables of a callback are as they were', async () => {
    const { sim, lines } = await load(
      "print(GetGameTimer() > 0, Config) AddEventHandler('count', function() count = (count or 0) + 1 print(count) end)",
      guard,
    );
    sim.lua('depot', "TriggerEvent('count')");
    expect([lines, sim.console.at(-1)]).toEqual([['true\tnil'], '1']);
  });
});

test.each([
  ['reward = 1000 / 2', 0],
  ['reward = { cash = 100 * 1.5 }', 0],
  ['reward = { cash = 5.000 * 2 }', 1],
])('an amount that is worked out, as in %s, has %i warnings about a point', async (amount, count) => {
  const { lines } = await load(withSlip(amount));
  expect(lines).toEqual(Array(count).fill(expect.stringContaining('decimal point')));
});
