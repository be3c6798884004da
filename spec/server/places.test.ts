// Places and entities through the built resource and the natives.
import { describe, expect, test } from 'vitest';
import type { Player, SimOptions } from '../../js/sim';
import { startServer, statuses } from '../support/server';

const at = (x: number) => ({ x, y: 0, z: 0 });

const EVERYTHING = `{ id = 'a', text = 'Search', coords = vec3(1, 0, 0), marker = true, interact = true },
  { id = 'b', optional = true, coords = vec3(900, 0, 0), radius = 50 }`;

const leftOf = ({ map, prompt }: Player) => [map.blips.length, map.areas.length, map.markers.length, prompt];
const ALL = [1, 1, 1, 'Search'];
const NOTHING = [0, 0, 0, undefined];

async function start(options: SimOptions = {}) {
  const server = await startServer({ convars: { onesync: 'on' }, ...options });
  const { sim, run } = server;
  const player = server.join();
  player.coords = at(0);
  sim.framework?.login(player, 'ann');
  return {
    ...{ ...server, player },
    show(objectives: string) {
      run(`api.Show(open { objectives = { ${objectives} } }, ${player.id})`);
      sim.advance(300);
    },
    showOwn(objectives: string) {
      const create = `exports.taskui:Create { objectives = { ${objectives} } }`;
      sim.start('errand', { clientLua: `exports.taskui:Show(${create})` });
      sim.advance(500);
    },
  };
}

test('the game gets a styled blip, a translucent circle and a checkpoint, and draws them itself', async () => {
  const { show, player, sim } = await start();
  show(`${EVERYTHING}, { id = 'c', optional = true, coords = vec3(5, 0, 0),
    blip = { sprite = 67, colour = 2, scale = 1.5, flash = true }, text = 'Van' }`);
  sim.advance(2000);
  expect(player.map).toMatchObject({
    blips: [
      { x: 1, colour: 5, route: true, routeColour: 5 },
      { sprite: 67, colour: 2, scale: 1.5, flashes: true, name: 'Van' },
    ],
    areas: [{ x: 900, radius: 50, alpha: 128 }],
    markers: [{ type: 47, x: 1, z: -1, diameter: 2, height: 2 }],
  });
  expect(player.framesCalling('CreateCheckpoint')).toBe(1);
});

test('a van is followed through the scope without a warning, and delivered at 60 m/s', async () => {
  const { show, player, sim, ask } = await start();
  const van = sim.spawn('vehicle', at(2000), { spawnMs: 2000, syncMs: 5000 });
  player.latencyMs = 100;
  show(`{ id = 'a', entity = ${van.handle}, coords = vec3(3000, 0, 0), arriveWithin = 2 }`);
  for (const x of [0, 1900, 0, 1900]) {
    player.coords = at(x);
    sim.advance(3500);
    expect([player.map.route?.x, player.map.route?.entity]).toEqual([2000, x ? van : undefined]);
  }
  player.enterVehicle(van);
  player.moveTo(at(3200), 60);
  sim.advance(20_000);
  expect([ask('calls'), player.console, player.map.blips]).toEqual([['onComplete run'], [], []]);
});

test('guards count when they die, not while their health is unknown, and also before their turn', async () => {
  const { show, player, sim, run } = await start();
  const [early, late] = [1000, 60_000].map((syncMs) => sim.spawn('ped', at(50), { syncMs }));
  const [truck, crate] = [sim.spawn('vehicle', at(60)), sim.spawn('object', at(70))];
  const targets = [early, late, truck, crate].map(
    ({ handle }) => `{ id = ${handle}, parent = 'all', text = 'Stop it', entity = ${handle}, kill = true }`,
  );
  show(`{ id = 'drive' }, { id = 'all' }, ${targets}`);
  sim.advance(2000);
  early.kill();
  run(`api.SetStatus('run', 'drive', 'complete')`);
  truck.kill();
  sim.advance(5000);
  expect(statuses(player)?.slice(2)).toEqual(['complete', 'pending', 'complete', 'pending']);
  crate.delete();
  sim.advance(2000);
  expect(statuses(player)?.[5]).toBe('complete');
});

