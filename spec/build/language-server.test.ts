// The annotations, the examples and the manual's Lua, in the real Lua language server.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, ROOT } from '../cli/folders';

const PROGRAM = 'lua-language-server';
const isInstalled = spawnSync(PROGRAM, ['--version']).status === 0;
if (!isInstalled)
  console.warn(`Skipped: ${PROGRAM} is not on the PATH. .ci/run installs it where there is micromamba.`);

const RELEASE = join(ROOT, 'release/taskui');
const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

function filesIn(folder: string, extension: string): string[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : filesIn(path, extension);
    return path.endsWith(extension) ? [path] : [];
  });
}

/** Each block is a file, in which it keeps the line numbers of its page. */
function blocksOf(page: string): [string, string][] {
  const text = read(page);
  return Array.from(text.matchAll(/^ *```lua\n(.*?)^ *```/gms), ({ 1: code, index }) => {
    const line = text.slice(0, index).split('\n').length;
    return [`${page}.${line}.lua`, '\n'.repeat(line) + code];
  });
}

/** What an author has from FiveM's own annotations, as far as ours lean on it. */
const FIVEM = `---@meta
---@class vector3
---@field x number
---@field y number
---@field z number
---@operator sub(vector3): vector3
---@operator add(vector3): vector3
---@operator len: number
---@class vector4: vector3
---@field w number
---@return vector3
function vector3(x, y, z) end
---@return vector4
function vector4(x, y, z, w) end
vec3, vec4, exports = vector3, vector4, {}`;

/** Every warning, as `file:line code: message`. */
function check(files: Record<string, string>, settings: object = {}): string[] {
  // luacheck knows the natives, and checks the names of globals.
  const luarc = { 'runtime.version': 'Lua 5.4', 'diagnostics.disable': ['undefined-global'], ...settings };
  const folder = folderWith({ ...files, 'fivem.lua': FIVEM, '.luarc.json': JSON.stringify(luarc) });
  const output = folderWith();
  const paths = { check: folder, check_out_path: join(output, 'found.json'), logpath: output, metapath: output };
  spawnSync(PROGRAM, [...Object.entries(paths).map(([name, path]) => `--${name}=${path}`), '--checklevel=Warning']);
  type Found = { code: string; message: string; range: { start: { line: number } } };
  return Object.entries<Found[]>(JSON.parse(readFileSync(paths.check_out_path, 'utf8'))).flatMap(([url, found]) => {
    const file = relative(folder, fileURLToPath(url));
    return found.map(({ code, message, range }) => `${file}:${range.start.line + 1} ${code}: ${message}`);
  });
}

const MISTAKES = [
  ["TaskUI.SetStatus('job', 'door', 'done')", 'param-type-mismatch'],
  ["TaskUI.SetStatsu('job', 'door', 'complete')", 'undefined-field'],
  ["TaskUI.AddTime('job')", 'missing-parameter'],
  ["TaskUI.Create { maxTime = 'long' }", 'assign-type-mismatch'],
  ["TaskUI.AddTask('job', { text = 'No id' })", 'missing-fields'],
  [
    "TaskUI.Create { objectives = { { id = 'door', counter = { current = 1, style = 'ring' } } } }",
    'assign-type-mismatch',
  ],
  ["local list = TaskUI.Get('job') print(list.title)", 'need-check-nil'],
  ["exports.taskui:SetTime('job', {})", 'param-type-mismatch'],
  ['exports.cc_lib:GetLib().TaskUI.Destroy(true)', 'param-type-mismatch'],
  ["exports.cc_lib:TaskUI_Show('job', true)", 'param-type-mismatch'],
  ["TaskUI.UpdateTask('job', 'door', { need = 'some' })", 'assign-type-mismatch'],
  ["TaskUI.Complete('job', 'Well done')", 'param-type-mismatch'],
];

const BRANCHING = `TaskUI.Create {
  autoComplete = false, data = { stage = 1, loud = false }, summary = { { label = 'Take', value = 4 } },
  objectives = { { id = 'bags', counter = { goal = 5 }, need = 'all', critical = 'Seen', hidden = true, blip = false } },
  onTaskStart = function(id, task) TaskUI.UpdateTask(id, task, { timeLimit = 30, critical = false }) end,
  onStatusChange = function(id, task, status)
    if status == 'failed' then TaskUI.RemoveTask(id, task) else TaskUI.SetTasks(id, { { id = 1, need = 2 } }) end
    TaskUI.AddTask(id, { id = 2, counter = { current = 1 } }, { before = 1 })
    TaskUI.Complete(id, { { 'Take', '$4' }, { 'Bags', 5 } })
  end,
}`;

