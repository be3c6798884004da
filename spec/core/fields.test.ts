// Every row of the table of fields, on each of its journeys. A new field needs a generator here, and nothing else.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CALLBACKS, type Field, LIST_FIELDS, TASK_FIELDS } from '../../js/shared/api/fields';
import { afterCrash, createServer } from '../engine/happenings';
import type { createHarness } from '../engine/harness';
import { createHud } from '../hud/harness';
import { Site } from '../storage/site';

type Machine = ReturnType<typeof createHarness>;
type Values = Record<string, unknown>;

const text = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 8 });
const on = fc.constant(true);
const metres = fc.integer({ min: 1, max: 4000 }).map((quarters) => quarters / 4);
const seconds = fc.integer({ min: 600, max: 9000 });
const axis = fc.integer({ min: -4000, max: 4000 });

const amount = fc.oneof(
  fc.nat(500),
  fc.record({ min: fc.nat(2), max: fc.integer({ min: 2, max: 9 }), chance: fc.constant(50) }),
);
const goods = fc.record({ cash: amount, bank: amount });

/** Values in the form in which Get gives them back. Each server has two entities. */
const GENERATORS: Record<'list' | 'task', Record<string, fc.Arbitrary<unknown>>> = {
  list: {
    ...{ title: text, description: text, position: fc.constantFrom('right', 'left', 'bottom-right') },
    ...{ accent: fc.constantFrom('#ff0000', '#00ffaa'), autoClose: seconds },
    ...{ failOnTimeout: on, persist: on, publish: on, autoComplete: fc.boolean() },
    summary: fc.array(fc.record({ label: text, value: text }), { minLength: 1, maxLength: 8 }),
    data: fc.dictionary(fc.constantFrom('a', 'constructor', 'é'), fc.oneof(text, axis, fc.boolean())),
    ...{ bucket: fc.nat(3), failOnDown: fc.constantFrom('any', 'all'), failWhenEmpty: seconds, showCrew: on },
  },
  task: {
    ...{ text, status: fc.constantFrom('pending', 'active'), description: text, optional: on, trustClient: on },
    ...{ coords: fc.record({ x: axis, y: axis, z: fc.constant(5000) }), arriveWithin: metres, hidden: on },
    ...{ need: fc.constantFrom('all', 1, 256), timeLimit: seconds, critical: fc.oneof(on, text) },
    blip: fc.oneof(fc.boolean(), fc.record({ sprite: fc.nat(9), colour: fc.nat(9), route: fc.boolean() })),
    ...{ radius: metres, marker: on, entity: fc.constantFrom(true, 5000, 5001), netId: fc.constantFrom(1, 2) },
    ...{ kill: on, stayFor: seconds, within: metres, interact: on, whileDown: on },
    ...{ role: text, who: fc.constant('all'), event: text, netEvent: text },
    ...{ requires: goods, takes: goods, gives: fc.record({ bank: amount }) },
    alert: fc.record({ job: fc.constant(['police']), text, seconds }),
  },
};

/** A screen gets what follows from these: a timer, an entity's position, the crew, the reason for a failure. */
const WITH_VISIBLE_EFFECT = ['timeLimit', 'entity', 'netId', 'showCrew', 'failOnDown'];

const TABLES: Record<'list' | 'task', Record<string, Field>> = { list: LIST_FIELDS, task: TASK_FIELDS };
const ROWS = (['list', 'task'] as const).flatMap((of) =>
  Object.entries(TABLES[of]).map(([name, field]) => ({ of, name, field })),
);
type Row = (typeof ROWS)[number];
type Given = Partial<Record<Row['of'], Values>>;

function create(machine: Machine, { list, task }: Given) {
  for (const x of [1, 2]) machine.entities.spawn([x, 0, 9000]);
  const data = { id: 'job', persist: true, publish: true, ...list, objectives: [{ id: 'x', ...task }] };
  expect([machine.api.Create(data), machine.printed]).toEqual(['job', []]);
}

function update({ api }: Machine, { of, name }: Row, value: unknown) {
  const fields = { [name]: value };
  expect(of === 'list' ? api.Update('job', fields) : api.UpdateTask('job', 'x', fields)).toBe(true);
}

const pick = (list: unknown, { of, name }: Row) =>
  (of === 'list' ? (list as Values) : (list as { objectives: Values[] }).objectives[0])[name];

