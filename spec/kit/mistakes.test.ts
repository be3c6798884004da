import { expect, onTestFinished, test } from 'vitest';
import { createSim } from '../../js/sim';
import { itemsNamedIn } from '../../js/sim/stand-ins/own-items';
import { heist, OX_LIB, takePrinted } from './heist';

const QBCORE = "exports['qb-core']:GetCoreObject().Functions";
const SERVER = `RegisterNetEvent('job:finish', function() end)
  lib.callback.register('job:count', function() end)
  ${QBCORE}.CreateCallback('job:cops', function() end)`;

/** Runs a line three times as line 2 of a script, and takes the errors. */
async function errorsOf(side: 'server' | 'client', line: string): Promise<string[]> {
  const script = { server: '', client: "RegisterNetEvent('job:show')", includes: [OX_LIB] };
  script[side] = `AddEventHandler('try', function()\n${line}\nend) ${script[side]}`;
  const { sim, player } = await heist('qbcore', { ...script, server: `${script.server}\n${SERVER}` });
  for (let round = 0; round < 3; round++) {
    (side === 'server' ? sim : player).emit('try');
    sim.advance(200);
    player.offers();
  }
  expect(sim.doesNothing).toEqual([]);
  return sim.errors.splice(0).map((error) => error.replace(/^\[.*?\] /, ''));
}

const target = (fields: string): string =>
  `exports.ox_target:addSphereZone({ coords = vec3(0, 0, 0), options = { { label = 'Rob', ${fields} } } })`;

test.each([
  [
    "TriggerServerEvent('job:finsh')",
    'nothing on the server has registered the net event job:finsh. Did you mean job:finish?',
  ],
  ["TriggerServerEvent('vault:open')", 'nothing on the server has registered the net event vault:open'],
  [
    "lib.callback.await('job:cuont')",
    'nothing on the server has registered the callback job:cuont. Did you mean job:count?',
  ],
  [
    `${QBCORE}.TriggerCallback('job:cop', print)`,
    'nothing on the server has registered the callback job:cop. Did you mean job:cops?',
  ],
  ['lib.progressbar({})', 'the real lib has no progressbar. Did you mean progressBar?'],
  [`${QBCORE}.Notfy('a')`, 'the real QBCore.Functions has no Notfy. Did you mean Notify?'],
  [target("distance = '2'"), "a target's distance is a number, not '2'"],
])('in a game, %s is one error at its line', async (line, problem) => {
  expect(await errorsOf('client', line)).toEqual([`@heist/c.lua:2: ${problem}`]);
});

test.each([
  [
    "TriggerClientEvent('job:shwo', 1)",
    'nothing on the client has registered the net event job:shwo. Did you mean job:show?',
  ],
  [
    `${QBCORE}.GetPlayer(1).Functions.AddMoney(500)`,
    "the account comes first, as in ('cash', 500), not 500 (in the stand-in for qb-core)",
  ],
  [
    `${QBCORE}.GetPlayer(1).Functions.addMoney('cash', 1)`,
    'the real Player.Functions has no addMoney. Did you mean AddMoney?',
  ],
])('on the server, %s is one error at its line', async (line, problem) => {
  expect(await errorsOf('server', line)).toEqual([`@heist/s.lua:2: ${problem}`]);
});

test("another resource's event is no mistake, but an export in the wrong case is", async () => {
  const client = "TriggerServerEvent('police:server:policeAlert') TriggerServerEvent('qb-log:server:CreateLog')";
  const { sim } = await heist('qbox', { client });
  expect(sim.doesNothing).toEqual(['event police:server:policeAlert', 'event qb-log:server:CreateLog']);
  expect(() => sim.lua('heist', "exports.ox_inventory:addItem(1, 'radio')")).toThrow('No such export addItem');
});

const BARS = {
  qbcore: `${QBCORE}.Progressbar('', 'Rob', 1000, false, true, {}, {}, {}, {}, function() print('paid') end, function() print('cancelled') end)`,
  qbox: `${QBCORE}.Progressbar('', 'Rob', 1000, false, true, {}, {}, {}, {}, function() print('paid') end, function() print('cancelled') end)`,
  esx: "exports.es_extended:getSharedObject().Progressbar('Rob', 1000, { onFinish = function() print('paid') end })",
};
const REFUSED = 'notification: You are already doing something!';

test.each([
  ['qbcore', [REFUSED, REFUSED, 'paid'], ['cancelled'], []],
  ['qbox', ['paid', 'paid', 'paid'], ['cancelled'], ['cancelled']],
  ['esx', ['paid'], ['paid'], ['paid']],
] as const)("%s's bar takes a second bar and a death as the real one does", async (name, thrice, dying, dead) => {
  const { sim, player } = await heist(name, {});
  const printedBy = (act: () => void): string[] => {
    player.lua('heist', BARS[name]);
    act();
    sim.advance(4000);
    return takePrinted(player);
  };
  expect(printedBy(() => player.lua('heist', `${BARS[name]} ${BARS[name]}`))).toEqual(thrice);
  expect(printedBy(() => player.kill())).toEqual(dying);
  expect(printedBy(() => {})).toEqual(dead);
});

test("a script's own items are added with a line, and alternatives are left to the server", async () => {
  const code = `TaskUI.Define('a', { requires = 'Pickaxe', gives = 'bread|burger', -- takes = 'comment'
    reward = { cash = { min = 1, max = 2 }, items = { ore = { min = 1 }, ['gem'] = 2, ['a|b'] = 1, radio = 1 } } })`;
  expect(itemsNamedIn(code)).toEqual(['pickaxe', 'ore', 'gem', 'radio']);
  const { sim, framework } = await heist('esx', { server: `TaskUI = { Define = type } ${code}` });
  expect([sim.unknownItems, framework.knownItems().ore]).toEqual([['pickaxe', 'ore', 'gem'], 'Ore']);
  expect(sim.console).toEqual([expect.stringContaining('a stock server does not have: pickaxe, ore, gem')]);
});

test.each([
  "exports.taskui:SetStatus('job', 'vualt', 'complete')",
  "exports.cc_lib:GetLib().TaskUI.SetStatus('job', 'vualt', 'complete')",
  "TriggerEvent('esx_taskui:setStatus', 'job', 'vualt', 'complete')",
])('taskui names the line of %s', async (call) => {
  const sim = await createSim({ standIns: true });
  onTestFinished(() => sim.close());
  const list =
    "exports.taskui:Create({ id = 'job', title = 'Job', objectives = { { id = 'vault', text = 'Vault' } } })";
  sim.start('heist', { serverLua: `${list}\n${call}` });
  expect([sim.errors, sim.console]).toEqual([[], [expect.stringMatching(/vualt.*\(@heist\/server\.lua:2\)/)]]);
});
