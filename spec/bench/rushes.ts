// Things that can happen to a full server all at once.
import assert from 'node:assert/strict';
import type { FrameworkName, Sim } from '../../js/sim/index';
import { startJobs } from './evening';
import { startFights } from './places';
import { FULL_SERVER, joinCrowd, SYNC } from './stage';
import { startWork } from './work';

const CREWS = FULL_SERVER / 4;
const LISTS = CREWS * 10;

export interface Rush {
  name: string;
  framework?: FrameworkName;
  /** How long to watch after the cause. */
  seconds?: number;
  /** Why the work cannot be spread over ticks. */
  inOnePiece?: string;
  /** Sets the scene. Without a `cause`, time alone brings the rush. `check` shows that the work was done. */
  prepare(sim: Sim): { cause?(): void; check(): void };
}

const lua = (sim: Sim, code: string) => (): void => void sim.lua('heist', code);
const gives = (sim: Sim, code: string, expected: number) => (): void =>
  assert.equal(sim.lua('heist', `return ${code}`), expected);

/** Lists with the ids 1 to `count`, each shown to a crew. */
function fill(sim: Sim, count: number, fields = ''): void {
  sim.lua(
    'heist',
    `for index = 1, ${count} do ShowToCrew(NewList({ id = index, ${fields} }), index, ${FULL_SERVER}) end`,
  );
}

function logIn(sim: Sim): void {
  for (const player of sim.players) sim.framework?.login(player, player.id);
}

function dropAll(sim: Sim): void {
  for (const player of sim.players) player.drop();
}

function allAreSent(sim: Sim, bytes: number, cause: () => void): ReturnType<Rush['prepare']> {
  const before = new Map<number, number>();
  return {
    cause(): void {
      for (const player of sim.players) before.set(player.id, player.bytes);
      cause();
    },
    check: () => assert.ok(sim.players.every((player) => player.bytes - (before.get(player.id) ?? 0) >= bytes)),
  };
}

const MISSION = "objectives = { { id = 'only', text = 'Do it' } }";

