import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bare } from './bare';

async function bridge() {
  const sim = await bare({
    js: { serverJs: `exports('Keep', (...args) => { globalThis.got = args; }); exports('Echo', (v) => v);` },
    lua: {
      serverLua: `exports('Keep', function(...) got = table.pack(...) end) exports('Echo', function(v) return v end)`,
    },
  });
  return {
    sim,
    inJs(lua: string, check = 'got[0]') {
      sim.lua('lua', `exports.js:Keep(${lua})`);
      return sim.js('js', `return ${check}`);
    },
    inLua(js: string, check = 'got[1]') {
      sim.js('js', `exports.lua.Keep(${js})`);
      return sim.lua('lua', `return ${check}`);
    },
  };
}

describe('from Lua to JavaScript', () => {
  test.each([
    ['{}', []],
    ['{ counter = {} }', { counter: [] }],
    ["{ 'a', nil, 'c' }", { 1: 'a', 3: 'c' }],
    ["{ [0] = 'a', 'b' }", { 0: 'a', 1: 'b' }],
    ["{ 'a', b = 2 }", { 1: 'a', b: 2 }],
    ['setmetatable({ own = 1 }, { __index = { hidden = 2 } })', { own: 1 }],
    ['{ 0/0, math.huge }', [Number.NaN, Number.POSITIVE_INFINITY]],
    ["'Küche 金庫 🚔'", 'Küche 金庫 🚔'],
  ])('%s', async (lua, expected) => {
    expect((await bridge()).inJs(lua)).toEqual(expected);
  });

  test('nil between arguments is null', async () => {
    expect((await bridge()).inJs('1, nil, 3', 'got')).toEqual([1, null, 3]);
  });

  test('a Windows-1252 letter swallows what follows it', async () => {
    expect((await bridge()).inJs(String.raw`'caf\xe9 noir'`)).toMatch(/^caf[^é]oir$/);
  });

  test('the key __proto__ sets the prototype', async () => {
    const { inJs } = await bridge();
    expect(inJs('{ __proto__ = { a = 1 } }', '[got[0].a, Object.keys(got[0])]')).toEqual([1, []]);
  });

  test('a table 16 levels deep is lost', async () => {
    const { inJs } = await bridge();
    expect(inJs(`${'{'.repeat(20)}${'}'.repeat(20)}`, 'JSON.stringify(got[0])')).toBe(
      `${'['.repeat(15)}null${']'.repeat(15)}`,
    );
  });

  test.each([
    ['vector2(1, 2)', 20, [1, 2]],
    ['vector3(1, 2, 0.1)', 21, [1, 2, Math.fround(0.1)]],
    ['vector4(1, 2, 3, 4)', 22, [1, 2, 3, 4]],
    ['quat(4, 1, 2, 3)', 23, [1, 2, 3, 4]],
  ])('%s is a buffer and a type, and comes back whole', async (lua, type, floats) => {
    const { sim, inJs } = await bridge();
    expect(inJs(lua, '[got[0].type, [...new Float32Array(got[0].buffer.buffer)]]')).toEqual([type, floats]);
    expect(sim.lua('lua', `return exports.js:Echo(${lua}) == ${lua}`)).toBe(true);
  });

  test("values belong to the script's own context", async () => {
    const { inJs } = await bridge();
    expect(inJs('{ a = { 1 } }', '[got[0].constructor === Object, got[0].a instanceof Array]')).toEqual([true, true]);
  });
});

describe('from JavaScript to Lua', () => {
  test('undefined is nil', async () => {
    expect((await bridge()).inLua('undefined, 2', '{ got.n, got[1] == nil, got[2] }')).toEqual([2, true, 2]);
  });

  test.each(['new Map([[1, 2]])', 'new Set([1])', 'new Date()'])('%s is an empty table', async (js) => {
    expect((await bridge()).inLua(js)).toEqual([]);
  });

  test('an object with no prototype keeps its fields', async () => {
    expect((await bridge()).inLua('Object.assign(Object.create(null), { a: 1 })')).toEqual({ a: 1 });
  });

  test('arguments lose the nils at their end', async () => {
    expect((await bridge()).inLua('1, null, 3, null, undefined', 'got.n')).toBe(3);
  });

  test('a BigInt throws', async () => {
    const { inLua } = await bridge();
    expect(() => inLua('1n')).toThrow('error occurred while calling export Keep');
  });

  test('integers from 2^31 are floats', async () => {
    const { inLua } = await bridge();
    expect(inLua('2 ** 31 - 1, 2 ** 31, -(2 ** 31)', 'table.concat(got, " ")')).toBe(
      '2147483647 2147483648.0 -2147483648',
    );
  });

  test('a function is a callable table', async () => {
    const check = "{ type(got[1]), got[1](20), rawget(got[1], '__cfx_functionReference') }";
    expect((await bridge()).inLua('(n) => n + 1', check)).toEqual(['table', 21, expect.stringMatching(/^js:\d+:\d+$/)]);
  });
});

describe('within Lua', () => {
  test('every byte and every size survives', async () => {
    const { sim } = await bridge();
    const failures = sim.lua(
      'lua',
      `local bytes, failures = {}, {}
      for i = 0, 255 do bytes[#bytes + 1] = string.char(i) end
      local all = table.concat(bytes):rep(300)
      local values = { math.maxinteger, math.mininteger, 0.5 }
      for _, size in ipairs({ 0, 31, 32, 255, 256, 65535, 65536 }) do values[#values + 1] = all:sub(200, 199 + size) end
      for bit = 0, 62 do
        for _, n in ipairs({ 1 << bit, (1 << bit) - 1, -(1 << bit), -(1 << bit) - 1 }) do values[#values + 1] = n end
      end
      for i, value in ipairs(values) do
        if exports.lua:Echo(value) ~= value then failures[#failures + 1] = i end
      end
      return failures`,
    );
    expect(failures).toEqual([]);
  });

  test("the two codecs, and Lua's json, agree on any JSON value", async () => {
    const { sim } = await bridge();
    const leaf = fc.oneof(
      fc.integer(),
      fc.double({ noNaN: true, min: 1e-9, max: 1e300 }),
      fc.string({ unit: 'grapheme' }),
      fc.boolean(),
    );
    const key = fc.string().filter((name) => name !== '__proto__');
    const value = fc.array(fc.oneof(leaf, fc.dictionary(key, fc.array(leaf), { minKeys: 1, noNullPrototype: true })), {
      maxLength: 40,
      size: 'max',
    });
    fc.assert(
      fc.property(value, (sent) => {
        expect(sim.lua('lua', 'return exports.js:Echo(...)', sent)).toEqual(sent);
        expect(JSON.parse(sim.lua('lua', 'return json.encode(json.decode(...))', JSON.stringify(sent)))).toEqual(sent);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test('json.decode reads escapes, and gives nil for a mistake', async () => {
    const { sim } = await bridge();
    expect(sim.lua('lua', 'return json.decode(...)', String.raw` { "a" : "\u00e9\ud83d\ude94\n" } `)).toEqual({
      a: 'é🚔\n',
    });
    for (const broken of ['', '{"a":}', '[1,', '[1] x', '"open']) {
      expect(sim.lua('lua', 'return json.decode(...) == nil', broken)).toBe(true);
    }
  });
});
