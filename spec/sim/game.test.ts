import { describe, expect, test } from 'vitest';
import { bare } from './bare';

const HUD = {
  clientJs: `
    const list = (key, running) => ({ key, clock: { ms: 10000, running }, tasks: [{ id: 't', timer: { ms: 2000, running } }] });
    var post = (order, changed) => SendNuiMessage(JSON.stringify({ hud: { scale: 1 }, order, changed }));
    post(['early'], [list('early', true)]);
    RegisterNuiCallback('ready', (_, cb) => { cb('ok'); post(['a', 'b'], [list('b', false), list('a', true)]); });
    RegisterNuiCallback('rude', (_, cb) => cb());`,
};

describe('the page', () => {
  test('loses messages until it has loaded, then follows them and counts down', async () => {
    const sim = await bare({ taskui: HUD });
    const player = sim.join();
    expect([player.sees(), player.pageMessages]).toEqual([[], 0]);
    sim.advance(2550);
    expect(player.sees().map(({ key, timeLeft, tasks }) => [key, timeLeft, tasks[0]?.timeLeft])).toEqual([
      ['a', 8, 0],
      ['b', 10, 2],
    ]);
    player.js('taskui', "post(['b'], [])");
    expect([player.sees().map(({ key }) => key), player.hud]).toEqual([['b'], { scale: 1 }]);
  });

  test('announces itself again after a reload and after a restart', async () => {
    const sim = await bare({ taskui: HUD });
    const player = sim.join();
    let loads = 0;
    player.onPageLoad(() => loads++);
    sim.advance(50);
    for (const reload of [() => player.reloadPage(), () => sim.restart('taskui')]) {
      reload();
      expect(player.sees()).toEqual([]);
      sim.advance(50);
      expect(player.sees()).toHaveLength(2);
    }
    expect([player.pageMessages, loads]).toEqual([3, 2]);
  });

  test('can be left to the caller', async () => {
    const sim = await bare({ taskui: HUD });
    const player = sim.join({ page: false });
    const orders: string[][] = [];
    player.onPageMessage(({ order }) => orders.push(order));
    sim.advance(500);
    expect(orders).toEqual([]);
    expect(player.nuiCallback('ready', {})).toBe('ok');
    expect(orders).toEqual([['a', 'b']]);
  });

  test('a callback must answer with exactly one argument', async () => {
    const sim = await bare({ taskui: HUD });
    sim.join().nuiCallback('rude');
    expect(sim.errors).toEqual([expect.stringContaining('exactly one argument')]);
  });
});

describe('the game', () => {
  test('a mapping for +name also runs -name, and a rebinding outlives a restart', async () => {
    const clientJs =
      "RegisterCommand('+peek', () => console.log('down')); RegisterKeyMapping('+peek', 'Peek', 'keyboard', 'k');";
    const sim = await bare({ a: { clientJs } });
    const player = sim.join();
    const button = () =>
      player.js('a', "return GetControlInstructionalButton(0, GetHashKey('+peek') | 0x80000000, true)");
    player.press('K');
    expect([player.console, player.strayCommands, button()]).toEqual([['down'], ['-peek'], 't_K']);
    player.keys.set('+peek', { label: 'Peek', key: 'J' });
    sim.restart('a');
    expect(button()).toBe('t_J');
  });

  test('blips, sounds, chat and the pause menu', async () => {
    const clientLua = `blip = AddBlipForCoord(vector3(1, 2, 3))
      SetBlipRoute(blip, true)
      BeginTextCommandSetBlipName('STRING') AddTextComponentSubstringPlayerName('Van') EndTextCommandSetBlipName(blip)
      PlaySoundFrontend(-1, '3_2_1', 'HUD_MINI_GAME_SOUNDSET', true)
      TriggerEvent('chat:addMessage', { args = { 'Boss', 'Go' } })`;
    const player = (await bare({ a: { clientLua } })).join();
    expect([...player.blips.values()]).toEqual([{ x: 1, y: 2, z: 3, route: true, name: 'Van' }]);
    expect([player.sounds, player.chat]).toEqual([['3_2_1'], ['Boss: Go']]);
    player.paused = true;
    expect(player.lua('a', 'RemoveBlip(blip) return IsPauseMenuActive()')).toBe(1);
    expect(player.blips.size).toBe(0);
  });

  test("its scripts lack what only the server's have", async () => {
    const player = (await bare({ a: {} })).join();
    const names = [
      'performance',
      'TextEncoder',
      'structuredClone',
      'queueMicrotask',
      'require',
      'getPlayers',
      'DropPlayer',
    ];
    expect(player.js('a', 'return args.filter((name) => globalThis[name])', ...names)).toEqual([]);
    expect(player.lua('a', 'return os == nil and io == nil')).toBe(true);
  });

  test('a native with no behaviour gives a neutral value and is listed; any other name is nil', async () => {
    const sim = await bare({ a: {} });
    const player = sim.join();
    const lua = `local found, z = GetGroundZFor_3dCoord(0, 0, 0)
      return { IsPedInAnyVehicle(1), GetEntityHeading(1), type(GetEntityVelocity(1)), found, z, Config == nil }`;
    expect(player.lua('a', lua)).toEqual([false, 0, 'vector3', false, 0, true]);
    expect(player.js('a', 'return GetEntityRotation(1)')).toEqual([0, 0, 0]);
    expect(sim.unknownNatives).toEqual([
      'GetGroundZFor_3dCoord',
      'IsPedInAnyVehicle',
      'GetEntityHeading',
      'GetEntityVelocity',
      'GetEntityRotation',
    ]);
  });
});