export const RUSHES: Rush[] = [
  {
    name: 'Nothing special: 5,120 heists take their steps',
    seconds: 30,
    prepare(sim) {
      startJobs(sim, LISTS, FULL_SERVER);
      return { cause: lua(sim, 'Play()'), check: () => assert.ok(sim.lua<number>('heist', 'return payouts') > 0) };
    },
  },
  {
    name: '512 persistent lists of 256 objectives are saved at once',
    seconds: 10,
    prepare(sim) {
      sim.lua(
        'heist',
        "many = {} for index = 1, 256 do many[index] = { id = index, text = ('Objective %d'):format(index) } end",
      );
      fill(sim, CREWS, 'persist = true, objectives = many');
      return {
        cause: lua(sim, `for index = 1, ${CREWS} do T.Update(index, { title = 'Saved again' }) end`),
        check: () =>
          assert.equal([...sim.kvp.values()].filter((text) => String(text).includes('Saved again')).length, CREWS),
      };
    },
  },
  {
    name: 'Everyone drops, with 5,120 lists',
    inOnePiece: 'a player stops being a viewer in the event',
    prepare(sim) {
      fill(sim, LISTS);
      return { cause: () => dropAll(sim), check: gives(sim, '#T.GetViewers(1)', 0) };
    },
  },
  {
    name: 'Everyone returns to 5,120 lists',
    inOnePiece: 'a player is a viewer again in the event, and is sent the lists in that tick',
    prepare(sim) {
      fill(sim, LISTS);
      dropAll(sim);
      return allAreSent(sim, 1000, () => joinCrowd(sim, FULL_SERVER));
    },
  },
  {
    name: 'Everyone asks for their ten lists',
    inOnePiece: 'the requests arrive, and only the answers can wait',
    seconds: 10,
    prepare(sim) {
      fill(sim, LISTS);
      return allAreSent(sim, 1000, () => {
        for (const player of sim.players) player.emitNet(...SYNC.taskui);
      });
    },
  },
  {
    name: 'The owner of 5,120 lists stops',
    inOnePiece: 'its lists are gone before it can start again',
    prepare(sim) {
      fill(sim, LISTS);
      return allAreSent(sim, 100, () => sim.stop('heist'));
    },
  },
  {
    name: 'A resource that owns none of 5,120 lists restarts',
    prepare(sim) {
      fill(sim, LISTS);
      sim.start('other', {});
      return { cause: () => sim.restart('other'), check: gives(sim, '#T.GetLists()', LISTS) };
    },
  },
  {
    name: '5,120 clocks run out in one tick',
    seconds: 20,
    inOnePiece: 'a timer fires within a tick of its end',
    prepare(sim) {
      sim.lua('heist', 'ended = 0');
      fill(sim, LISTS, 'maxTime = 18, onTimerEnd = function() ended += 1 end');
      return { check: gives(sim, 'ended', LISTS) };
    },
  },
  {
    name: '512 crews are owed at once, and have room again',
    framework: 'qbox',
    seconds: 50,
    prepare(sim) {
      const setRoom = (room?: number): void => {
        for (const player of sim.players) sim.framework?.setRoom(player, room);
      };
      logIn(sim);
      setRoom(0);
      fill(sim, CREWS);
      sim.lua('heist', `for index = 1, ${CREWS} do T.SetReward(index, { cash = 500 }) T.Complete(index) end`);
      return {
        cause(): void {
          assert.equal(sim.takeConsole().filter((line) => line.includes('no room')).length, FULL_SERVER);
          setRoom();
        },
        check: () => assert.equal(sim.framework?.payments().length, FULL_SERVER),
      };
    },
  },
  {
    name: '512 lists with a reward complete in one tick',
    framework: 'qbox',
    seconds: 15,
    inOnePiece: 'each call runs `onComplete` and stores its debt',
    prepare(sim) {
      logIn(sim);
      fill(sim, CREWS);
      sim.lua('heist', `for index = 1, ${CREWS} do T.SetReward(index, { cash = 500 }) end`);
      return {
        cause: lua(sim, `for index = 1, ${CREWS} do T.Complete(index) end`),
        check: () => assert.equal(sim.framework?.payments().length, FULL_SERVER),
      };
    },
  },
  {
    name: 'A login mission is defined',
    inOnePiece: 'it starts within a tick for each character that is loaded',
    framework: 'qbox',
    seconds: 10,
    prepare(sim) {
      logIn(sim);
      return {
        cause: lua(sim, `T.Define('welcome', { startOn = 'login', oncePer = 'character', ${MISSION} })`),
        check: gives(sim, '#T.GetLists()', FULL_SERVER),
      };
    },
  },
  {
    name: 'A mission with a start place is defined',
    prepare: (sim) =>
      allAreSent(sim, 20, lua(sim, `T.Define('job', { startOn = { coords = { 9, 9, 9 } }, ${MISSION} })`)),
  },
  {
    name: 'A list with a crew is shown to everyone',
    framework: 'qbox',
    prepare(sim) {
      logIn(sim);
      return allAreSent(sim, 100, lua(sim, "T.Show(NewList({ showCrew = true, failOnDown = 'all' }), -1)"));
    },
  },
  {
    name: '512 crews are watched for who is down',
    framework: 'qbox',
    prepare(sim) {
      logIn(sim);
      fill(sim, CREWS, "showCrew = true, failOnDown = 'any'");
      return {
        cause: () => sim.players[0]?.kill(),
        check: () => assert.equal(sim.lua('heist', 'return T.Get(1).failCause'), 'down'),
      };
    },
  },
  {
    name: 'The 2,048 guards of 512 crews die',
    prepare(sim) {
      const guards = startFights(sim);
      const cause = (): void => {
        for (const guard of guards) guard.kill();
      };
      return { cause, check: gives(sim, 'payouts', CREWS) };
    },
  },
  { name: '512 players work, and all get an item at once', framework: 'qbox', seconds: 10, prepare: startWork },
  {
    name: 'The wait for 2,048 players who have dropped ends',
    seconds: 600,
    prepare(sim) {
      fill(sim, LISTS);
      dropAll(sim);
      return { check: gives(sim, '#T.GetMembers(1)', 0) };
    },
  },
];
