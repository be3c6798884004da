// The ways in on a player's game.
import { statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { startServer, WAYS } from '../support/server';

const CLIENT_WAYS = {
  GetLib: { clientLua: WAYS.GetLib },
  'cc_lib exports': { clientLua: WAYS['cc_lib exports'] },
  'taskui exports': { clientLua: WAYS['taskui exports'] },
  include: { clientLua: WAYS.include, manifest: "client_script '@taskui/lua-shims/init.lua'" },
  'cc_lib include': { clientLua: WAYS.GetLib, manifest: "shared_script '@taskui/lua-shims/cc_lib.lua'" },
};

const JOB = `local heard = {}
  local handler = AddEventHandler('taskui:onComplete', function(id) heard[#heard + 1] = 'event ' .. id end)
  AddEventHandler('esx_taskui:onComplete', function() heard[#heard + 1] = 'alias' end)
  local id = api.Create { id = 1 << 40, objectives = { { id = 'a' } }, onComplete = function(id) heard[#heard + 1] = 'callback ' .. id end }
  api.Show(id)
  api.SetStatus(id, 'a', 'complete')
  RemoveEventHandler(handler)
  return { heard, api.Get(id).owner }`;
const heardBy = (resource: string) => [['event 1099511627776', 'callback 1099511627776'], resource];

describe.each(['taskui', 'cc_lib', 'Task-HUD'])('in the folder %s', (folder) => {
  test('every way in has callbacks and events, and all but a GetLib table carry on after a restart', async () => {
    const { sim, join } = await startServer({ folder });
    const callers = {
      ...CLIENT_WAYS,
      folder: { clientLua: WAYS['taskui exports'].replace('.taskui', `['${folder}']`) },
    };
    const names = Object.entries(callers).map(([way, source]) => {
      sim.start(way.replace(' ', '-'), source);
      return way.replace(' ', '-');
    });
    const player = join();
    expect(names.map((name) => player.lua(name, JOB))).toEqual(names.map(heardBy));
    sim.restart(folder);
    sim.advance(100);
    player.lua('GetLib', WAYS.GetLib);
    expect([names.map((name) => player.lua(name, JOB)), player.console]).toEqual([names.map(heardBy), []]);
  });
});

test('an export that is taken while taskui stops is not kept, whoever hears of the stop first', async () => {
  const tidy = { clientLua: "AddEventHandler('onResourceStop', function() exports.cc_lib:TaskUI_Destroy('job') end)" };
  const { sim, join } = await startServer({ before: (sim) => sim.start('early', tidy) });
  sim.start('late', tidy);
  const player = join();
  sim.restart('taskui');
  sim.advance(100);
  const destroyed = 'return exports.cc_lib:TaskUI_Destroy(exports.taskui:Create {})';
  expect(['early', 'late'].map((name) => player.lua(name, destroyed))).toEqual([true, true]);
});

test('a joining game hears of no stop', async () => {
  const clientLua = "stops = {} AddEventHandler('onClientResourceStop', function(name) stops[#stops + 1] = name end)";
  const { sim, join } = await startServer({ before: (sim) => sim.start('guard', { clientLua }) });
  sim.start('job', CLIENT_WAYS.GetLib);
  expect(join().lua('guard', 'return stops')).toEqual([]);
});

test('a player downloads at most 18,000 bytes of Lua, and nothing of the server', async () => {
  const { sim } = await startServer();
  const files = [...sim.manifest('taskui').downloads];
  const sizes = files.filter((file) => file.endsWith('.lua')).map((file) => statSync(`release/taskui/${file}`).size);
  expect(files.filter((file) => file.includes('server'))).toEqual([]);
  expect(sizes).toHaveLength(4);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(18_000);
});