function read({ api, parts }: Machine, row: Row) {
  if (!row.field.unlisted) return pick(api.Get('job'), row);
  expect(pick(api.Get('job'), row)).toBeUndefined();
  const list = parts.core.registry.find('job');
  return pick({ ...list, objectives: list?.tasks }, row);
}

/** The list is made with one value and updated to another, where that is allowed. Then it ends. */
function played(row: Row, values: unknown[], part?: object) {
  const hud = createHud();
  const { server } = hud;
  const other = server.join();
  const traffic: string[] = [];
  const seen: unknown[] = [];
  const look = () => {
    server.request(other);
    server.advance(1050);
    traffic.push(JSON.stringify([server.sent, [...server.published]]));
    hud.advance();
    const onClient = row.field.unlisted ? { ...hud.list(), objectives: hud.list().tasks } : hud.client.api.Get('job');
    seen.push([pick(onClient, row), pick(server.published.get('taskui:job'), row)]);
  };
  create(server, { [row.of]: values[0] === undefined ? {} : { [row.name]: values[0] } });
  server.api.Show('job', [hud.source, other], part);
  look();
  if (values[1] !== undefined && !row.field.fixed) update(server, row, values[1]);
  look();
  server.api.Complete('job');
  look();
  return { traffic, seen };
}

describe.each(ROWS)('$name of a $of', (row) => {
  const { of, name, field } = row;
  const forPairs = (check: (first: unknown, second: unknown) => void) => {
    const values = GENERATORS[of][name];
    expect(values, `${name} needs a generator`).toBeDefined();
    fc.assert(fc.property(values, values, check), { seed: 20, numRuns: 4 });
  };

  test('is set by Create, and changed and removed by an update unless it is fixed', () =>
    forPairs((first, second) => {
      const server = createServer();
      create(server, { [of]: { [name]: first } });
      expect(read(server, row)).toEqual(first);
      update(server, row, second);
      expect(read(server, row)).toEqual(field.fixed ? first : second);
      update(server, row, false);
      const afterFalse = field.keepsFalse && name !== 'critical' ? false : field.fallback;
      expect([read(server, row), server.printed.length]).toEqual(field.fixed ? [first, 1] : [afterFalse, 0]);
    }));

  test("is kept by a client's own list, unless it is the server's alone", () =>
    forPairs((value) => {
      const { client, entities } = createHud({ synced: false });
      for (const x of [1, 2]) entities.spawn([x, 0, 9000]);
      const given = { [name]: value };
      client.api.Create({ id: 'job', ...(of === 'list' ? given : { objectives: [{ id: 'x', ...given }] }) });
      const isRefused = name === 'persist' || name === 'publish';
      if (isRefused) expect(client.api.Exists('job')).toBe(false);
      else expect(pick(client.api.Get('job'), row)).toEqual(field.serverOnly || field.unlisted ? undefined : value);
      expect(client.printed).toEqual(
        field.serverOnly || isRefused ? [expect.stringContaining('only on the server')] : [],
      );
    }));

  test(`is seen by: ${field.seenBy}`, () =>
    forPairs((first, second) => {
      const { traffic, seen } = played(row, [first, second]);
      const last = field.fixed ? first : second;
      const both = (value: unknown) => [value, field.unlisted ? undefined : value];
      if (field.seenBy === 'screen') expect(seen).toEqual([both(first), both(last), both(last)]);
      if (field.seenBy === 'members') {
        expect(seen[2]).toEqual(both(last));
        const messages = (values: unknown[]) =>
          played(row, values, { watch: true }).traffic.map((all) => JSON.parse(all)[0]);
        expect(messages([first, second])).toEqual(messages([]));
      }
      if (field.seenBy !== 'maker') return;
      // While an objective is in play, its entity's network id is part of its place.
      expect(name === 'netId' ? seen[2] : seen.flat()).toSatisfy((all: unknown[]) =>
        all.every((value) => value === undefined),
      );
      const isSilent = !WITH_VISIBLE_EFFECT.includes(name) && name !== 'hidden';
      if (isSilent) expect(traffic).toEqual(played(row, []).traffic);
    }));
});

