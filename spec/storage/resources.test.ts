// Stores that are resources, on the simulator.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Sim } from '../../js/sim';
import { startServer } from '../support/server';

type Rows = Record<string, string>;

const SAMPLE = /^```lua\n(.*?)^```/ms.exec(readFileSync('docs/storage.md', 'utf8'))?.[1];

/** The web service of the manual's sample. */
const SERVICE = `
rows, status = {}, 200
function PerformHttpRequest(url, answer, _, body)
  local request = json.decode(body)
  SetTimeout(200, function()
    if status ~= 200 then return answer(status) end
    if url == '/load' then return answer(200, json.encode(rows)) end
    rows[request.name] = url == '/save' and request.text or nil
    answer(200, '')
  end)
end
`;

function startSample(sim: Sim, rows: Rows = {}) {
  sim.start('list_store', { serverLua: SERVICE + SAMPLE });
  sim.lua('list_store', 'rows = ...', rows);
}

const boot = (before?: (sim: Sim) => void) => startServer({ convars: { 'taskui:storage': 'list_store' }, before });

test("the manual's store takes lists through an outage to a new machine, where it starts after taskui", async () => {
  const old = await boot(startSample);
  old.run("open { persist = true, title = 'Livraison 🚚' } open { id = 'gone', persist = true }");
  old.sim.advance(3000);
  old.sim.lua('list_store', 'status = 503');
  old.run("api.SetStatus('run', 'load', 'complete') api.Destroy('gone')");
  old.sim.advance(10_000);
  old.sim.lua('list_store', 'status = 200');
  old.sim.advance(20_000);
  expect(old.sim.console).toEqual([expect.stringContaining('list_store is failing (HTTP status 503)')]);

  const { sim, run, ask } = await boot();
  run('open { persist = true }');
  startSample(sim, old.sim.lua<Rows>('list_store', 'return rows'));
  sim.advance(1000);
  run("api.SetStatus('run', 'drive', 'complete') api.SetStatus('run', 'unload', 'complete')");
  expect(ask("{ api.GetLists(), api.Get('run').title, calls }")).toEqual([['run'], 'Livraison 🚚', ['onComplete run']]);
  expect(sim.console).toEqual([]);
});

test('a Lua store that waits inside its exports is heard, errors too, and is refilled when it restarts', async () => {
  const serverLua = `rows = {}
    exports('LoadTaskLists', function(_, done) Wait(100) done(nil, rows) end)
    exports('SaveTaskList', function(_, name, text, done)
      Wait(100)
      if full then error('the disk is full') end
      rows[name] = text
      done()
    end)`;
  const { sim, run } = await boot((sim) => sim.start('list_store', { serverLua }));
  const stored = () => Object.values(sim.lua<Rows>('list_store', 'return rows'));
  sim.lua('list_store', 'full = true');
  run('open { persist = true }');
  sim.advance(1500);
  sim.errors.length = 0;
  expect(sim.console.filter((line) => line.startsWith('[taskui]'))).toEqual([expect.stringContaining('is failing')]);
  for (const _ of ['after the errors', 'with nothing waiting']) {
    sim.restart('list_store');
    sim.advance(2000);
    expect(stored()).toEqual([expect.stringContaining('Delivery')]);
  }
});

test.each([
  ['is missing', undefined, 'it is not started'],
  ['has no exports', '', 'list_store has no export LoadTaskLists'],
  ['rejects', "exports('LoadTaskLists', async () => { throw new Error('no route') })", 'no route'],
])('a store that %s costs one line, and lists carry on', async (_, serverJs, reason) => {
  const { sim, run } = await boot((sim) => serverJs === undefined || sim.start('list_store', { serverJs }));
  run('open { persist = true }');
  sim.advance(300_000, 500);
  expect(sim.takeConsole()).toEqual([expect.stringContaining(`list_store is failing (${reason})`)]);
  sim.command('taskui status');
  expect(sim.console.slice(-2)).toEqual([
    expect.stringContaining('storage on'),
    `[taskui] store: kvp, and list_store with the key "default", not read yet, 1 change waiting, failing: ${reason}`,
  ]);
});
