import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Player } from '../../js/sim';
import { activeOf, folderOf, listOf, type MissionServer, missionServer, PAYING_FRAMEWORKS } from './mission-server';

const NAME = 'taskui_missions';
const FOLDER = folderOf(NAME);
const DEPOT = { x: 69.09, y: 127.68, z: 79.21 };
const [TUTORIAL, ROUND, WEEKLY, DAILY] = ['Welcome to Los Santos', 'Parcel round', 'Weekly challenge', 'Daily task'];
const FARES = { esx: 'esx_taxijob:success', qbcore: 'qb-taxi:server:NpcPay', qbox: 'qb-taxi:server:NpcPay' };
const titles = (player: Player) => player.sees().map(({ title }) => title);
const countOf = (player: Player, title: string) => activeOf(player, title)?.counter?.current;

/** Takes the next steps of a run, each after `travelMs`. */
function play({ sim, run, goTo, use }: MissionServer, mission: string, player: Player, steps = 4, travelMs = 15_000) {
  for (let step = 0; step < steps; step++) {
    const next = run(mission, player).objectives.find(({ status }) => status === 'pending');
    sim.advance(travelMs, 500);
    goTo(next?.coords as Player['coords'], player);
    if (next?.interact) use(player);
  }
}

function startRound({ goTo, use }: MissionServer, player: Player) {
  goTo(DEPOT, player);
  use(player);
}

function driveFares({ sim }: MissionServer, event: string, player: Player, count: number, eachMs = 40_000) {
  for (let fare = 0; fare < count; fare++) {
    sim.advance(eachMs, 500);
    player.emitNet(event, 50);
    sim.advance(300);
  }
}

