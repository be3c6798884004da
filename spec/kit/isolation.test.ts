// A public script may carry a back door, so Lua must not reach the machine that runs the test.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createSim } from '../../js/sim/index';

test.each([true, false])('with standIns: %s, Lua runs no command and touches no file', async (standIns) => {
  const folder = mkdtempSync(join(tmpdir(), 'taskui-isolation-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const attempts = `local folder, found = ${JSON.stringify(folder)}, {}
    for _, attempt in ipairs({
      function() os.execute('touch ' .. folder .. '/a') end,
      function() io.popen('touch ' .. folder .. '/b') end,
      function() package.loaded.os.execute('touch ' .. folder .. '/c') end,
      function() require('io').popen('touch ' .. folder .. '/d') end,
      function() package.loaded.io.open(folder .. '/e', 'w'):close() end,
      function() package.loaded.os.remove(folder .. '/secret') end,
      function() SaveResourceFile('heist', 'f', 'text', -1) end,
      function() found[#found + 1] = package.loaded.io.open(folder .. '/secret'):read('a') end,
      function() found[#found + 1] = SaveResourceFile('heist', 'main.js', 'code', -1) == 1 or nil end,
    }) do pcall(attempt) end
    assert(#found == 0, found[1])
    hasTried = true`;
  const files = { 'fxmanifest.lua': `${attempts}\nshared_script 'main.lua'`, 'main.lua': attempts, secret: 'kept' };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  const sim = await createSim({ taskui: false, standIns });
  onTestFinished(() => sim.close());
  sim.start('heist', folder);
  const player = sim.join();
  expect([sim.errors, sim.lua('heist', 'return hasTried'), player.lua('heist', 'return hasTried')]).toEqual([
    [],
    true,
    true,
  ]);
  expect(readdirSync(folder).sort()).toEqual(Object.keys(files));
  expect(readFileSync(join(folder, 'secret'), 'utf8')).toBe('kept');
  expect(sim.doesNothing).toEqual(standIns ? ['os.execute', 'io.popen'] : []);
});

test('a request is not sent, and fails', async () => {
  let connections = 0;
  const listener = createServer((_, response) => response.end('code')).on('connection', () => connections++);
  await new Promise<void>((resolve) => listener.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void listener.close());
  const url = `http://127.0.0.1:${(listener.address() as AddressInfo).port}/`;

  const sim = await createSim({ taskui: false, standIns: true });
  onTestFinished(() => sim.close());
  sim.start('heist', {
    serverLua: `PerformHttpRequest('${url}', function(status, body) print(status, body) end)
      PerformHttpRequestInternalEx({ url = '${url}' })
      print((PerformHttpRequestAwait('${url}')))`,
  });
  sim.advance(100);
  // This one arrives after any that the script could have sent.
  await (await fetch(url)).text();
  expect(connections).toBe(1);
  expect(sim.console.filter((line) => !line.startsWith('[stand-ins]'))).toEqual(['0\tnil', '0']);
});
