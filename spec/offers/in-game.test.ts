// The built resource on a simulated game: the command, the focus, the waypoint and the ped.
import { describe, expect, test } from 'vitest';
import { countGameNatives } from '../bench/probes';
import { type ServerOptions, startServer } from '../support/server';

const shop = (fields = '', place = 'coords = vector4(500, 20, 0, 90)') =>
  `api.Define('shop', { title = 'Shop', startOn = { ${place} }, objectives = { { id = 'a' } }, ${fields} })`;

async function city(lua: string, options?: ServerOptions) {
  const server = await startServer(options);
  const player = server.join();
  if (options?.framework) server.sim.framework.login(player, 'ANN');
  server.run(lua);
  server.sim.advance(500);
  const opensWith = (command: string) => {
    player.command(command);
    server.sim.advance(300);
    const { keyboard } = player.focus;
    player.nuiCallback('journal', { action: 'close' });
    return keyboard;
  };
  return { ...server, player, opensWith };
}

describe('/missions', () => {
  test('opens the journal once the server has a mission, also after a restart', async () => {
    const { sim, run, opensWith } = await city('');
    expect([opensWith('missions'), opensWith('taskhud missions')]).toEqual([false, true]);
    run(shop());
    expect(opensWith('missions')).toBe(true);
    sim.restart('taskui');
    sim.advance(1000);
    expect(opensWith('missions')).toBe(true);
  });

  test.each([
    ['jobs', [false, true]],
    ['', [false, false]],
  ])('gives way to the convar "%s"', async (name, opens) => {
    const { opensWith } = await city(shop(), { convars: { 'taskui:journalCommand': name } });
    expect(['missions', 'jobs'].map(opensWith)).toEqual(opens);
  });

  test.each(['serverLua', 'clientLua'])("is left to another resource's %s", async (side) => {
    const other = { [side]: "RegisterCommand('missions', function() end, false)" };
    const { opensWith } = await city(shop(), { before: (sim) => void sim.start('other', other) });
    expect([opensWith('missions'), opensWith('taskhud missions')]).toEqual([false, true]);
  });
});

test("the journal sets the game's waypoint, and gives the focus back", async () => {
  const { sim, player } = await city(shop());
  player.command('missions');
  sim.advance(300);
  player.nuiCallback('journal', { action: 'route', name: 'shop' });
  expect([player.map.waypoint, player.focus.keyboard]).toMatchObject([{ x: 500, y: 20 }, false]);
});

test('a ped that the game lacks costs one line, and the mission is still offered', async () => {
  const { sim, player } = await city(shop('', "coords = vector4(500, 20, 0, 90), ped = 'nobody'"));
  sim.missingAssets.add('nobody');
  for (const x of [500, 0, 500]) {
    player.coords = { x, y: 20, z: 0 };
    sim.advance(7000);
  }
  expect([player.prompt, player.console]).toEqual([
    'Shop',
    [expect.stringContaining('startOn.ped "nobody" did not load')],
  ]);
});

test('a mission that names an item which the server lacks is not offered until the server has it', async () => {
  const { sim, player } = await city(shop("requires = 'golden_key'"), { framework: 'qbcore' });
  expect(player.blips.size).toBe(0);
  sim.framework.addItems({ golden_key: 'Golden key' });
  sim.start('items', {});
  sim.advance(6000);
  expect(player.blips.size).toBe(1);
});

test('1,000 start places that are far away cost a game at most 100 natives a minute', async () => {
  const { sim, player } = await city(`for i = 1, 1000 do
    api.Define('m' .. i, { startOn = { coords = { 500, i * 10, 0 } }, objectives = { { id = 'a' } } }) end`);
  sim.advance(2000);
  const count = countGameNatives(sim, player);
  sim.advance(60_000);
  expect([player.blips.size, count.calls <= 100]).toEqual([1000, true]);
});
