import { describe, expect, onTestFinished, test } from 'vitest';
import { createSim, type Framework, type FrameworkName, type Player, type Sim } from '../../js/sim';

interface Stage {
  sim: Sim;
  framework: Framework;
  player: Player;
  /** Runs Lua in a resource, with the player object as `p`. */
  run(resource: 'taskui' | 'script', code: string): unknown;
}

async function stage(name: FrameworkName, standIns = false): Promise<Stage> {
  const sim = await createSim({ taskui: { serverLua: '' }, standIns });
  onTestFinished(() => sim.close());
  const [framework, player] = [sim.startFramework(name), sim.join()];
  sim.start('script', { serverLua: '' });
  framework.login(player, 'a');
  const run: Stage['run'] = (resource, code) =>
    sim.lua(resource, `local p = ${framework.playerObject(player)} ${code}`);
  return { sim, framework, player, run };
}

const CALLS = {
  esx: { add: 'p.addInventoryItem(', fits: 'p.canCarryItem(' },
  qbcore: { add: "exports['qb-inventory']:AddItem(1, ", fits: "exports['qb-inventory']:CanAddItem(1, " },
  qbox: { add: 'exports.ox_inventory:AddItem(1, ', fits: 'exports.ox_inventory:CanCarryItem(1, ' },
  ox: { add: 'exports.ox_inventory:AddItem(1, ', fits: 'exports.ox_inventory:CanCarryItem(1, ' },
};

describe.each([false, true])('with standIns %s', (standIns) => {
  test.each([
    ['esx', 3],
    ['qbcore', 0],
    ['qbox', 2],
    ['ox', 2],
  ] as const)('%s says that 3 do not fit where there is room for 2, and then adds %i', async (name, added) => {
    const { framework, player, run } = await stage(name, standIns);
    const fits = (count: number): unknown => run('taskui', `return not not ${CALLS[name].fits}'radio', ${count})`);
    framework.setRoom(player, 2);
    expect([fits(2), fits(3)]).toEqual([true, false]);
    run('taskui', `${CALLS[name].add}'radio', 3)`);
    expect(framework.items(player).radio ?? 0).toBe(added);
    framework.setRoom(player);
    expect(fits(1000)).toBe(true);
  });

  test.each(['esx', 'qbcore', 'qbox', 'ox'] as const)(
    '%s has a script’s own items, but not for taskui',
    async (name) => {
      const { sim, framework, player, run } = await stage(name, standIns);
      for (const resource of ['taskui', 'script'] as const) run(resource, `${CALLS[name].add}'relic', 1)`);
      expect([framework.items(player).relic, sim.unknownItems]).toEqual([1, ['relic']]);
      framework.addItems({ relic: 'Old relic' });
      run('taskui', `${CALLS[name].add}'relic', 1)`);
      expect([framework.items(player).relic, framework.knownItems()]).toMatchObject([
        2,
        { relic: 'Old relic', radio: 'Radio' },
      ]);
    },
  );

  test('QBCore lists its items and jobs, with those that the test has used', async () => {
    const { framework, player, run } = await stage('qbcore', standIns);
    framework.giveItem(player, 'iron_ore');
    framework.setJob(player, 'postal');
    const code = `local shared = exports['qb-core']:GetCoreObject().Shared
      return { shared.Items.iron_ore.label, shared.Items.markedbills.label, shared.Jobs.postal.name, shared.Jobs.banker }`;
    expect(run('taskui', code)).toEqual(['Iron Ore', 'Marked Money', 'postal']);
  });
});

test('under ox_inventory, cash that has no room is lost at the next change', async () => {
  const { framework, player, run } = await stage('qbox');
  framework.giveItem(player, 'radio');
  framework.setRoom(player, 0);
  run('script', "p.Functions.AddMoney('cash', 50)");
  expect(framework.money(player).cash).toBe(50);
  framework.takeItem(player, 'radio');
  expect(framework.money(player).cash).toBe(0);
});

test.each([
  ['esx', "p.addAccountMoney('black_money', 70)"],
  ['qbcore', "p.Functions.AddItem('markedbills', 2, false, { worth = 35 })"],
  ['qbox', "exports.ox_inventory:AddItem(1, 'black_money', 70)"],
] as const)('%s counts dirty money', async (name, code) => {
  const { framework, player, run } = await stage(name);
  run('taskui', code);
  expect(framework.dirtyMoney(player)).toBe(70);
});

test.each([
  ['qbcore', "TriggerClientEvent('vehiclekeys:client:SetOwner', 1, GetVehicleNumberPlateText(...))"],
  ['qbox', 'exports.qbx_vehiclekeys:GiveKeys(1, ...)'],
] as const)('the key script of %s locks a car until the player has its keys', async (name, give) => {
  const { sim, framework, player } = await stage(name);
  const car = sim.spawn('vehicle', player.coords);
  framework.startVehicleKeys();
  expect(() => player.enterVehicle(car)).toThrow('has no keys');
  sim.lua('script', give, car.handle);
  sim.advance(200);
  player.enterVehicle(car);
  expect(player.ped.vehicle).toBe(car);
});