const AS_TYPED = `TaskUI.Define('mine', {
  only = 'miner', reward = 500, startOn = vector4(1, 2, 3, 90), oncePer = 600, takes = 'permit', crew = { roles = { 'driver' } },
  sites = { north = { start = vector4(1, 2, 3, 90) } }, canStart = function(player) return player > 0 end,
  onStep = function(_, _, _, goods) print(goods.items and goods.items.ore) end,
  objectives = {
    { id = 'rock', blip = 67, places = { pit = { coords = vector3(1, 2, 3) } }, gives = { items = { gem = { chance = 5 } } },
      interact = { seconds = 6, anim = 'mine', minigame = { export = 'ox_lib:skillCheck', args = { 'easy' } } } },
    { oneOf = { { id = 'car', entity = { vehicle = 'sultan', at = vector4(1, 2, 3, 90) }, alert = { job = 'police' } } } },
  },
})`;

function expectMistakesFound(files: Record<string, string>, settings?: object) {
  const found = check({ ...files, 'mistakes.lua': MISTAKES.map(([code]) => code).join('\n') }, settings);
  expect(new Set(found.map((line) => line.split(': ')[0]))).toEqual(
    new Set(MISTAKES.map(([, code], index) => `mistakes.lua:${index + 1} ${code}`)),
  );
}

describe.skipIf(!isInstalled)('the Lua language server', { timeout: 180_000 }, () => {
  test('finds nothing in the annotations, the examples and the manual', () => {
    const examples = filesIn('examples', '.lua').map((path) => [path, read(path)]);
    const samples = ['README.md', ...filesIn('docs', '.md'), ...filesIn('examples', '.md')].flatMap(blocksOf);
    expect(Math.min(examples.length, samples.length)).toBeGreaterThan(5);
    const types = read('release/taskui/lua-shims/types.lua');
    expect(
      check({
        'types.lua': types,
        'branching.lua': BRANCHING,
        'as-typed.lua': AS_TYPED,
        ...Object.fromEntries([...examples, ...samples]),
      }),
    ).toEqual([]);
  });

  test('finds each planted mistake, with lua-shims as a library', () => {
    expectMistakesFound({}, { 'workspace.library': [join(RELEASE, 'lua-shims')] });
  });

  test('finds the same in a workspace that holds both copies of the annotations', () => {
    const copies = ['lua-shims/types.lua', 'editor/library/taskui.lua'];
    expectMistakesFound(Object.fromEntries(copies.map((path) => [path, read(`release/taskui/${path}`)])));
  });

  // Only an editor's session looks for addons, so this test is a small editor.
  test('takes the folder `editor` of the release as an addon', async () => {
    const text = "TaskUI.AddTime('job')";
    const luarc = { 'workspace.userThirdParty': [RELEASE], 'workspace.checkThirdParty': 'ApplyInMemory' };
    const [folder, logs] = [folderWith({ 'a.lua': text, '.luarc.json': JSON.stringify(luarc) }), folderWith()];
    const server = spawn(PROGRAM, [`--logpath=${logs}`, `--metapath=${logs}`]);
    const exited = once(server, 'exit');
    onTestFinished(async () => {
      server.kill();
      await exited;
    });
    let received = '';
    server.stdout.on('data', (output) => {
      received += output;
    });
    const receives = (part: string) => vi.waitFor(() => expect(received).toContain(part), { timeout: 60_000 });
    const send = (message: object) => {
      const body = JSON.stringify({ jsonrpc: '2.0', ...message });
      server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    };

    send({ id: 1, method: 'initialize', params: { rootUri: pathToFileURL(folder), capabilities: {} } });
    await receives('"capabilities"');
    send({ method: 'initialized', params: {} });
    const textDocument = { uri: pathToFileURL(join(folder, 'a.lua')), languageId: 'lua', version: 1, text };
    send({ method: 'textDocument/didOpen', params: { textDocument } });
    await receives('missing-parameter');
  });
});
