import { describe, expect, test } from 'vitest';
import { bare } from './bare';

describe('syntax', () => {
  test.each([
    ['local n = 2 n *= 1 + 2 return n', 6],
    ['local n = 10 n -= 1 n /= 3 n ^= 2 return n', 9],
    ['local n = 1 n <<= 4 n |= 1 n &= 0xff n >>= 1 return n', 8],
    ['local t = { a = { 1 } } t.a[#t.a] += -2 return t.a[1]', -1],
    ['local n = 0 if true then n += 1 else n += 2 end return n', 1],
    ['local n = 1 n += (function() local m = 1 m += 1 return m end)()\nreturn n', 3],
    ["local n = 1 n += #('ab'):rep(2) -- n += 5\n return n", 5],
    ['local n = 1 n += 1e+1\n + 0x1p-1 return n', 11.5],
    ['local t, i = { 0, 0 }, 0 local function up() i += 1 return i end t[up()] += 5 return { i, t }', [1, [5, 0]]],
    ['local t = { n = 1 } local function get() return t end get().n += 1 return t.n', 2],
    [
      "local n = 0 n += 1 return { \"a += `b`\", [==[ ]] c?.d /* e */]==], '\\' += ' }",
      ['a += `b`', ' ]] c?.d /* e */', "' += "],
    ],
    ['return { `adder`, `ADDER` == GetHashKey("adder"), 0-`adder` }', [-1216765807, true, 1216765807]],
    ["local t = { a = { b = 1 } } return { t?.a?.b, t.x?.y?['z'] == nil, t?['a'].b }", [1, true, 1]],
    ['local t = { f = function() n = 1 end }\ntostring(1)\nt?.f() return n', 1],
    ['local t = { n = 1 } t.n += t.x?.y or 4 return t.n', 5],
    ['local a, b in { a = 1, b = 2 } for _, v in ipairs({ 3 }) do a += v end return { a, b }', [4, 2]],
    ['return { .a, .b = 2 } /* a comment */', { a: true, b: 2 }],
    ["return load('local n = 1 n += 1 return n')()", 2],
  ])('%s', async (code, expected) => {
    expect((await bare({ a: {} })).lua('a', code)).toEqual(expected);
  });

  test('errors name the line that the author wrote', async () => {
    const sim = await bare({
      run: { serverLua: 'local n = 1\n/* two\nlines */ n += 1 +\n 2\nn += nil' },
      parse: { serverLua: 'local n = 1\nn += 1\nif n then\nelse else end' },
      js: { serverJs: '1;\nlet let = ;' },
    });
    expect(sim.errors).toEqual([
      expect.stringContaining('@run/server.lua:5: attempt to perform arithmetic'),
      "[parse] @parse/server.lua:4: 'end' expected (to close 'if' at line 3) near 'else'",
      expect.stringContaining('@js/server.js:2'),
    ]);
  });
});

describe('files', () => {
  const script = "local n = 1 -- café\nn += 1\ntext = 'é€' .. n\nprint(text)\n";
  const windows1252 = (source: string) => Buffer.from(source.replace('€', '\x80'), 'latin1');
  const start = async (save: (source: string) => Buffer) => {
    const sim = await bare();
    sim.start('a', { files: { 'fxmanifest.lua': save("-- é\nserver_script 's.lua'\n"), 's.lua': save(script) } });
    return sim;
  };

  test.each([
    ['a byte-order mark', (source: string) => Buffer.from(`\ufeff${source}`), 6],
    ['CRLF', (source: string) => Buffer.from(source.replaceAll('\n', '\r\n')), 6],
    ['Windows-1252', windows1252, 3],
  ])('with %s load, and keep their bytes', async (_, save, bytes) => {
    const sim = await start(save);
    expect([sim.console, sim.lua('a', 'return #text')]).toEqual([['é€2'], bytes]);
  });

  test('in UTF-16 are refused by name', async () => {
    await expect(start((source) => Buffer.from(`\ufeff${source}`, 'utf16le'))).rejects.toThrow(
      '@a/fxmanifest.lua:1: the file is UTF-16',
    );
  });
});

describe('vectors', () => {
  test.each([
    ['type(vec(1, 2, 3)) .. type(vec2(1, 2)) .. type({})', 'vector3vector2table'],
    ['#(vector3(4, 6, 1) - vector3(1, 2, 1))', 5],
    ['-(2 * vec3(1, 2, 3) + 1) / 2 == vec3(-1.5, -2.5, -3.5)', true],
    ['vector4(1, 2, 3, 4).xyz == vector3(vector2(1, 2), 3)', true],
    ['{ table.unpack(vec3(1, 2, 3)) }', [1, 2, 3]],
    ['vec3(0.1, 0, 0).x', Math.fround(0.1)],
    ['json.decode(json.encode(vec2(1, 2)))', { x: 1, y: 2 }],
    ['(pcall(function() vec3(1, 2, 3).x = 5 end))', false],
    ['(pcall(function() return vec3(1, 2, 3) + vec2(1, 2) end))', false],
  ])('%s', async (expression, expected) => {
    expect((await bare({ a: {} })).lua('a', `return ${expression}`)).toEqual(expected);
  });
});

describe('an endless loop', () => {
  test.each([
    'while true do end',
    'while true do pcall(function() while true do end end) end',
    'while true do GetGameTimer() end',
  ])('%s ends with its place, and the resource goes on', async (loop) => {
    const serverLua = `CreateThread(function()\n${loop}\nend)\nSetTimeout(60, function() print('on') end)`;
    const sim = await bare({ a: { serverLua } }, { stallMs: 200 });
    sim.advance(100);
    expect(sim.errors).toHaveLength(1);
    expect(sim.errors[0]).toContain('endless loop');
    expect(sim.errors[0]).toContain('@a/server.lua:2');
    expect(sim.console.at(-1)).toBe('on');
  });

  test('in a manifest is thrown', async () => {
    await expect(bare({ a: { manifest: 'while true do end' } }, { stallMs: 200 })).rejects.toThrow('endless loop');
  });
});
