// The missions of 1.2, which an upgrade leaves in an owner's folder, and this version's copies of them.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Player } from '../../js/sim';
import { folderWith, ROOT, readFiles } from '../cli/folders';
import { activeOf, folderOf, listOf, type MissionServer, missionServer, PAYING_FRAMEWORKS } from './mission-server';

const NAME = 'taskui_missions';
const OLD = readFiles(join(ROOT, 'spec', 'fixtures', '1.2.0', NAME));
const NEW = readFiles(folderOf(NAME));
const { 'fxmanifest.lua': manifest, 'unset_words.lua': guard } = NEW;
const UPGRADED = { ...OLD, 'fxmanifest.lua': manifest, 'unset_words.lua': guard };
const copied = (...paths: string[]) =>
  Object.fromEntries(paths.map((path) => [path.replace('available/', 'missions/'), NEW[path]]));
const FOLDERS = {
  'as 1.2 left them': OLD,
  upgraded: UPGRADED,
  'replaced from available': { ...UPGRADED, ...copied(...Object.keys(NEW).filter((path) => /^available/.test(path))) },
};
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

const SERVERS = [
  ['esx', 'as 1.2 left them'],
  ['qbcore', 'upgraded'],
  ...PAYING_FRAMEWORKS.map((framework) => [framework, 'replaced from available'] as const),
] as const;

describe.each(SERVERS)('on %s, %s', (framework, folder) => {
  const start = () => missionServer(NAME, framework, { source: folderWith(FOLDERS[folder]) });

  test('the tutorial outlasts a reconnect and both restarts, pays once, and leads to the weekly challenge', async () => {
    const first = await start();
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
    const first = await start();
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
    const server = await start();
    const { sim, joinAs, paid, run } = server;
    const ann = joinAs('ann');
    ann.command('taskhud quit tutorial');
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
    const first = await start();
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

test('runs and completions of the old files carry on beside the new ones', async () => {
  const before = await missionServer(NAME, 'qbcore', { source: folderWith(OLD) });
  const [ann, bob] = [before.joinAs('ann'), before.joinAs('bob')];
  play(before, 'tutorial', ann);
  play(before, 'tutorial', bob, 3);
  startRound(before, ann);
  play(before, 'parcel_round', ann);

  const after = await before.afterCrash(folderWith({ ...OLD, ...NEW }));
  const [annAgain, bobAgain] = [after.joinAs('ann'), after.joinAs('bob')];
  expect([countOf(annAgain, WEEKLY), titles(annAgain)]).toEqual([1, [WEEKLY, 'Task of the day']]);
  play(after, 'tutorial', bobAgain, 1);
  expect(after.core.items(bobAgain)).toMatchObject({ phone: 1 });
});
