// Every sample of the manual is played to its end, through a reconnect.
import { expect, test } from 'vitest';
import { PAGES, type Sample, samplesOf } from './samples';
import { type Stage, stageOf } from './stage';

/** These pages have tests of their own, with their subjects'. */
const RUN_ELSEWHERE = ['docs/missions.md', 'docs/storage.md', 'docs/testing.md'];
const SAMPLES = new Map(PAGES.filter((page) => !RUN_ELSEWHERE.includes(page)).flatMap(samplesOf));

type Play = (stage: Stage, samples: Sample[]) => void | Promise<void>;

const plays: [section: string, how: string, play: Play][] = [];
const play = (section: string, how: string, steps: Play) => plays.push([section, how, steps]);

function beginScrap(s: Stage, player = s.player): void {
  s.follow(player);
  s.use('Scrapyard', player);
  s.follow(player);
}

play('README.md: Start here', 'gives an item for each bar, and pays once a day', (s) => {
  const before = s.qbox.money(s.player).cash;
  beginScrap(s);
  s.use('Strip the wreck');
  expect(s.qbox.items(s.player)).not.toHaveProperty('scrapmetal');
  s.wait(5);
  s.reconnect();
  s.follow();
  s.work('Strip the wreck', 6);
  s.work('Strip the wreck', 6);
  s.expectEnd('complete');
  expect([s.qbox.items(s.player).scrapmetal, s.qbox.money(s.player).cash]).toEqual([3, before + 250]);
  s.follow();
  s.player.press('E');
  s.wait();
  expect(s.player.sees()).toEqual([]);
});

play('README.md: Start here', 'cannot be farmed by quitting, and locks nobody else out', (s) => {
  beginScrap(s);
  s.work('Strip the wreck', 6);
  const other = s.join('second');
  beginScrap(s, other);
  expect(s.rows(other)).toEqual(['Strip the wreck: active']);
  s.player.command('taskhud quit');
  s.wait(10);
  s.follow();
  s.player.press('E');
  s.wait();
  expect([s.player.sees(), s.qbox.items(s.player).scrapmetal]).toEqual([[], 1]);
});

play('docs/guide.md: A first list', 'completes', (s) => {
  s.player.command('errand');
  s.wait();
  s.follow();
  s.reconnect();
  s.follow();
  s.use('Take the parcel');
  s.expectEnd('complete');
  expect(s.sim.takeConsole()).toEqual(['The errand is done']);
});

play('docs/guide.md: A vehicle', 'needs the car at the yard', (s) => {
  s.start('repo');
  s.reconnect();
  const [car] = s.sim.entities;
  s.player.coords = { x: 409, y: -1623, z: 29.3 };
  s.wait();
  expect([s.rows(), s.player.map.route]).toMatchObject([['Bring the car to the yard: active'], { x: -47, y: -1116 }]);
  s.follow();
  s.player.enterVehicle(car);
  s.follow();
  s.expectEnd('complete');
});

play('docs/guide.md: A vehicle', 'fails when the car is wrecked', (s) => {
  s.start('repo');
  s.follow();
  s.sim.entities[0].kill();
  s.wait();
  s.expectEnd('failed');
});

play('docs/guide.md: Guards', 'counts three kills in one row', (s) => {
  s.start('yard');
  expect(s.player.sees()[0].tasks).toMatchObject([{ counter: { current: 0, total: 3 } }]);
  expect(s.player.map.blips.map(({ colour }) => colour)).toEqual([1, 1, 1]);
  s.player.coords = { x: 2340, y: 3100, z: 48.2 };
  s.wait(5);
  expect(s.sim.entities.map((guard) => s.sim.isHostile(guard))).toEqual([true, true, true]);
  s.sim.entities[0].kill();
  s.reconnect();
  expect(s.player.sees()[0].tasks).toMatchObject([{ counter: { current: 1, total: 3 } }]);
  for (const guard of s.sim.entities) guard.kill();
  s.wait();
  s.expectEnd('complete');
});

play('docs/guide.md: Guards', 'becomes three bags, as the checklist says', async (_, [{ language, code }]) => {
  const bags = code.replace(/ped = .*/, "object = 'prop_money_bag_01',").replace('kill =', 'interact =');
  const s = await stageOf([{ language, code: bags }]);
  s.start('yard');
  for (const left of [2, 1, 0]) {
    s.follow();
    s.use('Take out the ~r~guards');
    expect(s.sim.entities).toHaveLength(left);
  }
  s.expectEnd('complete');
  expect([s.sim.errors, s.sim.takeConsole()]).toEqual([[], []]);
});

play('docs/guide.md: A crew', 'gathers, and gives each member their own objective', (s) => {
  const driver = s.join('second');
  for (const player of [s.player, driver]) {
    s.follow(player);
    player.press('E');
    s.wait();
  }
  s.reconnect();
  expect([s.player.map.route?.name, driver.map.route?.name]).toEqual(['Cut the power', 'Wait at the gate']);
  s.follow();
  s.use('Cut the power');
  s.follow(driver);
  s.wait(10);
  s.follow();
  expect(s.rows()?.at(-1)).toBe('Leave together: active');
  s.follow(driver);
  s.expectEnd('complete');
  expect(s.qbox.payments().map(({ amount }) => amount)).toEqual([2500, 2500]);
});

play('docs/guide.md: A crew', 'can be done alone', (s) => {
  s.follow();
  for (const _ of ['opens the crew', 'starts']) {
    s.player.press('E');
    s.wait();
  }
  s.follow();
  s.use('Cut the power');
  s.follow();
  s.wait(10);
  s.follow();
  s.expectEnd('complete');
});

