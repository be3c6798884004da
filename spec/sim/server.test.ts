import { describe, expect, test } from 'vitest';
import { bare } from './bare';

test.each([
  [undefined, ['a', 'b js', 'b lua', 'c']],
  ['newest', ['a', 'c', 'b lua', 'b js']],
] as const)('with the listener order %s, an event reaches %j', async (listenerOrder, heard) => {
  const lua = (name: string) => `AddEventHandler('go', function() print('${name}') end)`;
  const b = { serverJs: "on('go', () => console.log('b js'))", serverLua: lua('b lua') };
  const sim = await bare({ a: {}, b, c: { serverLua: lua('c') } }, { listenerOrder });
  sim.lua('a', lua('a'));
  sim.emit('go');
  expect(sim.console).toEqual(heard);
});

test.each([
  [false, ['one', 'two']],
  [true, []],
])("with enhanced: %s, a player's command prints %j in their chat", async (enhanced, chat) => {
  const serverLua = "RegisterCommand('say', function() print('one\\ntwo') Wait(0) print('late') end)";
  const sim = await bare({ a: { serverLua } }, { enhanced });
  const [player, other] = [sim.join(), sim.join()];
  player.command('say');
  sim.advance(50);
  expect([player.chat, other.chat, sim.console]).toEqual([chat, [], ['one', 'two', 'late']]);
});

describe('OneSync', () => {
  const WHERE = 'local ped = GetPlayerPed(1) return { ped ~= 0, GetEntityCoords(ped).x }';

  test("is on, and the server's position of a player can trail the game's", async () => {
    const sim = await bare({ a: {} });
    const player = sim.join();
    player.coords = { x: 9, y: 0, z: 0 };
    player.serverCoords = { x: 4, y: 0, z: 0 };
    expect([sim.lua('a', "return GetConvar('onesync', '')"), sim.lua('a', WHERE)]).toEqual(['on', [true, 4]]);
    expect(player.lua('a', WHERE)).toEqual([true, 9]);
  });

  test('without it, clients get no state bags and the server knows no positions', async () => {
    const sim = await bare({ a: { serverLua: 'GlobalState.alarm = 1' } }, { convars: { onesync: 'off' } });
    const player = sim.join();
    player.coords = { x: 9, y: 0, z: 0 };
    expect([sim.globalState('alarm'), player.lua('a', 'return GlobalState.alarm')]).toEqual([1, null]);
    expect(sim.lua('a', WHERE)).toEqual([false, 0]);
    expect(() => sim.start('b', { manifest: "dependency '/onesync'" })).toThrow('b needs OneSync');
  });

  test('a value over 128 KiB is not sent, in silence', async () => {
    const sim = await bare({ a: {} });
    const player = sim.join();
    sim.lua('a', "GlobalState.plan = ('x'):rep(131000) GlobalState.plan = ('x'):rep(131100)");
    const size = 'return #GlobalState.plan';
    expect([sim.lua('a', size), player.lua('a', size), sim.console]).toEqual([131_100, 131_000, []]);
  });

  test("a game replicates entities' bags, and Player(-1) is its own", async () => {
    const sim = await bare({ a: {} });
    sim.join().lua('a', "Entity(7).state:set('open', 1, true) Player(-1).state:set('busy', 2, true)");
    expect(sim.lua('a', 'return { Entity(7).state.open, Player(1).state.busy }')).toEqual([1, 2]);
  });
});

test('the server warns of an event from 1 MB, once in 5 s', async () => {
  const sim = await bare({ a: {} });
  const send = (size: number) => sim.js('a', "emitNet('big', -1, 'x'.repeat(args[0] - 6))", size);
  for (const size of [999_999, 1_000_000, 1_000_001]) send(size);
  sim.advance(5000);
  send(1_000_002);
  expect(sim.console).toEqual([1_000_000, 1_000_002].map((size) => `Warning: sending large event big (${size} bytes)`));
});

