// The ready missions, played from what a player's screen and map show.
import { describe, expect, test } from 'vitest';
import { startOf } from '../../js/playground/examples/waiting';
import { travel } from '../../js/playground/travel';
import type { FrameworkName, Player } from '../../js/sim';
import { readFiles } from '../cli/folders';
import { activeOf, folderOf, listOf, missionServer, PAYING_FRAMEWORKS } from './mission-server';

const NAME = 'taskui_missions';
const [TUTORIAL, MINING, DELIVERY] = ['Welcome to Los Santos', 'Quarry shift', 'Van delivery'];
const [ROBBERY, DAILY] = ['Store robbery', 'Task of the day'];
const BANK = 5000;

const STOCK = {
  esx: { food: { bread: 2, water: 2 }, tool: 'carotool', ore: 'iron', lockpick: 'fixtool', minigame: undefined },
  qbcore: {
    food: { sandwich: 2, water_bottle: 2 },
    tool: 'screwdriverset',
    ore: 'iron',
    lockpick: 'lockpick',
    minigame: ['qb-minigames', 'Skillbar'],
  },
  qbox: {
    food: { burger: 2, water: 2 },
    tool: 'weapon_hammer',
    ore: 'scrapmetal',
    lockpick: 'lockpick',
    minigame: ['ox_lib', 'skillCheck'],
  },
};

/** A stock server, whose console must stay empty. */
async function city(framework: keyof typeof STOCK & FrameworkName) {
  const server = await missionServer(NAME, framework);
  const { sim, core, use } = server;
  core.startVehicleKeys();
  const cashAccount = framework === 'esx' ? 'money' : 'cash';
  const [resource, name] = STOCK[framework].minigame ?? [];
  if (resource)
    sim.start(resource, {
      clientLua: `exports('${name}', function(level) return level == 'easy' and not GlobalState.loses end)`,
      serverLua: '',
    });

  function joinAs(character: string, job?: string) {
    const player = server.joinAs(character, job);
    core.setMoney(player, cashAccount, 0);
    core.setMoney(player, 'bank', BANK);
    sim.advance(2000);
    return player;
  }
  function go(player: Player, { x, y, z }: Player['coords']) {
    travel(sim, player, { x, y, z });
    sim.advance(2500);
  }
  function start(player: Player, title: string) {
    go(player, startOf(player, title));
    use(player);
  }
  /** Goes to the blip of the active objective, and does what the prompt there says. */
  function step(player: Player, title: string) {
    const before = activeOf(player, title);
    const text = before?.text.replace(/~\w~/g, '');
    const blips = player.map.blips.filter(({ name }) => name === text);
    const blip = (player.ped.vehicle && blips.find(({ entity }) => !entity)) || blips[0];
    if (!blip) throw new Error(`The map has no blip for ${text}`);
    go(player, blip);
    if (activeOf(player, title)?.id !== before?.id) return;
    if (player.prompt === before?.text) use(player);
    sim.advance((player.work?.msLeft ?? (activeOf(player, title)?.timeLeft ?? 0) * 1000) + 500, 100);
  }
  function finish(player: Player, title: string) {
    for (let steps = 0; steps < 12 && activeOf(player, title); steps++) step(player, title);
    expect(listOf(player, title)?.outcome).toEqual({ kind: 'complete' });
  }
  function mine(player: Player) {
    start(player, MINING);
    finish(player, MINING);
    sim.advance(9000);
  }
  function takeVan(player: Player) {
    start(player, DELIVERY);
    step(player, DELIVERY);
    player.enterVehicle();
  }
  function deliver(player: Player) {
    takeVan(player);
    step(player, DELIVERY);
    player.leaveVehicle();
    step(player, DELIVERY);
    player.enterVehicle();
    finish(player, DELIVERY);
    player.leaveVehicle();
    sim.advance(10_000);
  }
  function money(player: Player) {
    const { cash, money, bank } = core.money(player);
    return { cash: cash ?? money, bank };
  }
  const items = (player: Player) => {
    const { money: _, ...rest } = core.items(player);
    return rest;
  };
  const setCash = (player: Player, cash: number) => core.setMoney(player, cashAccount, cash);
  return { ...server, joinAs, go, start, step, finish, mine, takeVan, deliver, money, items, setCash };
}