play('docs/guide.md: A robbery at several sites', 'needs police, alerts them, and cools one site down', (s) => {
  const pressAt = (coords: Stage['player']['coords']) => {
    s.player.coords = coords;
    s.wait(5);
    s.player.press('E');
    s.wait();
    return s.player.sees().length;
  };
  const [grove, seoul] = [
    { x: -52, y: -1756, z: 29.4 },
    { x: -712, y: -916, z: 19.2 },
  ];
  expect(pressAt(grove)).toBe(0);
  const officer = s.join('officer');
  s.qbox.setJob(officer, 'police');
  s.qbox.giveItem(s.player, 'lockpick');
  expect(pressAt(grove)).toBe(1);
  expect([s.rows(officer), officer.map.blips.length]).toEqual([['Store robbery: active'], 1]);
  s.reconnect();
  s.follow();
  s.work('Open the till', 13);
  s.expectEnd('complete');
  expect(s.qbox.dirtyMoney(s.player)).toBeGreaterThanOrEqual(400);
  expect([pressAt(grove), pressAt(seoul)]).toEqual([0, 1]);
});

play('docs/guide.md: Stages', 'completes after the last one', (s) => {
  s.start('docks');
  s.follow();
  s.reconnect();
  expect(s.rows()).toEqual(['Open the crate: active']);
  s.follow();
  s.use('Open the crate');
  s.expectEnd('complete');
});

play('docs/guide.md: A branch', 'sets off the alarm by the door', (s) => {
  s.start('office');
  expect(s.rows()?.join()).not.toContain('alarm');
  s.player.coords = { x: -589, y: -708, z: 36.3 };
  s.wait();
  s.use('Force the door');
  s.reconnect();
  s.follow();
  s.use('Stop the alarm');
  s.expectEnd('complete');
});

play('docs/guide.md: A branch', 'has no alarm by the roof', (s) => {
  s.start('office');
  s.player.coords = { x: -580, y: -720, z: 129 };
  s.wait();
  s.expectEnd('complete');
});

play('docs/guide.md: Your own target', 'gives three stock items, and none from afar', (s) => {
  expect(s.player.offers()).toEqual([]);
  s.start('jeweller');
  s.player.emitNet('jeweller:smash');
  s.wait();
  expect(s.qbox.items(s.player)).not.toHaveProperty('black_money');
  s.player.interact('Smash');
  s.wait();
  s.reconnect();
  for (const _ of [2, 3]) {
    s.player.interact('Smash');
    s.wait();
  }
  s.player.emitNet('jeweller:smash');
  s.wait();
  expect([s.qbox.items(s.player).black_money, s.player.offers(), s.sim.unknownItems]).toEqual([3, [], []]);
  s.expectEnd('complete');
});

play('docs/guide.md: Your own target', 'reaches no further than its within', (_, [server, client]) => {
  const metres = (field: string, { code }: Sample) => Number(new RegExp(`${field} = (\\d+)`).exec(code)?.[1]);
  expect(metres('radius', client) + metres('distance', client)).toBeLessThan(metres('within', server));
});

play('docs/api.md: TypeScript', 'hears its run complete', (s) => {
  s.start('tow');
  s.reconnect();
  s.follow();
  s.expectEnd('complete');
  expect(s.sim.takeConsole()).toEqual(['Tow job is done']);
});

play("docs/client.md: A player's own lists", 'completes in the game', (s) => {
  s.reconnect();
  s.follow();
  s.expectEnd('complete');
  expect(s.player.console.splice(0)).toEqual(['A personal best']);
});

play('docs/moving-from-cc-lib.md: One line for each script', 'shows its list, with the added time', (s) => {
  expect(s.player.sees()).toMatchObject([{ title: 'Chop shop', timeLeft: 628 }]);
  s.reconnect();
  s.wait(630);
  expect(s.player.sees()).toMatchObject([{ title: 'Chop shop', timeLeft: 0 }]);
});

play('docs/frameworks.md: Jobs and gangs', 'reaches the police, less the one who is kept out', (s) => {
  const [officer, sheriff] = [s.join('officer'), s.join('sheriff')];
  for (const player of [s.player, officer]) s.qbox.setJob(player, 'police', { grade: 1 });
  s.qbox.setJob(sheriff, 'sheriff', { grade: 1 });
  s.reconnect();
  expect([s.player, officer, sheriff].map((player) => player.sees().length)).toEqual([0, 1, 0]);
});

play('docs/reliability.md: Lists that persist', 'outlasts a crash, and ends after a week', async (s, samples) => {
  const timeLeft = "return TaskUI.GetTime('weekly-bounty')";
  const later = await stageOf(samples, { kvp: s.sim.kvp, unixMs: s.sim.unixMs + 7 * 86_400_000 - 60_000 });
  expect(later.sim.lua('sample', timeLeft)).toBeLessThan(60);
  later.wait(60);
  expect([later.sim.lua('sample', 'return TaskUI.GetLists()'), later.sim.console]).toEqual([[], []]);
});

test('every sample is played', () => {
  expect(new Set(plays.map(([section]) => section))).toEqual(new Set(SAMPLES.keys()));
});

test.each(plays)('%s %s', async (section, _, steps) => {
  const samples = SAMPLES.get(section) ?? [];
  const stage = await stageOf(samples);
  await steps(stage, samples);
  const { sim, player } = stage;
  expect([...sim.errors, ...sim.takeConsole(), ...player.console, ...sim.doesNothing]).toEqual([]);
});
