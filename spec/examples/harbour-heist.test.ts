import { expect, test } from 'vitest';
import type { FrameworkName, Player } from '../../js/sim';
import { serverWith, statuses, titles } from './server';

const NAME = 'harbour_heist';

async function startHeist(framework: FrameworkName | false = 'qbcore') {
  const { sim, joinAs } = await serverWith(NAME, framework || undefined);
  const [meetingPoint, ...spots] = sim.lua<Player['coords'][]>(
    NAME,
    `local places = {}
    local function add(at) places[#places + 1] = { x = at.x, y = at.y, z = at.z } end
    add(Config.meetingPoint)
    for _, stage in ipairs(Config.stages) do for _, spot in ipairs(stage.spots) do add(spot) end end
    return places`,
  );
  const [leader, mate, stranger] = [joinAs('leader'), joinAs('mate'), joinAs('stranger')];
  const start = () => {
    for (const player of [leader, mate, stranger]) player.coords = { ...meetingPoint };
    for (const player of [leader, mate]) player.command('harbour');
    sim.advance(300);
  };
  const use = (player: Player, places: Player['coords'][], eachMs = 4000) => {
    for (const place of places) {
      sim.advance(eachMs);
      player.coords = { ...place };
      player.press('E');
      sim.advance(300);
    }
  };
  start();
  const paid = () => sim.framework?.payments().map(({ character, amount }) => [character, amount]);
  return { sim, joinAs, leader, mate, stranger, spots, start, use, paid };
}

test.each(['esx', 'qbcore', 'qbox'] as const)('on %s, those who asked are paid once, and then wait', async (name) => {
  const { sim, leader, mate, stranger, spots, start, use, paid } = await startHeist(name);
  expect([mate, stranger].map(titles)).toEqual([['Night Shift'], []]);
  use(leader, spots);
  expect(statuses(mate)).toEqual(Array(5).fill('complete'));
  use(mate, spots);
  sim.advance(6000);
  start();
  expect(paid()).toEqual([
    ['leader', 24000],
    ['mate', 24000],
  ]);
  expect([titles(leader), leader.blips.size, leader.chat.at(-1)]).toEqual([
    [],
    0,
    'Harbour: The guards are still on alert.',
  ]);
});

test.each([
  ['a crew that teleports', 'qbcore', 0],
  ['a server with no framework', false, 4000],
] as const)('%s is told of no share', async (_, framework, eachMs) => {
  const { leader, spots, use, paid } = await startHeist(framework);
  use(leader, spots, eachMs);
  expect([leader.chat, paid() ?? []]).toEqual([['Harbour: You were not paid.'], []]);
});

test('nobody joins once the fence is cut', async () => {
  const { sim, leader, stranger, spots, use } = await startHeist();
  use(leader, spots.slice(0, 1));
  stranger.command('harbour');
  sim.advance(300);
  expect([titles(stranger), stranger.chat]).toEqual([[], ['Harbour: Another crew is already inside.']]);
});

test('strangers, spots out of order and a spot used twice count for nothing', async () => {
  const { leader, stranger, spots, use } = await startHeist();
  use(stranger, spots);
  use(leader, spots.slice(1));
  expect(statuses(leader)?.[0]).toBe('active');
  use(leader, [...spots.slice(0, 2), ...spots.slice(1, 2)]);
  expect(leader.sees()[0]?.tasks[1]?.counter?.current).toBe(2);
});

test('the patrol costs a minute, and the clock ends the heist unpaid', async () => {
  const { sim, leader, spots, use, paid } = await startHeist();
  use(leader, spots.slice(0, 4));
  const before = leader.sees()[0]?.timeLeft ?? 0;
  sim.advance(26_000);
  expect(leader.sees()[0]?.timeLeft).toBe(before - 26 - 60);
  sim.advance((before - 26 - 60) * 1000 + 300);
  expect(statuses(leader)).toEqual(['complete', 'complete', 'failed', 'failed', 'failed']);
  use(leader, spots);
  expect(paid()).toEqual([]);
});

test('it carries on through a restart of taskui and a crash of a player', async () => {
  const { sim, joinAs, leader, mate, spots, use, paid } = await startHeist();
  use(leader, spots.slice(0, 3));
  sim.restart('taskui');
  expect(sim.console).toEqual([]);
  mate.drop();
  const returned = joinAs('mate');
  sim.advance(2000);
  expect([titles(returned), returned.blips.size]).toEqual([['Night Shift'], 1]);
  use(returned, spots.slice(3));
  expect(paid()).toContainEqual(['mate', 24000]);
});

test('it waits, with no error, while taskui is stopped', async () => {
  const { sim, leader, spots, use, paid } = await startHeist();
  sim.stop('taskui');
  sim.advance(5000);
  sim.start('taskui');
  use(leader, spots);
  expect(paid()).toHaveLength(2);
});
