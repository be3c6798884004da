// A script's own fields stay its own.
import { describe, expect, test } from 'vitest';
import { CALLBACK_FIELDS, type Field, LIST_FIELDS, TASK_FIELDS } from '../../js/shared/api/fields';
import { ALL_WAYS, CC_LIB_WAYS, callerOf, startServer, WAYS } from '../support/server';

const BARE = { id: 'a', text: '', status: 'pending' };
const made = (fields: string) =>
  `api.Get(api.Create { id = 'job', objectives = { { id = 'a', ${fields} } } }).objectives[1]`;
const containing = (...parts: string[]) => parts.map((part) => expect.stringContaining(part));
/** Lua's order of a table's fields is not fixed. */
const sorted = (lines: string[]) => [...lines].sort();

test('each release has the fields that it was published with', () => {
  const rows = Object.entries<Field>({ ...TASK_FIELDS, ...LIST_FIELDS, ...CALLBACK_FIELDS });
  const of = (release: string) => rows.flatMap(([name, { since }]) => (since === release ? name : [])).join(' ');
  expect(['1.0', '1.1', '1.3'].map(of)).toEqual([
    'text status description optional coords title position accent autoClose persist publish onTimerEnd onTaskTimerEnd onComplete',
    'arriveWithin trustClient failOnTimeout onFail',
    'requires takes gives alert canStep onStep',
  ]);
});

describe.each(ALL_WAYS)('through %s', (way) => {
  test.each([
    ['1', {}],
    ['1.1', { trustClient: true }],
    ['1.2.0', { trustClient: true, radius: 5 }],
    ['1.3', { trustClient: true, radius: 5, requires: { cash: 1 } }],
  ])('a caller that names %s has its fields, and is told how to get the others', async (named, has) => {
    const { sim, ask } = await startServer({ way, named });
    expect(ask(made('trustClient = true, radius = 5, requires = { cash = 1 }'))).toEqual({ ...BARE, ...has });
    const unknown = Object.entries({ radius: '1.2', requires: '1.3', trustClient: '1.1' })
      .filter(([name]) => !(name in has))
      .map(([name, release]) => `${name} is not a known field and is ignored: it needs taskui_version '${release}'`);
    expect(sorted(sim.console)).toEqual(containing(...unknown));
  });

  test('a function under a field that the caller lacks is let go, and one that it has is kept', async () => {
    const { sim, run, ask } = await startServer({ way, named: '1.1' });
    run(`alive = setmetatable({}, { __mode = 'k' })
      local data = { id = 'job' }
      for _, name in ipairs { 'onStep', 'onFail' } do
        data[name] = function() calls[1] = name end
        alive[data[name]] = name
      end
      api.Create(data)`);
    for (const resource of ['taskui', 'depot']) sim.lua(resource, 'collectgarbage() collectgarbage()');
    expect(run('local names = {} for _, name in pairs(alive) do names[#names + 1] = name end return names')).toEqual([
      'onFail',
    ]);
    expect(ask("api.Fail('job') and calls")).toEqual(['onFail']);
  });

  test('a restart with another manifest gives other fields', async () => {
    const { sim, ask } = await startServer({ way, named: '1.1' });
    expect(ask(made('radius = 5'))).toEqual(BARE);
    sim.stop('depot');
    sim.start('depot', callerOf(way, '1.2'));
    expect(ask(made('radius = 5'))).toEqual({ ...BARE, radius: 5 });
  });

  test('a caller that names no version has the fields of 1.3, except by the names of cc_lib', async () => {
    const { ask } = await startServer({ way, named: null });
    const has = CC_LIB_WAYS.includes(way) ? {} : { requires: { cash: 1 } };
    expect(ask(made('requires = { cash = 1 }'))).toEqual({ ...BARE, ...has });
  });
});