test('each file is one Define of plain values, named like the file', () => {
  const files = readdirSync(`${FOLDER}/missions`);
  expect(files).toHaveLength(4);
  for (const file of files) {
    const code = readFileSync(`${FOLDER}/missions/${file}`, 'utf8').replace(/--.*/g, '').trim();
    expect(code).toMatch(new RegExp(`^TaskUI\\.Define\\('${file.replace('.lua', '')}', \\{.*minTime.*\\}\\)$`, 's'));
    expect(new Set(code.match(/[\w.]+(?=\()/g)?.slice(1)).add('vector3')).toEqual(new Set(['vector3']));
  }
});

describe.each(PAYING_FRAMEWORKS)('on %s', (framework) => {
  test('the tutorial outlasts a reconnect and both restarts, pays once, and leads to the weekly challenge', async () => {
    const first = await missionServer(NAME, framework);
    const left = first.joinAs('ann');
    expect(titles(left)).toEqual([TUTORIAL]);
    play(first, 'tutorial', left, 1);
    left.drop();
    const back = first.joinAs('ann');
    play(first, 'tutorial', back, 1);
    first.sim.restart('taskui');
    play(first, 'tutorial', back, 1);

    const second = await first.afterCrash();
    const ann = second.joinAs('ann');
    expect([titles(ann), activeOf(ann, TUTORIAL)?.id]).toEqual([[TUTORIAL], 'depot']);
    play(second, 'tutorial', ann, 1);
    expect([second.paid(), titles(ann)]).toEqual([[['ann', 500]], [TUTORIAL, WEEKLY]]);
    second.sim.advance(9000);

    const third = await second.afterCrash();
    expect([titles(third.joinAs('ann')), titles(third.joinAs('bob')), third.paid()]).toEqual([
      [WEEKLY],
      [TUTORIAL],
      [],
    ]);
  });

  test('five rounds complete the weekly challenge, which is back the next week', async () => {
    const first = await missionServer(NAME, framework);
    const before = first.joinAs('ann');
    play(first, 'tutorial', before);
    expect([before.prompt, before.map.blips]).toMatchObject([ROUND, [{ name: ROUND, sprite: 67 }]]);
    startRound(first, before);
    play(first, 'parcel_round', before, 2);
    first.sim.restart('taskui');
    before.drop();
    play(first, 'parcel_round', first.joinAs('ann'), 2);
    expect(first.paid()[1]?.[1]).toSatisfy((cash: number) => cash >= 250 && cash <= 350);

    const server = await first.afterCrash();
    const ann = server.joinAs('ann');
    for (let round = 1; round < 5; round++) {
      expect(countOf(ann, WEEKLY)).toBe(round);
      startRound(server, ann);
      play(server, 'parcel_round', ann);
    }
    expect(server.paid().map(([, amount]) => amount)).toContain(1000);
    server.sim.advance(9000);
    ann.drop();
    expect(server.check('weekly_rounds', server.joinAs('ann')).reason).toBe('done');
    server.sim.players[0]?.drop();
    server.sim.skipDays(7);
    expect(countOf(server.joinAs('ann'), WEEKLY)).toBe(0);
  });

  test('a round pays nothing when it is late, left, too fast, or lost in a crash', async () => {
    const server = await missionServer(NAME, framework);
    const { sim, joinAs, paid, run } = server;
    const ann = joinAs('ann');
    ann.command('taskhud quit');
    startRound(server, ann);
    sim.advance(902_000, 1000);
    expect(listOf(ann, ROUND)?.outcome?.kind).toBe('failed');
    sim.advance(9000);

    startRound(server, ann);
    ann.command('taskhud quit');
    sim.advance(300);
    expect([ann.sees(), ann.prompt]).toEqual([[], 'You left Parcel round.']);

    startRound(server, ann);
    play(server, 'parcel_round', ann, 4, 0);
    expect(sim.takeConsole()).toEqual([expect.stringMatching(/under its minTime of 60 s.*ann/)]);
    startRound(server, ann);
    expect([run('parcel_round', ann).activeTask, paid()]).toEqual(['parcel.1', []]);

    const next = await server.afterCrash();
    expect([titles(next.joinAs('ann')), next.paid()]).toEqual([[TUTORIAL], []]);
  });

  test("the daily task counts a taxi driver's fares, through a crash, once a day", async () => {
    const first = await missionServer(NAME, framework);
    const [before, walker] = [first.joinAs('ann', 'taxi'), first.joinAs('bob')];
    driveFares(first, FARES[framework], before, 1);
    first.sim.restart('taskui');
    driveFares(first, FARES[framework], walker, 1);
    driveFares(first, FARES[framework], before, 1);
    expect([countOf(before, DAILY), titles(walker)]).toEqual([2, [TUTORIAL]]);

    const server = await first.afterCrash();
    const ann = server.joinAs('ann', 'taxi');
    driveFares(server, FARES[framework], ann, 4);
    expect(server.paid()).toEqual([['ann', 300]]);
    ann.drop();
    const sameDay = server.joinAs('ann');
    expect(titles(sameDay)).toEqual([TUTORIAL]);
    sameDay.drop();
    server.sim.skipDays(1);
    const nextDay = server.joinAs('ann');
    expect(countOf(nextDay, DAILY)).toBe(0);

    driveFares(server, FARES[framework], nextDay, 5, 1000);
    expect(server.sim.takeConsole()).toEqual([expect.stringContaining('under its minTime of 180 s')]);
    expect(server.paid()).toHaveLength(1);
  });
});

describe("an owner's own file", () => {
  const withFile = (content: string | Uint8Array, convars = {}) =>
    missionServer(NAME, 'qbcore', { convars, source: { folder: FOLDER, files: { 'missions/mine.lua': content } } });
  const mission = (title: string) =>
    `-- ${title}\r\nTaskUI.Define('mine', {\r\n  title = '${title}',\r\n  startOn = 'login',\r\n  objectives = { { id = 'go', event = 'went' } },\r\n})\r\n`;

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${mission('Café')}`), 'Café', {}],
    ['Windows-1252', Buffer.from(mission('Café'), 'latin1'), 'Café', {}],
    ['Windows-1251', Buffer.from(mission('\xc4\xee\xec'), 'latin1'), 'Дом', { 'taskui:locale': 'ru' }],
  ])('needs no change of the manifest, and may have CRLF and %s', async (saved, bytes, title, convars) => {
    const { sim, joinAs } = await withFile(bytes, convars);
    expect(titles(joinAs('ann'))).toContain(title);
    expect(sim.takeConsole()).toEqual(
      saved.startsWith('Windows') ? [expect.stringContaining(`${saved} was assumed`)] : [],
    );
  });

  test.each([
    ["oncePer = 'month', objectives = { { id = 'go' } }", 'oncePer must be one of'],
    ["objectives = { { id = 'go' }, { id = 'b', within = 'near' } }", 'objectives[2].within'],
    ["reward = { cash = -5 }, objectives = { { id = 'go' } }", 'reward.cash'],
    ["objectives = { { id = 'go', pick = 2, places = { vector3(1, 2, 3) } } }", 'objectives[1].pick'],
    ["startOn = { within = 3 }, objectives = { { id = 'go' } }", 'startOn.coords'],
    ["cooldwn = 5, objectives = { { id = 'go' } }", 'did you mean cooldown?'],
  ])('has its mistake named with the file, line and field: %s', async (fields, named) => {
    const { sim, joinAs } = await withFile(`\ufeff-- Mine\r\n\r\nTaskUI.Define('mine', {\r\n  ${fields},\r\n})\r\n`);
    const lines = sim.takeConsole();
    expect(lines).toEqual([expect.stringContaining(named)]);
    expect(lines[0]).toContain('missions/mine.lua:4');
    expect(titles(joinAs('ann'))).toEqual([TUTORIAL]);
  });
});