/** Any fields together, less the pairs that exclude each other. */
const together = fc
  .record({
    list: fc.record(GENERATORS.list, { requiredKeys: [] }),
    task: fc.record(GENERATORS.task, { requiredKeys: [] }),
    hasGoods: fc.boolean(),
  })
  .map(({ list, task, hasGoods }) => {
    if (task.timeLimit) delete task.stayFor;
    if (task.entity) delete task.netId;
    const dropped = hasGoods ? ['kill', 'who', 'arriveWithin'] : ['requires', 'takes', 'gives'];
    for (const name of dropped) delete task[name];
    return { list, task };
  });

const JOURNEYS: Record<string, (make: (machine: Machine) => void) => Machine> = {
  'a restart'(make) {
    const old = createServer();
    make(old);
    const pieces = [old.handOver()];
    const next = createServer(old.after(0, { disk: new Map(), entities: old.entities }));
    next.takeOver(pieces);
    return next;
  },
  'a crash'(make) {
    const old = createServer();
    make(old);
    old.advance(1000);
    return afterCrash(old);
  },
  'a second store'(make) {
    const site = new Site();
    make(site.machine);
    site.advance(1000);
    site.catchUp();
    site.move({ downMs: 0 });
    site.catchUp();
    return site.machine;
  },
};

describe.each(Object.entries(JOURNEYS))('%s', (journey, travel) => {
  test('keeps every field, whether Create or an update set it', () => {
    const met = new Set<Row>();
    const check = (given: Required<Given>, isLate: boolean) => {
      const rows = ROWS.filter(({ of, name }) => name in given[of]);
      const late = rows.filter(({ field }) => isLate && !field.fixed);
      const next = travel((machine) => {
        const early = structuredClone(given);
        for (const { of, name } of late) delete early[of][name];
        create(machine, early);
        machine.advance(1000);
        for (const row of late) update(machine, row, given[row.of][row.name]);
      });
      const losesEntity = journey !== 'a restart' && (given.task.entity || given.task.netId);
      const expected = losesEntity ? { ...given, task: { ...given.task, entity: true, netId: undefined } } : given;
      for (const row of rows) {
        expect(read(next, row), row.name).toEqual((expected[row.of] as Values)[row.name]);
        met.add(row);
      }
      expect(next.printed).toEqual([]);
    };
    fc.assert(fc.property(together, fc.boolean(), check), { seed: 20, numRuns: 30 });
    expect(ROWS.filter((row) => !met.has(row)).map(({ name }) => name)).toEqual([]);
  });

  test('keeps a counter whose goal is 0, a timer and a parent', () => {
    const counter = { current: 2, total: 2, style: 'bar', goal: 0 };
    const objectives = [{ id: 7 }, { id: 'sub', parent: 7, counter, timer: { timeLeft: 500 } }];
    const { api } = travel(({ api }) => api.Create({ id: 'job', persist: true, objectives }));
    expect(api.Get('job').objectives[1]).toMatchObject({ parent: 7, counter, timer: { timeLeft: expect.any(Number) } });
  });
});

test.each(CALLBACKS)('%s is held through a restart, and let go by false', (name) => {
  const old = createServer();
  const callback = old.noted(name);
  old.api.Create({ id: 'job', [name]: callback });
  const next = createServer();
  next.takeOver([old.handOver()]);
  expect(next.parts.core.registry.find('job')?.callbacks).toEqual({ [name]: callback.ref });
  old.api.Update('job', { [name]: false });
  expect(old.held()).toEqual([]);
});

test.each([0, -1, 2.5])('a client reads a goal of %d, from a whole list and from a change', (goal) => {
  const hud = createHud();
  hud.open({ objectives: [{ id: 'x', counter: { current: 5, goal } }] });
  const counter = () => hud.client.api.Get('job').objectives[0].counter;
  expect(counter()).toEqual({ current: 5, total: 5, goal });
  hud.api.IncrementCounter('job', 'x', -1);
  hud.advance();
  expect(counter()).toEqual({ current: 4, total: 5, goal });
});

test('a list whose removal was lost leaves the screen when its handle passes to another', () => {
  const hud = createHud();
  hud.open({ id: 'old' });
  hud.miss(() => hud.api.Destroy('old'));
  hud.open({ id: 'new' });
  expect([hud.lists().map(({ id }) => id), hud.client.api.GetLists()]).toEqual([['new'], ['new']]);
});
