// What only the built resource on a simulated game can show: natives, exports and restarts.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { LOCALES } from '../../js/shared/locales';
import { countGameNatives } from '../bench/probes';
import { startServer } from '../support/server';

async function watching(options?: Parameters<typeof startServer>[0]) {
  const server = await startServer(options);
  const player = server.join();
  server.run(`open() api.Show('run', 1)`);
  const hiddenAfter = (action: () => unknown) => {
    action();
    server.sim.advance(1100);
    return player.hud?.hidden;
  };
  return { ...server, player, hiddenAfter };
}

test('a fade, a cutscene, a player switch and the loading screen hide the lists, and a hidden game HUD does not', async () => {
  const { player, hiddenAfter } = await watching();
  const natives = [
    'IsScreenFadedOut',
    'IsCutscenePlaying',
    'IsPlayerSwitchInProgress',
    'GetIsLoadingScreenActive',
    'IsHudHidden',
  ];
  const hidden = natives.map((native) =>
    hiddenAfter(() => {
      player.natives.clear();
      player.natives.set(native, true);
    }),
  );
  expect(hidden).toEqual([true, true, true, true, false]);
});

test('a game that is far from its objective calls at most 15 natives a second', async () => {
  const { sim, run, player } = await watching();
  run("open { objectives = { { id = 'a', coords = { 3000, 0, 0 }, interact = true } } } api.Show('run', 1)");
  sim.advance(3000);
  const count = countGameNatives(sim, player);
  sim.advance(20_000, 10);
  expect([count.calls > 100, count.calls <= 300]).toEqual([true, true]);
});

test('the use key has a second binding, for a gamepad', async () => {
  const { player } = await watching();
  expect(player.keys.get('~!+taskui_use')?.key).toBe('LRIGHT_INDEX');
});

describe.each([
  ['a new qb-core', "exports('GetPlayerData', function() return data end)"],
  ['an older one', "exports('GetCoreObject', function() return core end)"],
  ['the oldest', "AddEventHandler('QBCore:GetObject', function(give) give(core) end)"],
])('the metadata of %s', (_name, handOut) => {
  test.each(['isdead', 'inlaststand', 'ishandcuffed'])('hides the prompt by %s, after its restart too', async (key) => {
    const { sim, run, player } = await watching({ convars: { 'taskui:framework': 'none' } });
    sim.start('qb-core', {
      clientLua: `data = { metadata = {} } core = { Functions = { GetPlayerData = function() return data end } } ${handOut}`,
    });
    run(
      "open { objectives = { { id = 'a', text = 'Ring', coords = { 0, 0, 0 }, interact = true } } } api.Show('run', 1)",
    );
    player.coords = { x: 0, y: 0, z: 0 };
    sim.advance(1000);
    sim.restart('qb-core');
    sim.advance(1000);
    expect(player.hud?.prompt?.text).toBe('Ring');
    player.lua('qb-core', `data.metadata.${key} = true`);
    sim.advance(1000);
    expect([player.hud?.prompt, player.console]).toEqual([undefined, []]);
  });
});

test('SetHidden answers under both names, and hiding outlasts a restart but not its script or the connection', async () => {
  const { sim, join, player, hiddenAfter } = await watching({ folder: 'TaskList' });
  const start = (clientLua: string) => () => sim.start('camera', { clientLua });
  const restart = () => sim.restart('TaskList');
  expect([start('exports.taskui:SetHidden(true)'), restart, () => sim.stop('camera')].map(hiddenAfter)).toEqual([
    true,
    true,
    false,
  ]);
  expect(
    hiddenAfter(start(`exports.TaskList:SetHidden(1) exports.taskui:SetHidden(false) exports.taskui:SetHidden('yes')`)),
  ).toBe(false);
  expect(player.console).toEqual([expect.stringContaining('camera: SetHidden: hidden must be true or false')]);
  expect([() => player.command('taskhud hide'), restart].map(hiddenAfter)).toEqual([true, true]);
  player.drop();
  expect(join({ license: player.license, kvp: player.kvp }).hud?.hidden).toBe(false);
});

test('a move takes the keyboard and the cursor, until the page posts the place', async () => {
  const { sim, player } = await watching();
  player.command('taskhud move');
  expect(player.focus).toEqual({ keyboard: true, cursor: true });
  player.nuiCallback('moved', { x: 0.5, y: 0.1 });
  sim.advance(50);
  expect([player.focus, player.hud?.place]).toEqual([
    { keyboard: false, cursor: false },
    { x: 0.5, y: 0.1 },
  ]);
});

test("the page gets the server's language, with English words if taskui lacks it", async () => {
  const { sim, player } = await watching();
  const spoken = ['ru', 'el-GR', 'br', 'custom'].map((name) => {
    sim.setConvar('txAdmin-locale', name);
    player.respawn();
    sim.advance(1200);
    return `${player.hud?.locale} ${player.hud?.strings.paused}`;
  });
  expect(spoken).toEqual(['ru Пауза', 'el Paused', 'pt Em pausa', 'en Paused']);
});

test('players download no words but the English', () => {
  const client = readFileSync(new URL('../../dist/client/main.js', import.meta.url), 'utf8');
  expect([LOCALES.en, LOCALES.de].map(({ collapse }) => client.includes(collapse))).toEqual([true, false]);
});
