import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { FrameworkName, Player } from '../../js/sim';
import { activeOf, folderOf, listOf, missionServer, PAYING_FRAMEWORKS } from './mission-server';

const TITLE = 'The wind farm job';
const NAMES = ['ann', 'bob', 'cat', 'dan', 'eve'];
const PLACES = {
  contact: { x: 960.71, y: -215.52, z: 76.26 },
  meeting: { x: 2337.59, y: 2546.38, z: 47.72 },
  yard: { x: 2101.46, y: 2331.92, z: 94.29 },
  alarm: { x: 2112.26, y: 2309.86, z: 94.28 },
  buyer: { x: 2470.31, y: 3451.51, z: 49.83 },
  hideout: { x: 57.85, y: 3714.48, z: 39.75 },
};
const place = (name: keyof typeof PLACES) => PLACES[name];
const step = (player: Player) => activeOf(player, TITLE)?.id;
const outcome = (player: Player) => listOf(player, TITLE)?.outcome;

async function heist(framework: FrameworkName, size: number, convars = {}) {
  const server = await missionServer('crew_heist', framework, { convars });
  const { sim, joinAs, goTo, use } = server;
  const crew = NAMES.slice(0, size).map((name) => joinAs(name));
  const [hacker, driver = hacker] = crew as [Player, Player?];
  const spawned = (type: string) => sim.entities.filter((entity) => entity.type === type);
  goTo(place('contact'), ...crew);
  for (const player of crew.slice(0, 4)) use(player);
  if (size < 4) use(hacker);

  function reachYard(members = crew) {
    goTo(place('meeting'), ...members);
    goTo(place('yard'), ...members);
  }
  function cutAlarm(player = hacker) {
    goTo(place('alarm'), player);
    use(player);
  }
  function loot(player = hacker) {
    player.killNearby();
    sim.advance(2000);
    for (const bag of spawned('object').slice(0, 5)) {
      goTo(bag.coords, player);
      use(player);
    }
  }
  function drive(to: keyof typeof PLACES, player = driver) {
    player.enterVehicle();
    sim.advance(2500);
    player.moveTo(place(to), 15);
    for (let seconds = 0; seconds < 200 && !outcome(player); seconds++) sim.advance(1000);
  }
  return { ...server, crew, hacker, driver, spawned, reachYard, cutAlarm, loot, drive };
}

