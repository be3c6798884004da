// Goods, work, entities to make and alerts, on their way out of Lua.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TASK_FIELDS } from '../../js/shared/api/fields';
import { Reading, Refusal } from '../../js/shared/api/reading';
import { startServer } from '../support/server';

/** The second objective is not in play, so nothing is made or sent for it. */
const create = (fields: string) =>
  `api.Create { id = 'job', objectives = { { id = 'first' }, { id = 'a', ${fields} } } }`;
const minigame = (args: string) => `interact = { minigame = { export = 'games:wires', args = ${args} } }`;
const kinds = (count: number) => `{ items = { ${Array.from({ length: count }, (_, index) => `item${index} = 1`)} } }`;

test.each([
  ["requires = ' Pickaxe '", { items: { Pickaxe: 1 } }],
  ["gives = 'bread | sandwich'", { items: { 'bread|sandwich': 1 } }],
  ["gives = { items = { 'bread', water = '2', wine = false } }", { items: { bread: 1, water: 2 } }],
  ['takes = { items = { lockpick = { chance = 50 } } }', { items: { lockpick: { min: 1, max: 1, chance: 50 } } }],
  [
    'gives = { cash = { 2, 3 }, bank = 0, dirty = { max = 1e9 } }',
    { cash: { min: 2, max: 3 }, bank: 0, dirty: { min: 1, max: 1e9 } },
  ],
  ['gives = { items = { constructor = 1 } }', { items: { constructor: 1 } }],
  ["interact = { seconds = '6', anim = ' Mine' }", { seconds: 6, anim: 'mine' }],
  ["interact = { anim = { scenario = 'WORLD_HUMAN_WELDING' } }", { anim: { scenario: 'WORLD_HUMAN_WELDING' } }],
  [
    "interact = { anim = { dict = 'd', clip = 'c', flag = 0, prop = -5, offset = vector3(0.5, 0, 1) } }",
    { anim: { dict: 'd', clip: 'c', flag: 0, prop: -5, offset: [0.5, 0, 1] } },
  ],
  [
    minigame("{ { 'easy', { areaSize = 60 } }, false, { 'w' } }"),
    { minigame: { export: 'games:wires', args: [['easy', { areaSize: 60 }], false, ['w']] } },
  ],
  [minigame("'easy'"), { minigame: { export: 'games:wires', args: ['easy'] } }],
  [minigame('{ rounds = 3 }'), { minigame: { export: 'games:wires', args: [{ rounds: 3 }] } }],
])('%s is accepted', async (field, read) => {
  const { sim, ask } = await startServer();
  expect(ask(`api.GetTask(${create(field)}, 'a').${field.split(' ')[0]}`)).toEqual(read);
  expect(sim.console.filter((line) => line.includes('Create:'))).toEqual([]);
});

test('a nil among the arguments of a minigame keeps the places of the others', () => {
  const read = TASK_FIELDS.interact.kind.read({ minigame: { export: 'a:b', args: { 1: 'x', 3: 'z' } } }, new Reading());
  expect(read).toEqual({ minigame: { export: 'a:b', args: ['x', null, 'z'] } });
});

test.each([
  [[1, 2, 3, 90], [[1, 2, 3, 90]]],
  [{ x: 1, y: 2, z: 3, heading: 90 }, [[1, 2, 3, 90]]],
  [
    [[1, 2, 3], { x: 4, y: 5, z: 6, w: 7 }],
    [
      [1, 2, 3, 0],
      [4, 5, 6, 7],
    ],
  ],
  ['garage', 'garage'],
])('an entity is made at %j', (at, read) => {
  expect(TASK_FIELDS.entity.kind.read({ vehicle: ' sultan', at }, new Reading())).toEqual({
    vehicle: 'sultan',
    at: read,
  });
});

