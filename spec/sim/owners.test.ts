import { expect, onTestFinished, test } from 'vitest';
import { createSim, type Entity, type Player, type Sim } from '../../js/sim';

const [NEAR, FAR] = [
  { x: 2000, y: 10, z: 0 },
  { x: 0, y: 0, z: 0 },
];

async function stage(): Promise<{ sim: Sim; player: Player; make: (call: string) => Entity }> {
  const sim = await createSim({ taskui: false });
  onTestFinished(() => sim.close());
  sim.start('script', { serverLua: '', clientLua: '' });
  const make = (call: string): Entity => {
    const handle = sim.lua('script', `return ${call}`);
    return sim.entities.find((entity) => entity.handle === handle) as Entity;
  };
  return { sim, player: sim.join(), make };
}

const GUARD = "CreatePed(4, 'guard', 2000.0, 0.0, 0.0, 0.0, true, true)";

test('a weapon from the server waits for the first owner, and is lost when everyone has left', async () => {
  const { sim, player, make } = await stage();
  const guard = make(GUARD);
  sim.lua('script', "GiveWeaponToPed(..., 'weapon_pistol')", guard.handle);
  const armed = [NEAR, FAR, NEAR].map((coords) => {
    const before = guard.weapon !== undefined;
    player.coords = coords;
    sim.advance(100);
    return [before, guard.weapon !== undefined];
  });
  expect(armed).toEqual([
    [false, true],
    [true, false],
    [false, false],
  ]);
});

test('only the owner makes a ped hostile, and the next owner has relationships of its own', async () => {
  const { sim, player, make } = await stage();
  const [guard, other] = [make(GUARD), sim.join()];
  const hate = `local _, group = AddRelationshipGroup('guards')
    SetRelationshipBetweenGroups(5, group, GetHashKey('PLAYER'))
    SetPedRelationshipGroupHash(NetToPed(...), group)`;
  player.coords = NEAR;
  expect(sim.ownerOf(guard)).toBe(player);
  other.coords = guard.coords;
  other.lua('script', "SetPedRelationshipGroupHash(NetToPed(...), GetHashKey('HATES_PLAYER'))", guard.netId);
  expect([sim.ownerOf(guard), sim.isHostile(guard)]).toEqual([player, false]);
  player.lua('script', hate, guard.netId);
  expect(sim.isHostile(guard)).toBe(true);
  player.drop();
  expect([sim.ownerOf(guard), sim.isHostile(guard)]).toEqual([other, false]);
});

test('if asked, the server knows no plate and no health until a game has had the vehicle', async () => {
  const { sim, player, make } = await stage();
  sim.entityDelays.syncNeedsPlayer = true;
  expect(() => make("CreateVehicleServerSetter('sultan', 'car', 0.0, 0.0, 0.0, 0.0)")).toThrow('Invalid entity type');
  const car = make("CreateVehicleServerSetter('sultan', 'automobile', 2000.0, 0.0, 0.0, 0.0)");
  const read = (): unknown =>
    sim.lua('script', 'return { GetVehicleNumberPlateText(...), GetEntityHealth(...) }', car.handle);
  sim.lua('script', "SetVehicleNumberPlateText(..., 'heist')", car.handle);
  sim.advance(1000);
  expect(read()).toEqual(['', 0]);
  player.coords = NEAR;
  sim.advance(50);
  expect(read()).toEqual(['HEIST', 1000]);
});

test('a clip needs its dictionary, and a scenario ends only by ClearPedTasks', async () => {
  const { sim, player } = await stage();
  const run = (code: string): unknown => player.lua('script', `local ped = PlayerPedId() ${code}`);
  sim.missingAssets.add('wrong');
  expect(
    run("RequestAnimDict('wrong') TaskPlayAnim(ped, 'wrong', 'a', 8, 8, -1, 1) return HasAnimDictLoaded('wrong')"),
  ).toBe(false);
  expect([player.animation, player.assets.size]).toEqual([undefined, 1]);
  run("RemoveAnimDict('wrong') TaskPlayAnim(ped, 'mini@repair', 'fixing_a_player', 8, 8, -1, 49)");
  expect([player.animation, player.assets.size]).toEqual([
    { dict: 'mini@repair', clip: 'fixing_a_player', flag: 49 },
    0,
  ]);
  run("TaskStartScenarioInPlace(ped, 'WORLD_HUMAN_WELDING') StopAnimTask(ped)");
  expect(player.animation).toEqual({ scenario: 'WORLD_HUMAN_WELDING' });
  run("ClearPedTasks(ped) AttachEntityToEntity(CreateObject('drill', 0, 0, 0, false), ped)");
  expect([player.animation, player.props.length]).toEqual([undefined, 1]);
});

test('handcuffs, the waypoint and the registered commands can be read', async () => {
  const { sim, player } = await stage();
  const qbox = sim.startFramework('qbox');
  qbox.login(player, 'a');
  player.cuff();
  const code = `RegisterCommand('missions', print) SetNewWaypoint(5, 6)
    return { IsPedCuffed(PlayerPedId()), GetRegisteredCommands() }`;
  expect(player.lua('script', code)).toMatchObject([1, [{ name: 'missions', resource: 'script' }]]);
  expect([qbox.metadata(player).ishandcuffed, player.map.waypoint]).toEqual([true, { x: 5, y: 6, z: 0 }]);
});
