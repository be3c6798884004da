// Made entities through the built resource and the natives.
import { describe, expect, test } from 'vitest';
import type { FrameworkName, Player, Sim } from '../../js/sim';
import { startServer } from '../support/server';

const at = (x: number) => ({ x, y: 0, z: 0 });
const car = (more = '') =>
  `{ id = 'car', entity = { vehicle = 'sultan', at = vec4(900, 0, 0, 90), ${more} }, arriveWithin = 1 }`;
const ped = (more = "weapon = 'weapon_pistol'") =>
  `{ id = 'boss', kill = true, entity = { ped = 's_m_m_security_01', at = vec3(900, 0, 0), ${more} } }`;

async function start(objective: string, before?: (sim: Sim) => void, framework?: FrameworkName) {
  const server = await startServer({ convars: { onesync: 'on' }, before, framework });
  const { sim, run } = server;
  sim.entityDelays.syncNeedsPlayer = true;
  const [member, stranger] = [server.join(), server.join()];
  for (const player of [member, stranger]) {
    player.coords = at(0);
    sim.framework?.login(player, `character${player.id}`);
  }
  run(`api.Show(open { objectives = { ${objective} } }, ${member.id})`);
  const move = (player: Player, x: number, ms = 2200) => {
    player.coords = at(x);
    sim.advance(ms);
  };
  return { ...server, member, stranger, move, entity: sim.entities[0] };
}

describe('a guard', () => {
  test('is armed and hostile on each game that runs it, after each return, and after a restart', async () => {
    const { sim, member, stranger, move, entity } = await start(ped());
    const state = () => [sim.ownerOf(entity), Boolean(entity.weapon), sim.isHostile(entity), entity.combat.dropsWeapon];
    move(stranger, 850);
    expect(state()).toEqual([stranger, true, true, false]);
    move(member, 850);
    move(stranger, 0);
    expect(state()).toEqual([member, true, true, false]);
    for (const awayMs of [3000, 100]) {
      move(member, 0, awayMs);
      expect(entity.weapon).toBeUndefined();
      move(member, 850);
      expect(state()).toEqual([member, true, true, false]);
    }
    move(member, 0);
    sim.restart(sim.folder);
    move(stranger, 850);
    expect([state(), sim.entities.length]).toEqual([[stranger, true, true, false], 1]);
  });

  test('has no state bag that a game could copy to another ped', async () => {
    const { member, move, entity, ask } = await start(ped());
    move(member, 850);
    expect([Boolean(entity.weapon), ask(`#GetStateBagKeys('entity:${entity.netId}')`)]).toEqual([true, 0]);
  });

  test('costs a game nothing once it has left the scope', async () => {
    const { sim, member, stranger, move } = await start(ped());
    // A member's game looks for it all the time, for its blip.
    member.drop();
    move(stranger, 850);
    move(stranger, 0, 6000);
    sim.failNative('NetworkDoesEntityExistWithNetworkId');
    sim.failNative('NetworkHasControlOfEntity');
    sim.advance(10_000);
    expect(sim.errors).toEqual([]);
  });

  test('without a weapon is not hostile', async () => {
    const { sim, member, move, entity } = await start(ped('armour = 40'));
    move(member, 850);
    expect([entity.weapon, sim.isHostile(entity), entity.combat.armour]).toEqual([undefined, false, 40]);
  });
});

describe('a vehicle', () => {
  const withKeys = (sim: Sim) => sim.framework?.startVehicleKeys();

  test.each(['qbcore', 'qbox'] as const)('on %s opens for a member only, and for nobody when locked', async (name) => {
    for (const isLocked of [false, true]) {
      const { sim, member, stranger, move, entity } = await start(car(`locked = ${isLocked}`), withKeys, name);
      move(member, 890);
      const hasKeys = [member, stranger].map((player) => sim.framework?.hasKeys(player, entity));
      expect([hasKeys, entity.lock, entity.plate]).toEqual([
        [!isLocked, false],
        isLocked ? 2 : 1,
        expect.stringMatching(/^TU/),
      ]);
    }
  });

  test.each([
    ["version '1.0.0'", 'string'],
    ["version '1.0.0' provide 'qb-vehiclekeys'", 'number'],
    ["version '1.0.3'", 'number'],
  ])('qbx_vehiclekeys with %s is given a %s', async (manifest, type) => {
    const serverLua = "given = {} exports('GiveKeys', function(_, what) given[#given + 1] = type(what) end)";
    const { sim } = await start(car(), (sim) => sim.start('qbx_vehiclekeys', { manifest, serverLua }));
    expect(sim.lua('qbx_vehiclekeys', 'return given')).toEqual([type]);
  });

  test('has a full tank under ox_fuel and LegacyFuel, and a change of owner does not fill it again', async () => {
    const { member, stranger, move, entity, ask } = await start(car(), (sim) => {
      sim.start('ox_fuel', { serverLua: '' });
      sim.start('LegacyFuel', {
        clientLua: "filled = {} exports('SetFuel', function(_, to) filled[#filled + 1] = to end)",
      });
    });
    move(member, 850, 5000);
    move(stranger, 850);
    move(member, 0);
    const filled = [member, stranger].map((player) => player.lua('LegacyFuel', 'return filled'));
    expect([ask(`Entity(${entity.handle}).state.fuel`), filled]).toEqual([100, [[100], []]]);
  });

  test('outlasts its list and a restart while a player sits in it', async () => {
    const { sim, run, stranger, move, entity } = await start(car());
    move(stranger, 899);
    stranger.enterVehicle(entity);
    run("api.Destroy('run')");
    sim.restart(sim.folder);
    sim.advance(20_000);
    expect(entity.exists).toBe(true);
    stranger.leaveVehicle();
    sim.advance(1100);
    expect(entity.exists).toBe(false);
  });
});

test('an object gets its heading from the first game that has it', async () => {
  const { member, move, entity } = await start("{ id = 'bag', entity = { object = 'bag', at = vec4(900, 0, 0, 45) } }");
  move(member, 850);
  expect(entity.heading).toBe(45);
});