test('a player whose ped the server does not have yet arrives when it does', async () => {
  const { show, player, sim, ask } = await start();
  player.hasPed = false;
  show(`{ id = 'a', coords = vec3(0, 0, 0), arriveWithin = 5 }`);
  sim.advance(3000);
  expect(ask('calls')).toEqual([]);
  player.hasPed = true;
  sim.advance(2000);
  expect([ask('calls'), sim.console.filter((line) => /error/i.test(line))]).toEqual([['onComplete run'], []]);
});

test.each([
  ["LocalPlayer.state:set('isDead', ..., false)", ''],
  ['down = ...', "exports('GetPlayerData', function() return { metadata = { inlaststand = down } } end)"],
])('on an own list, a player who is down by `%s` does not arrive', async (setDown, clientLua) => {
  const { showOwn, player, sim } = await start();
  sim.start('qb-core', { clientLua });
  sim.advance(200);
  player.lua('qb-core', setDown, true);
  showOwn(`{ id = 'a', coords = vec3(0, 0, 0), arriveWithin = 5 }, { id = 'b' }`);
  sim.advance(3000);
  expect(statuses(player)).toEqual(['active', 'pending']);
  player.lua('qb-core', setDown, false);
  sim.advance(2000);
  expect(statuses(player)).toEqual(['complete', 'active']);
});

test('the keys wait for a page that has the focus, follow a new binding, and a fold outlasts a restart', async () => {
  const { show, player, sim } = await start();
  const press = (...keys: string[]) => {
    for (const key of keys) player.press(key);
    sim.advance(400);
  };
  show(EVERYTHING);
  player.natives.set('IsNuiFocused', 1);
  press('K', 'E');
  sim.advance(400);
  expect([player.hud?.collapsed, player.prompt]).toEqual([false, undefined]);
  player.natives.clear();
  press('K');
  sim.restart('taskui');
  sim.advance(1000);
  Object.assign(player.keys.get('+taskui_use') ?? {}, { key: 'G' });
  press('E');
  sim.advance(1000);
  expect(player.hud).toMatchObject({ collapsed: true, prompt: { key: 'G' } });
  expect(leftOf(player)).toEqual(ALL);
  press('G');
  expect([statuses(player)?.[0], player.strayCommands]).toEqual(['complete', []]);
});

describe('nothing is left behind', () => {
  const endings = ['logout', 'owner', 'taskui'].flatMap((ending) => [false, true].map((isOwn) => ({ ending, isOwn })));

  test.each(endings)('by $ending (an own list: $isOwn)', async ({ ending, isOwn }) => {
    const { show, showOwn, player, sim } = await start({ framework: 'qbcore' });
    sim.advance(500);
    (isOwn ? showOwn : show)(EVERYTHING);
    if (isOwn) {
      player.lua(
        'errand',
        'exports.taskui:OwnEntity(exports.taskui:GetLists()[1], CreateVehicle(1, 9, 0, 0, 0, true))',
      );
    }
    expect([leftOf(player), sim.entities.length]).toEqual([ALL, Number(isOwn)]);
    if (ending === 'logout') sim.framework?.logout(player);
    else sim.stop(ending === 'taskui' ? ending : isOwn ? 'errand' : 'depot');
    sim.advance(500);
    expect([leftOf(player), sim.entities]).toEqual([NOTHING, []]);
  });

  test.each([
    ...['SetBlipColour', 'SetBlipAlpha', 'SetBlipRoute', 'RemoveBlip', 'AddBlipForRadius'],
    ...['SetCheckpointCylinderHeight', 'DeleteCheckpoint', 'GetEntityCoords'],
  ])('by an error in %s, and the list is still drawn', async (native) => {
    const { show, run, player, sim } = await start();
    player.natives.set(native, () => {
      throw new Error('out of order');
    });
    show(EVERYTHING);
    sim.advance(2000);
    expect(player.sees()).toHaveLength(1);
    run(`api.Destroy('run')`);
    sim.advance(1000);
    expect([player.sees(), player.prompt]).toEqual([[], undefined]);
    player.natives.clear();
    sim.advance(500);
    expect(leftOf(player)).toEqual(NOTHING);
    expect(sim.errors.splice(0).join()).toContain('out of order');
  });
});