describe.each(CC_LIB_WAYS)('with no version, through %s', (way) => {
  const start = () => startServer({ way, named: null });

  test.each(['need = 5000', 'netId = 77', 'radius = -1', 'timeLimit = 1e9', "role = ('x'):rep(200)", 'entity = 1.5'])(
    '%s is ignored, and takes no effect',
    async (field) => {
      const { sim, ask } = await start();
      expect(ask(made(field))).toEqual(BARE);
      expect(sim.console).toEqual(containing(`objectives[1].${field.split(' ')[0]} is ignored: it must`));
    },
  );

  test('a number in entity under which nothing appears is ignored, and fails no objective', async () => {
    const { sim, ask } = await start();
    ask(made('entity = 4242'));
    ask("api.AddTask('job', { id = 'b' }) and api.UpdateTask('job', 'b', { entity = 4243 })");
    sim.advance(12_000);
    expect(ask("api.Get('job').objectives")).toEqual([BARE, { ...BARE, id: 'b' }]);
    expect(sim.console).toEqual(containing('entity takes effect', 'entity of objective "a" is ignored'));
  });

  test('fields that cannot be used together, or with the list as it is, are ignored', async () => {
    const { sim, ask } = await start();
    expect(ask(made('stayFor = 5, timeLimit = 60'))).toMatchObject({ timeLimit: 60 });
    expect(ask("api.Get('job').objectives[1].stayFor")).toBeNull();
    const changes = `{ api.AddTask('job', { id = 'b', netId = 77, stayFor = 5 }, { before = 'dawn' }),
      api.UpdateTask('job', 'b', { text = 'Wait', timeLimit = 9, netId = 78 }), api.Get('job').objectives[2] }`;
    expect(ask(changes)).toEqual([true, true, { ...BARE, id: 'b', text: 'Wait', stayFor: 5 }]);
    expect(sim.console.filter((line) => line.startsWith('^1'))).toEqual([]);
  });

  test('a mistake in a field of cc_lib is refused all the same', async () => {
    const { sim, ask } = await start();
    expect(ask('api.Create { objectives = { { id = 1, netId = 77, hidden = true }, { id = 1 } } }')).toBeNull();
    expect(sim.console).toEqual(containing('objectives[2].id must be unique'));
  });

  test('the first field that takes effect is named once, with the line that turns it off', async () => {
    const { sim, ask } = await start();
    ask(made('hidden = false, kill = 0'));
    ask("api.Update('absent', { bucket = 5 })");
    expect(sim.console).toEqual([]);
    expect(ask(made('radius = 5'))).toMatchObject({ radius: 5 });
    ask("api.Update('job', { bucket = 5 })");
    expect(sim.console).toEqual([
      expect.stringMatching(/Create: objectives\[1\]\.radius takes effect.*taskui_version '1\.1'/),
    ]);
  });

  test('a function that cc_lib never had still refuses', async () => {
    const { ask } = await start();
    ask('open()');
    expect(ask("api.SetTasks('run', { { id = 1, need = 5000 } })")).toBe(false);
  });
});

test.each(["interact = { label = 'Open' }", "entity = 'door'", "entity = { ped = 'guard' }"])(
  '%s is a value of the wrong type to a caller of 1.2, as it was',
  async (field) => {
    const { sim, ask } = await startServer({ named: '1.2' });
    expect(ask(made(field))).toEqual(BARE);
    expect(sim.console).toEqual([expect.stringMatching(/is ignored: it must be .*needs taskui_version '1\.3'/)]);
  },
);

test("a caller of 1.1 keeps its own third argument of Show, and one of 1.2 its reward's own fields", async () => {
  const old = await startServer({ named: '1.1' });
  old.join();
  expect(old.ask("api.Show(open(), 1, { watch = true }) and #api.GetMembers('run')")).toBe(1);
  const { ask } = await startServer({ named: '1.2' });
  expect(ask("api.SetReward(open(), { cash = 5, items = { 'gold' } }) and api.Get('run').reward")).toEqual({ cash: 5 });
});

test('a slip is not taken for a field that the caller lacks', async () => {
  const { sim, ask } = await startServer({ named: '1.1' });
  ask(made('radios = 5'));
  expect(sim.console).toEqual([expect.not.stringContaining('radius')]);
});

test.each([
  ['GetLib', null, { radius: 5 }],
  ['cc_lib exports', '1.1', {}],
  ['taskui exports', '1.1', {}],
  ['include', '1.2', { radius: 5 }],
  ['include', null, { radius: 5, interact: { seconds: 2 } }],
  ['cc_lib include', null, { radius: 5 }],
] as const)('on a client, through %s with the version %s', async (way, named, has) => {
  const { sim, join } = await startServer();
  sim.start('shop', { clientLua: WAYS[way], manifest: callerOf(way, named).manifest.replace('server_', 'client_') });
  expect(join().lua('shop', `return ${made('radius = 5, interact = { seconds = 2 }')}`)).toEqual({ ...BARE, ...has });
});

test('a JavaScript caller, and so the SDK, has the fields of its version', async () => {
  const { sim, ask } = await startServer();
  const serverJs = "exports.taskui.Create({ id: 'job', objectives: [{ id: 'a', radius: 5 }] })";
  sim.start('shop', { manifest: "taskui_version '1.1'", serverJs });
  expect(ask("api.Get('job').objectives[1]")).toEqual(BARE);
});
