import { expect, test } from 'vitest';
import { bare } from './bare';

const HOLDER = `exports('Hold', function(fn)
  ref = rawget(fn, '__cfx_functionReference')
  DuplicateFunctionReference(ref)
end)
function invoke(...) return msgpack.unpack(Citizen.InvokeFunctionReference(ref, msgpack.pack_args(...))) end`;

async function holding(lua: string) {
  const sim = await bare({ holder: { serverLua: HOLDER }, maker: { serverLua: `exports.holder:Hold(${lua})` } });
  sim.lua('holder', 'collectgarbage()');
  return sim;
}

test('a counted reference works until its last holder deletes it', async () => {
  const sim = await holding('function(n) return n * 2 end');
  expect(sim.lua('holder', 'return invoke(4)')).toEqual([8]);
  sim.lua('holder', 'DeleteFunctionReference(ref)');
  expect(sim.lua('holder', 'return invoke(4)')).toBeNull();
  expect(sim.console).toEqual([expect.stringContaining('Invalid ref call attempt')]);
});

test('a reference outlives its holder, and JavaScript can release it', async () => {
  const sim = await holding("function() return 'alive' end");
  const ref = sim.lua('holder', 'return ref');
  sim.restart('holder');
  expect(sim.lua('holder', 'ref = ... return invoke()', ref)).toEqual(['alive']);
  sim.js('holder', 'DeleteFunctionReference(args[0])', ref);
  expect(sim.lua('holder', 'return invoke()')).toBeNull();
});

test('a reference dies with its maker, and a restart does not revive it', async () => {
  const sim = await holding('function() end');
  const ref = sim.lua('holder', 'return ref');
  sim.restart('maker');
  expect(() => sim.lua('holder', 'ref = ... invoke()', ref)).toThrow(
    'Execution of function reference in script host failed',
  );
});

test('a callee that throws gives packed nil, and its error is printed with file and line', async () => {
  const sim = await holding("function() error('boom') end");
  expect(sim.lua('holder', 'return invoke()')).toBeNull();
  expect(sim.errors).toEqual(['[maker] @maker/server.lua:1: boom']);
});

test('a callee that waits is not waited for, and its later error is still printed', async () => {
  const sim = await holding("function() Wait(100) error('late') end");
  expect(sim.lua('holder', 'return next(invoke()[1])')).toBe('__cfx_async_retval');
  sim.advance(100);
  expect(sim.errors).toEqual(['[maker] @maker/server.lua:1: late']);
});

test('a JavaScript exception reaches Lua as the error nil', async () => {
  const sim = await bare({ js: { serverJs: "exports('Get', () => () => {\n throw new Error('boom'); });" }, lua: {} });
  expect(sim.lua('lua', 'local ok, problem = pcall(exports.js:Get()) return { ok, type(problem) }')).toEqual([
    false,
    'nil',
  ]);
  expect(sim.errors[0]).toMatch(/Error: boom\n {2}at @js\/server.js:2/);
});

test('a Lua function that waits gives JavaScript a promise, and makes Lua wait', async () => {
  const sim = await bare({
    slow: { serverLua: "exports('Get', function() Wait(100) return 7 end)" },
    js: { serverJs: "exports.slow.Get().then((n) => console.log('js', n));" },
    lua: { serverLua: "CreateThread(function() print('lua', exports.slow:Get()) end)" },
  });
  sim.advance(50);
  expect(sim.console).toEqual([]);
  sim.advance(150);
  expect(sim.console.toSorted()).toEqual(['js 7', 'lua\t7']);
});

test('Lua waits for an async JavaScript function, and gets its rejection', async () => {
  const sim = await bare({
    js: { serverJs: "exports('Get', async (ok) => { if (!ok) throw new Error('no'); return 7; });" },
    lua: { serverLua: 'print(exports.js:Get(true)) print(pcall(function() exports.js:Get(false) end))' },
  });
  sim.advance(200);
  expect(sim.console).toEqual(['7', expect.stringMatching(/^false.*export `Get`.*no$/)]);
  expect(sim.errors).toEqual([]);
});

test.each([
  [false, 'caller'],
  [true, 'callee'],
])('with invokerBug %s, JavaScript is told that %s called; Lua is always right', async (invokerBug, told) => {
  const callee = {
    serverJs: "exports('Js', () => GetInvokingResource());",
    serverLua: "exports('Lua', function() return GetInvokingResource() end)",
  };
  const sim = await bare({ callee, caller: {} }, { invokerBug });
  expect(sim.lua('caller', 'return { exports.callee:Js(), exports.callee:Lua() }')).toEqual([told, 'caller']);
});

test('endless recursion between resources ends in an error, and both go on working', async () => {
  const sim = await bare({
    a: { serverLua: "exports('Go', function() exports.b:Go() end) exports('Ping', function() return 1 end)" },
    b: { serverJs: "exports('Go', () => exports.a.Go());" },
  });
  expect(() => sim.js('b', 'exports.a.Go()')).toThrow('export Go');
  expect(sim.errors[0]).toContain('without end');
  expect(sim.js('b', 'return exports.a.Ping()')).toBe(1);
});