test.each([
  ['requires = 5', /requires must be a table \(got 5\)\. Example: \{ cash = 500, items/],
  ['takes = true', /takes must be a table/],
  ["requires = { 'rope', 'hook' }", /requires must be a table of named fields.*Example/],
  ['requires = { pickaxe = 1 }', /requires must have cash, bank or items.*Example/],
  ["takes = { cash = 'lots' }", /takes\.cash must be a finite number/],
  ['takes = { dirty = 5 }', /takes cannot have dirty/],
  ["requires = 'bread||bun'", /requires must be an item's name/],
  ["requires = { items = { 'rope', 'rope' } }", /requires\.items must name each item once/],
  ['gives = { cash = 1000000001 }', /gives\.cash must be a whole number from 0 to 1000000000/],
  ['gives = { items = { gem = { chance = 101 } } }', /gives\.items\.gem\.chance must be a percentage/],
  [`gives = ${kinds(33)}`, /gives\.items must have at most 32 kinds/],
  ["gives = 'ore', kill = true", /gives cannot be used with kill/],
  ["takes = 'ore', who = 'all'", /takes cannot be used with who/],
  [
    "requires = 'ore', entity = true, coords = vector3(1, 2, 3), arriveWithin = 5",
    /requires cannot be used with a delivery/,
  ],
  [
    minigame('(function() local all = {} for i = 1, 200 do all[i] = { i } end return all end)()'),
    /past the limit of 256 values/,
  ],
])('%s is refused', async (field, problem) => {
  const { sim, ask } = await startServer();
  expect(ask(create(field))).toBeNull();
  expect(sim.console).toEqual([expect.stringMatching(problem)]);
});

test.each([
  ['gives = 5', /gives is ignored: it must be a table.*Example/],
  ["interact = { anim = 'dance' }", /anim must be one of mine, search/],
  ["interact = { anim = { dict = 'd' } }", /anim\.clip is required/],
  ["interact = { minigame = 'ox_lib:skillCheck' }", /minigame must be a table.*Example: \{ export = /],
  ["interact = { minigame = { export = 'skillCheck' } }", /export must be like 'ox_lib:skillCheck'/],
  [minigame('{ print }'), /args\[1\] must be text, a number/],
  [minigame('(function() local loop = {} loop[1] = loop return loop end)()'), /at most 5 deep/],
  ["entity = { vehicle = 'sultan', ped = 'guard' }", /exactly one of vehicle, ped and object.*Example/],
  ["entity = { ped = 'guard', at = { 1, 2, 3 }, each = { 1, 2, 3 } }", /at or each, not both/],
  ["entity = { vehicle = 'sultan', type = 'car' }", /type must be one of automobile/],
  ["alert = { text = 'Robbery' }", /alert is ignored: it must have a job, a gang or a type/],
])('%s is ignored by Create, and refused by SetTasks', async (field, problem) => {
  const { sim, ask } = await startServer();
  expect(ask(`api.GetTask(${create(field)}, 'a')`)).toEqual({ id: 'a', text: '', status: 'pending' });
  expect(sim.console).toEqual([expect.stringMatching(problem)]);
  expect(ask(`api.SetTasks('job', { { id = 'a', ${field} } })`)).toBe(false);
});

test('UpdateTask cannot bring goods and a shared step together, in either order', async () => {
  const { ask } = await startServer();
  const update = (fields: string) => ask(`api.UpdateTask('job', 'a', { ${fields} })`);
  ask(create('gives = { cash = 1 }, coords = vector3(1, 2, 3), arriveWithin = 5'));
  expect(['kill = true', "who = 'all'", 'entity = true'].map(update)).toEqual([false, false, false]);
  expect(
    ['gives = false, entity = true', 'takes = { cash = 1 }', 'takes = { cash = 1 }, entity = false'].map(update),
  ).toEqual([true, false, true]);
});

test("a client's own list ignores what only the server can do, and keeps the work", async () => {
  const { sim, join } = await startServer();
  sim.start('shop', { manifest: "client_script '@taskui/lua-shims/init.lua'", clientLua: 'api = TaskUI' });
  const player = join();
  const fields =
    "requires = { cash = 1 }, gives = 'ore', entity = { ped = 'guard' }, alert = { job = 'police' }, interact = { seconds = 2 }";
  const task = player.lua('shop', `return api.GetTask(${create(fields)}, 'a')`);
  expect(task).toEqual({ id: 'a', text: '', status: 'pending', interact: { seconds: 2 } });
  expect(player.console).toEqual(Array(4).fill(expect.stringContaining('works only on the server')));
});

const KEYS = 'cash dirty items min max chance seconds anim minigame export args dict clip ped at each job 1 2'.split(
  ' ',
);
const { anyValue } = fc.letrec((tie) => ({
  anyValue: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(0, 1, 2, 1.5, -1, true, false, null, '', '5', 'mine', 'a:b', 'x|y', { __is: 'function' }),
    fc.array(tie('anyValue'), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom(...KEYS), tie('anyValue'), { maxKeys: 3, noNullPrototype: true }),
  ),
}));

test.each(['requires', 'gives', 'interact', 'entity', 'alert'] as const)(
  'any %s is refused, or gives a value that is read the same once it has been stored',
  (name) => {
    const read = (raw: unknown) => JSON.stringify(TASK_FIELDS[name].kind.read(raw, new Reading()));
    const check = (raw: unknown) => {
      let stored: string;
      try {
        stored = read(raw);
      } catch (error) {
        return void expect(error).toBeInstanceOf(Refusal);
      }
      expect(read(JSON.parse(stored))).toBe(stored);
    };
    fc.assert(fc.property(anyValue, check), { seed: 32, numRuns: 2000 });
  },
);