test('a pattern whose folder is missing prints a warning, and one that only matches nothing does not', async () => {
  const sim = await bare();
  const manifest = "server_scripts { 'dist/*.js', 'src/*.js', '*.js' } files { 'src/**/*.css', 'web/a/**' }";
  sim.start('a', { files: { 'fxmanifest.lua': manifest, 'src/notes.txt': '' } });
  expect(sim.console).toEqual([
    '^3Warning: could not find server_script `dist/*.js` of a^7',
    '^3Warning: could not find file `web/a/**` of a^7',
  ]);
});

describe('an older build', () => {
  test('refuses a resource that asks for a newer one, and lacks newer natives', async () => {
    const sim = await bare({ a: { manifest: "dependency '/server:8978'" } }, { build: 8978 });
    expect(() => sim.start('b', { manifest: "dependency '/server:8979'" })).toThrow('b needs server build 8979');
    expect([sim.state('a'), sim.state('b')]).toEqual(['started', 'stopped']);
    expect(sim.lua('a', 'return GetConvarBool == nil')).toBe(true);
  });

  test.each([
    [8977, [true, 0]],
    [8978, [false, expect.any(Number)]],
  ])('on build %i, calling a dead reference gives %j', async (build, result) => {
    const sim = await bare({ a: { serverLua: "exports('get', function() return print end)" }, b: {} }, { build });
    sim.lua('b', 'kept = exports.a:get()');
    sim.stop('a');
    const call = "local ok, got = pcall(Citizen.InvokeFunctionReference, kept.__cfx_functionReference, '\\x90')";
    expect(sim.lua('b', `${call} return { ok, #got }`)).toEqual(result);
  });
});

describe('beside a provider', () => {
  test('restarting the real resource stops it and starts nothing', async () => {
    const sim = await bare({ lib: { serverLua: "print('real')" }, ours: { manifest: "provide 'lib'" } });
    sim.command('restart lib');
    expect([sim.console, sim.manifest('lib').name]).toEqual([['real'], 'ours']);
  });

  test('its files are read by the provided name, and in the game only those that are downloaded', async () => {
    const sim = await bare({ a: {} });
    sim.start('ours', {
      files: { 'fxmanifest.lua': "provide 'lib' file 'open.txt'", 'open.txt': 'o', 'own.txt': 's' },
    });
    const read = "return { LoadResourceFile('lib', 'open.txt'), LoadResourceFile('lib', 'own.txt') }";
    expect([sim.lua('a', read), sim.join().lua('a', read)]).toEqual([['o', 's'], ['o']]);
  });
});

test("a handler's arguments are named as it names them", async () => {
  const sim = await bare({
    a: {
      serverLua: "RegisterNetEvent('lua', function(vault, bags, ...) local other end)",
      serverJs: "onNet('js', async (vault, { a, b }, bags = 2, ...rest) => {}); onNet('short', x => f(x, 1))",
    },
  });
  expect(['lua', 'js', 'short', 'none'].map((event) => sim.parameters('a', event))).toEqual([
    ['vault', 'bags', '...'],
    ['vault', 'value', 'bags', '...'],
    ['x'],
    [],
  ]);
});

test('no Lua can run a command, and none can write JavaScript', async () => {
  const sim = await bare({ a: { manifest: 'found(tostring(os.execute or io.popen or package.loadlib))' } });
  const found = "return tostring(require('os').execute or require('io').popen or package.loadlib)";
  expect([sim.manifest('a').values('found')[0], sim.lua('a', found), sim.join().lua('a', found)]).toEqual([
    'nil',
    'nil',
    'nil',
  ]);
  expect(sim.lua('a', "return { SaveResourceFile('a', 'x.js', '1'), SaveResourceFile('a', 'x.json', '1') }")).toEqual([
    false,
    1,
  ]);
});

test('a raw listener gets the packed payload, once its resource listens', async () => {
  const sim = await bare({ a: { serverJs: "addRawEventListener('go', (data) => console.log([...data].join()))" } });
  sim.emit('go', 6);
  sim.js('a', "RegisterResourceAsEventHandler('go')");
  sim.emit('go', 7);
  expect(sim.console).toEqual(['145,7']);
});