test('it is one file of at most 60 lines, which calls only taskui', () => {
  expect(readdirSync(folderOf('crew_heist'))).toEqual(['fxmanifest.lua', 'heist.lua']);
  const text = readFileSync(`${folderOf('crew_heist')}/heist.lua`, 'utf8');
  const lines = text.split('\n').filter((line) => !/^\s*(--|$)/.test(line));
  expect([lines.length <= 60, lines.filter(({ length }) => length > 120)]).toEqual([true, []]);
  expect(lines.join('\n').match(/(?<![.\w])[A-Z]\w+(?=\()/g)).toEqual(['GetConvarInt']);
});

describe.each(PAYING_FRAMEWORKS)('on %s', (framework) => {
  test('four play their roles, cut the alarm and share the money', async () => {
    const { sim, joinAs, goTo, crew, hacker, driver, spawned, cutAlarm, loot, drive, paid, check } = await heist(
      framework,
      5,
    );
    const [officer, fifth] = [joinAs('officer', 'police'), crew.pop() as Player];
    expect(listOf(hacker, TITLE)?.crew?.map(({ role }) => role)).toEqual(['hacker', 'driver', 'gunner', 'gunner']);
    expect([fifth.sees(), check('wind_farm', fifth).reason]).toEqual([[], 'busy']);

    goTo(place('meeting'), ...crew.slice(1));
    expect(activeOf(hacker, TITLE)).toMatchObject({ id: 'meet', counter: { current: 3, total: 4 } });
    goTo(place('meeting'), hacker);
    expect(hacker.map.areas).toMatchObject([{ radius: 150 }]);
    goTo(place('yard'), ...crew);
    expect(listOf(hacker, TITLE)?.tasks.map(({ id }) => id)).toEqual([
      'meet',
      'search',
      'guards',
      'alarm',
      'bags',
      'van',
    ]);
    expect(['ped', 'object', 'vehicle'].map((type) => spawned(type).length)).toEqual([3, 0, 0]);
    expect(spawned('ped').map((guard) => sim.isHostile(guard))).toEqual([true, true, true]);

    cutAlarm(driver);
    expect(listOf(driver, TITLE)?.tasks[3]).toMatchObject({ status: 'pending', mine: false });
    cutAlarm();
    loot();
    expect([step(hacker), spawned('object').length]).toEqual(['van', 3]);
    drive('buyer');
    expect(listOf(hacker, TITLE)).toMatchObject({ outcome: { kind: 'complete' }, payment: { cash: 3000 } });
    expect(paid()).toEqual(NAMES.slice(0, 4).map((name) => [name, 3000]));
    expect(officer.sees()).toEqual([]);

    for (const player of sim.players) player.leaveVehicle();
    sim.advance(9000);
    expect([hacker.sees(), sim.entities, check('wind_farm', hacker).reason]).toEqual([[], [], 'cooldown']);
  });

  test('two miss the alarm, so the police watch them drive to the hideout, and are not paid', async () => {
    const { sim, joinAs, hacker, reachYard, loot, drive, paid } = await heist(framework, 2);
    const officer = joinAs('officer', 'police');
    reachYard();
    sim.advance(60_000);
    expect(listOf(officer, TITLE)).toMatchObject({ title: TITLE });
    expect(listOf(officer, TITLE)?.crew).toBeUndefined();
    loot();
    drive('buyer');
    expect([step(hacker), step(officer)]).toEqual(['loud', 'loud']);
    expect(officer.map.blips.length).toBeGreaterThan(1);
    drive('hideout');
    expect(paid()).toEqual([
      ['ann', 6000],
      ['bob', 6000],
    ]);
  });

  test('one plays it alone, through a reconnect and a restart of taskui', async () => {
    const { sim, joinAs, goTo, hacker, reachYard, cutAlarm, loot, drive, paid } = await heist(framework, 1);
    reachYard();
    hacker.drop();
    sim.advance(5000);
    const back = joinAs('ann');
    sim.restart('taskui');
    goTo(place('yard'), back);
    expect(listOf(back, TITLE)?.crew).toMatchObject([{ name: 'ann', role: 'hacker', state: 'up' }]);
    cutAlarm(back);
    loot(back);
    drive('buyer', back);
    expect(paid()).toEqual([['ann', 12_000]]);
    sim.advance(9000);
    expect(sim.entities.map(({ type }) => type)).toEqual(['vehicle']);
    back.leaveVehicle();
    sim.advance(1100);
    expect(sim.entities).toEqual([]);
  });

  type Heist = Awaited<ReturnType<typeof heist>>;
  const FAILURES: [string, string, (heist: Heist) => void][] = [
    ['time runs out', 'timeout', ({ sim }) => sim.advance(1_200_000, 1000)],
    ['all are down', 'down', ({ crew }) => crew.map((player) => player.kill())],
    ['all quit', 'empty', ({ crew }) => crew.map((player) => player.command('taskhud quit'))],
    [
      'all stay away',
      'empty',
      ({ sim, crew }) => {
        for (const player of crew) player.drop();
        sim.advance(600_000, 1000);
      },
    ],
    [
      'four bags are lost',
      'objective',
      ({ sim, hacker, spawned }) => {
        hacker.killNearby();
        sim.advance(5000);
        for (const bag of spawned('object').slice(4)) bag.delete();
      },
    ],
    [
      'the van is lost',
      'objective',
      ({ sim, loot, spawned }) => {
        loot();
        sim.advance(3000);
        spawned('vehicle')[0]?.delete();
      },
    ],
  ];

  test.each(FAILURES)('it fails when %s, pays nothing and leaves nothing behind', async (_, cause, happen) => {
    const played = await heist(framework, 2);
    const { sim, joinAs, reachYard, paid, check } = played;
    sim.lua('crew_heist', "AddEventHandler('taskui:onFail', function(id) Cause = TaskUI.Get(id).failCause end)");
    reachYard();
    happen(played);
    sim.advance(12_000);
    expect([sim.lua('crew_heist', 'return Cause'), paid(), sim.entities]).toEqual([cause, [], []]);
    expect(check('wind_farm', joinAs('next')).reason).toBe('cooldown');
  });

  test('a crash ends the run, and the cooldown holds', async () => {
    const { reachYard, afterCrash } = await heist(framework, 2);
    reachYard();
    const { sim, joinAs, check } = await afterCrash();
    const ann = joinAs('ann');
    expect([ann.sees(), check('wind_farm', ann)]).toMatchObject([[], { reason: 'cooldown', seconds: 1800 }]);
    sim.advance(1_800_000, 10_000);
    expect(check('wind_farm', ann)).toEqual({ ok: true });
  });

  test('it waits for as many police as the owner asks for', async () => {
    const { sim, joinAs, use, hacker } = await heist(framework, 1, { 'crew_heist:police': 1 });
    expect([hacker.sees(), hacker.prompt]).toEqual([[], expect.stringContaining('1 needed')]);
    joinAs('officer', 'police');
    sim.advance(5000);
    use(hacker);
    use(hacker);
    expect(step(hacker)).toBe('meet');
  });
});

test('another takes the van when the driver is down', async () => {
  const { sim, hacker, driver, reachYard, cutAlarm, loot, drive } = await heist('qbcore', 2);
  reachYard();
  cutAlarm();
  loot();
  driver.kill();
  sim.advance(2000);
  drive('buyer', hacker);
  expect(outcome(hacker)?.kind).toBe('complete');
});

test('an admin can start it anywhere, and pass over a step', async () => {
  const { sim, joinAs, run } = await missionServer('crew_heist', 'esx');
  const ann = joinAs('ann');
  sim.command(`taskui start wind_farm ${ann.id}`);
  for (const task of ['meet', 'search']) sim.command(`taskui complete ${run('wind_farm', ann).id} ${task}`);
  sim.advance(1000);
  expect([step(ann), sim.entities.length]).toEqual(['guards', 3]);
  sim.takeConsole();
});
