// taskui beside a real cc_lib, and the include that gives a legacy heist both.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Sim } from '../../js/sim';
import { startServer } from '../support/server';

const REAL = (size: number) => `
  exports('Notify', function(a, b) return a .. b end)
  exports('TaskUI_Exists', function() return 'real' end)
  exports('GetLib', function()
    return { version = ${size}, Groups = { Size = function() return ${size} end }, TaskUI = { Exists = function() return 'real' end } }
  end)`;
const real = (size = 4) => ({ serverLua: REAL(size), clientLua: REAL(size) });

const HEIST = "cc = exports.cc_lib:GetLib() T = cc.TaskUI T.Create { id = 'job' }";
const heist = { manifest: "shared_script '@taskui/lua-shims/cc_lib.lua'", serverLua: HEIST, clientLua: HEIST };

/** As `install` leaves it on a server with a real cc_lib. */
const notProviding = {
  folder: 'release/taskui',
  files: { 'fxmanifest.lua': readFileSync('fxmanifest.lua', 'utf8').replace("provide 'cc_lib'", '') },
};

const SETTINGS = ['server', 'client'].flatMap((side) =>
  (['oldest', 'newest'] as const).map((order) => [side, order] as const),
);

describe.each(SETTINGS)('on the %s, with the %s listener first', (side, listenerOrder) => {
  async function withHeist(options: Parameters<typeof startServer>[0] = {}) {
    const { sim, join } = await startServer({ ...options, listenerOrder });
    sim.start('heist', heist);
    const player = join();
    const machine = side === 'server' ? sim : player;
    return {
      sim,
      ask: (expression: string, resource = 'heist') => machine.lua(resource, `return ${expression}`),
      printed: () => machine.console.filter((line) => line.includes('heist:')),
    };
  }
  const before = (sim: Sim) => sim.start('cc_lib', real());

  test("TaskUI is ours, and the rest is the real one's", async () => {
    const { sim, ask, printed } = await withHeist({ before });
    const ours = "T.Exists('job'), exports.cc_lib:TaskUI_Exists('job'), exports['cc_lib'].TaskUI_Exists(nil, 'job')";
    const theirs = "cc.Groups.Size(), exports.cc_lib:Notify('a', 'b'), rawget(exports.cc_lib.GetLib(), 'version')";
    expect(ask(`{ ${ours}, ${theirs} }`)).toEqual([true, true, true, 4, 'ab', 4]);
    sim.start('plain', { serverLua: '', clientLua: '' });
    sim.advance(100);
    const plain = "{ exports.cc_lib:GetLib().TaskUI.Exists('job'), exports.cc_lib:TaskUI_Exists('job') }";
    expect([ask(plain, 'plain'), ask('TaskUI == nil'), printed()]).toEqual([['real', 'real'], true, []]);
  });

  test('the table outlives a restart of taskui, and nobody is told to restart', async () => {
    const { sim, ask, printed } = await withHeist({ before });
    sim.restart('taskui');
    sim.advance(100);
    expect(ask("{ T.Create { id = 'next' }, T.Get('next').id, cc.Groups.Size() }")).toEqual(['next', 'next', 4]);
    expect([printed(), sim.console.filter((line) => line.includes('GetLib()'))]).toEqual([[], []]);
  });

  test('a module follows a real cc_lib that starts late, restarts and stops', async () => {
    const { sim, ask, printed } = await withHeist({ taskui: notProviding });
    sim.start('plain', { serverLua: 'exports.cc_lib:GetLib()', clientLua: 'exports.cc_lib:GetLib()' });
    sim.advance(100);
    const after = (change: () => void, expression: string) => {
      change();
      sim.advance(200);
      return ask(expression);
    };
    expect(after(() => before(sim), "rawset(_G, 'Groups', cc.Groups).Groups.Size()")).toBe(4);
    expect(ask('exports.cc_lib:GetLib().version', 'plain')).toBe(4);
    expect(after(() => sim.start('cc_lib', real(5)), '{ Groups.Size(), cc.version }')).toEqual([5, 5]);
    expect(printed()).toEqual([]);
    expect(after(() => sim.stop('cc_lib'), "{ cc.Groups == nil, T.Exists('job') }")).toEqual([true, true]);
    expect(sim.console.filter((line) => line.includes('cannot start'))).toEqual([]);
  });

  test.each(['taskui', 'cc_lib'])('in the folder %s, a module that is not there is named once', async (folder) => {
    const { ask, printed } = await withHeist({ folder });
    expect(ask("{ cc.Groups == nil, exports.cc_lib:GetLib().Groups == nil, T.Exists('job') }")).toEqual([
      true,
      true,
      true,
    ]);
    expect(printed()).toEqual([expect.stringContaining('[taskui] heist: cc_lib.Groups is not there')]);
  });
});

test('a heist with both includes, started before taskui, has one owner and gets each hint once', async () => {
  const manifest = `${heist.manifest} server_script '@taskui/lua-shims/init.lua'`;
  const { sim } = await startServer({
    before: (sim) => sim.start('heist', { manifest, serverLua: 'T = exports.cc_lib:GetLib().TaskUI' }),
  });
  const owners = String.raw`local owners = {}
    for _, id in ipairs { T.Create { title = '\xE9' }, TaskUI.Create { title = '\xE9' }, exports.cc_lib.TaskUI_Create {},
      exports.taskui.Create {}, exports.taskui:Create { title = 'e' } } do owners[T.Get(id).owner] = true end
    return owners`;
  expect(sim.lua('heist', owners)).toEqual({ heist: true });
  expect(sim.console).toEqual([expect.stringContaining('not UTF-8'), expect.stringContaining('take a colon')]);
});

test('when a real cc_lib stops behind our provide, the commands on the console start it again', async () => {
  const { sim, ask } = await startServer({ folder: 'hud', before: (sim) => sim.start('cc_lib', real()) });
  sim.takeConsole();
  sim.command('restart cc_lib');
  sim.advance(100);
  const lines = sim.takeConsole();
  expect([lines.length, ask("exports.cc_lib:TaskUI_Exists('job')")]).toEqual([1, false]);
  for (const [, command] of lines[0].matchAll(/"(.*?)"/g)) sim.command(command);
  sim.advance(100);
  expect([ask("exports.cc_lib:TaskUI_Exists('job')"), sim.state('hud')]).toEqual(['real', 'started']);
});