const between = (min: number, max: number) => expect.toSatisfy((value: number) => value >= min && value <= max);

test('each file is one Define of plain values, named like the file, with each place once', () => {
  const files = Object.entries(readFiles(folderOf(NAME))).filter(([path]) => path.includes('/'));
  const switchedOn = files.flatMap(([path]) => /^missions\/(\w+)/.exec(path)?.[1] ?? []);
  expect(switchedOn.sort()).toEqual(['daily_task', 'delivery', 'mining', 'store_robbery', 'tutorial']);
  for (const [path, text] of files) {
    const code = text.replace(/--.*/g, '');
    expect(code.match(/[\w.]+\((?<!vector[34]\().*/g)).toEqual([`TaskUI.Define('${/(\w+)\.lua/.exec(path)?.[1]}', {`]);
    const places = code.match(/(?<=vector[34]\()[^,]*,[^,]*/g) ?? [];
    expect([...new Set(places)]).toEqual(places);
    expect(code.includes('netEvent')).toBe(path === 'available/daily_taxi.lua');
  }
});

describe.each(PAYING_FRAMEWORKS)('on %s', (framework) => {
  const { food, tool, ore, lockpick } = STOCK[framework];

  test('they load without a line, and the tutorial gives a phone and food once', async () => {
    const { sim, joinAs, finish, money, items, afterCrash } = await city(framework);
    sim.takeConsole();
    const ann = joinAs('ann');
    sim.advance(70_000, 500);
    expect([sim.takeConsole(), ann.sees().map(({ title }) => title)]).toEqual([[], [TUTORIAL]]);
    finish(ann, TUTORIAL);
    expect([money(ann), items(ann)]).toEqual([
      { cash: 200, bank: BANK + 500 },
      { phone: 1, ...food },
    ]);
    const back = (await afterCrash()).joinAs('ann');
    expect(listOf(back, TUTORIAL)).toBeUndefined();
  });

  test('a miner with empty pockets borrows a tool, sells the ore and gets the deposit back', async () => {
    const { joinAs, start, step, finish, use, money, items } = await city(framework);
    const ann = joinAs('ann');
    start(ann, MINING);
    for (const _ of [1, 2, 3]) step(ann, MINING);
    const held = Object.entries(items(ann)).map(([name, count]) => [name.toLowerCase(), count]);
    expect([money(ann).bank, Object.fromEntries(held)]).toEqual([BANK - 400, { [tool]: 1, [ore]: 2 }]);
    finish(ann, MINING);
    // One press too many must not pay another deposit.
    use(ann);
    expect([money(ann), items(ann)]).toEqual([{ cash: between(200, 280), bank: BANK }, {}]);
  });

  test('a delivery returns the deposit with the van, and a wreck does not', async () => {
    const { sim, joinAs, deliver, takeVan, money } = await city(framework);
    const ann = joinAs('ann');
    deliver(ann);
    const paid = money(ann);
    expect([paid, sim.entities.filter(({ type }) => type === 'vehicle')]).toEqual([
      { cash: between(450, 600), bank: BANK },
      [],
    ]);
    takeVan(ann);
    ann.ped.vehicle?.kill();
    sim.advance(3000);
    expect([listOf(ann, DELIVERY)?.outcome?.kind, money(ann)]).toEqual(['failed', { ...paid, bank: BANK - 500 }]);
  });

  test('two rob a store with a lockpick from the lookout, and the police hear of it once the till is open', async () => {
    const { sim, core, joinAs, go, start, step, finish, use, items, setCash, check } = await city(framework);
    sim.takeConsole();
    const [ann, bob, bystander] = ['ann', 'bob', 'cat'].map((name) => joinAs(name));
    const lookout = startOf(ann, ROBBERY);
    start(ann, ROBBERY);
    expect([listOf(ann, ROBBERY), ann.prompt]).toEqual([undefined, expect.stringContaining('1 needed')]);
    const officer = joinAs('officer', 'police');
    expect([check('store_robbery', officer).reason, officer.map.blips.some(({ name }) => name === ROBBERY)]).toEqual([
      'only',
      false,
    ]);
    for (const player of [bob, bystander]) go(player, lookout);
    for (const player of [ann, bob, ann]) use(player);
    expect([listOf(ann, ROBBERY)?.crew?.length, listOf(bystander, ROBBERY)]).toEqual([2, undefined]);

    step(ann, ROBBERY);
    expect(ann.prompt).toContain('You need');
    setCash(ann, 200);
    go(ann, lookout);
    sim.advance(5000);
    use(ann);
    expect([items(ann), listOf(officer, 'Alert')]).toEqual([{ [lockpick]: 1 }, undefined]);
    step(ann, ROBBERY);
    const till = core.dirtyMoney(ann);
    expect([till, activeOf(officer, 'Alert')?.text]).toEqual([between(200, 400), ROBBERY]);

    finish(ann, ROBBERY);
    expect([core.dirtyMoney(ann) - till, core.dirtyMoney(bob)]).toEqual([
      between(1000, 1750),
      core.dirtyMoney(ann) - till,
    ]);
    expect([check('store_robbery', bob).reason, check('store_robbery', bystander).ok]).toEqual(['done', true]);
    expect([bystander.prompt, sim.takeConsole()]).toEqual([expect.stringMatching(/\d+ min/), []]);
  });

  test.each(['shifts', 'deliveries', 'litter', 'pier'])('the daily task %s pays, once a day', async (task) => {
    const { sim, joinAs, finish, mine, deliver, check } = await city(framework);
    const drawnFor = (player: Player) => activeOf(player, DAILY)?.id.toString().split('.')[0];
    const ann = joinAs('ann');
    finish(ann, TUTORIAL);
    for (let day = 0; day < 200 && drawnFor(ann) !== task; day++) {
      ann.command('taskhud quit daily_task');
      sim.advance(500);
      sim.skipDays(1);
      sim.command(`taskui reset daily_task ${ann.id}`);
      sim.advance(500);
    }
    expect(drawnFor(ann)).toBe(task);
    const job = { shifts: mine, deliveries: deliver }[task];
    if (job) for (const _ of [1, 2]) job(ann);
    else finish(ann, DAILY);
    const payments = sim.framework?.payments().filter(({ reason }) => reason.includes('daily_task'));
    expect([payments?.map(({ amount }) => amount), check('daily_task', ann).reason]).toEqual([[400], 'done']);
  });
});

test.each(['qbcore', 'qbox'] as const)(
  'on %s, a lost minigame opens no till, and can break the lockpick',
  async (name) => {
    const { sim, core, joinAs, start, step, use, items } = await city(name);
    const [ann] = [joinAs('ann'), joinAs('officer', 'police')];
    core.giveItem(ann, 'lockpick');
    sim.lua(NAME, 'GlobalState.loses = true');
    start(ann, ROBBERY);
    use(ann);
    for (let tries = 0; tries < 60 && items(ann).lockpick; tries++) step(ann, ROBBERY);
    expect([activeOf(ann, ROBBERY)?.id, items(ann)]).toEqual(['till', {}]);
  },
);

test("Qbox's sheriffs count as police, and cannot rob", async () => {
  const { joinAs, check } = await city('qbox');
  const [ann, deputy] = [joinAs('ann'), joinAs('deputy', 'bcso')];
  expect([check('store_robbery', ann).ok, check('store_robbery', deputy).reason]).toEqual([true, 'only']);
});

test('a miner who quits pays for the tool, and a restart of the server costs no deposit', async () => {
  const { sim, joinAs, start, step, money, items, afterCrash } = await city('qbcore');
  const [ann, bob] = [joinAs('ann'), joinAs('bob')];
  for (const player of [ann, bob]) start(player, MINING);
  step(ann, MINING);
  ann.command('taskhud quit');
  sim.advance(10_000);
  expect([money(ann), items(ann)]).toEqual([{ cash: 0, bank: BANK - 400 }, { screwdriverset: 1 }]);
  expect(activeOf((await afterCrash()).joinAs('bob'), MINING)?.id).toBe('borrow');
});
