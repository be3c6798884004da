// What can happen all at once to missions, crews and their goods.
import assert from 'node:assert/strict';
import type { Sim } from '../../js/sim/index';
import { startFights } from './places';
import { allAreSent, gives, lua, type Rush, type Script } from './rush';
import { CREWS, fill, LISTS } from './scene';
import { FULL_SERVER } from './stage';
import { startWork } from './work';

const DAILY = `T.Define('daily', { startOn = 'login', oncePer = 'day', objectives = { { id = 'only', text = 'Do it', event = 'done' } } })`;
const COMPLETE_ALL = `for index = 1, ${CREWS} do T.Complete(index) end`;

function promiseRewards(sim: Sim): void {
  fill(sim, CREWS);
  sim.lua('heist', `for index = 1, ${CREWS} do T.SetReward(index, { cash = 500 }) end`);
}

const allArePaid = (sim: Sim) => (): void => assert.equal(sim.framework?.payments().length, FULL_SERVER);
const allHaveARun = (sim: Sim): (() => void) => gives(sim, '#T.GetLists()', LISTS + FULL_SERVER);

/** Everyone has done the day's mission. The watch begins a second before midnight, and ends 5 s after it. */
function beforeMidnight(sim: Sim): Script {
  const evening = new Date(sim.unixMs);
  evening.setHours(23, 59, 30, 0);
  sim.skipDays((evening.getTime() - sim.unixMs) / 86_400_000);
  sim.lua('heist', DAILY);
  sim.advance(5000);
  sim.lua('heist', `for player = 1, ${FULL_SERVER} do assert(T.Complete(T.GetRun('daily', player))) end`);
  // Less the second that it takes to see that nothing is being sent.
  sim.advance(23_000);
  gives(sim, '#T.GetLists()', LISTS)();
  return { check: allHaveARun(sim) };
}

export const CREW_RUSHES: Rush[] = [
  {
    name: 'A login mission is defined',
    isBusy: true,
    seconds: 5,
    prepare: (sim) => ({ cause: lua(sim, DAILY), check: allHaveARun(sim) }),
  },
  { name: 'Midnight starts it again for everyone', isBusy: true, seconds: 6, prepare: beforeMidnight },
  {
    name: '512 crews are owed at once',
    isBusy: true,
    seconds: 15,
    knownMiss: { why: 'a script makes 512 calls, and each runs `onComplete` and stores a debt', limit: 200 },
    prepare(sim) {
      promiseRewards(sim);
      return { cause: lua(sim, COMPLETE_ALL), check: allArePaid(sim) };
    },
  },
  {
    name: '512 crews who had full pockets are paid',
    isBusy: true,
    seconds: 50,
    prepare(sim) {
      const setRoom = (room?: number): void => {
        for (const player of sim.players) sim.framework?.setRoom(player, room);
      };
      setRoom(0);
      promiseRewards(sim);
      sim.lua('heist', COMPLETE_ALL);
      return {
        cause(): void {
          assert.equal(sim.takeConsole().filter((line) => line.includes('no room')).length, FULL_SERVER);
          setRoom();
        },
        check: allArePaid(sim),
      };
    },
  },
  {
    name: 'A list with a crew is shown to everyone',
    knownMiss: { why: 'all 2,048 are viewers and members when the call returns', limit: 30 },
    isBusy: true,
    prepare: (sim) => allAreSent(sim, 100, lua(sim, "T.Show(NewList({ showCrew = true, failOnDown = 'all' }), -1)")),
  },
  {
    name: '512 crews are watched for who is down',
    isBusy: true,
    prepare(sim) {
      fill(sim, CREWS, "showCrew = true, failOnDown = 'any'");
      return { cause: () => sim.players[0]?.kill(), check: gives(sim, 'T.Get(1).failCause', 'down') };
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
  {
    name: '512 players work, and all get an item at once',
    isBusy: true,
    seconds: 10,
    prepare: (sim) => startWork(sim, LISTS + 1),
  },
];
