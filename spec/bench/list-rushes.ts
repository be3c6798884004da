// What can happen all at once to lists that use nothing beyond the legacy manual.
import assert from 'node:assert/strict';
import type { Sim } from '../../js/sim/index';
import { startJobs } from './evening';
import { ALL_ASK, allAreSent, gives, lua, type Rush, type Script } from './rush';
import { CREWS, fill, LISTS } from './scene';
import { type Design, FULL_SERVER, joinCrowd, SYNC } from './stage';

function dropAll(sim: Sim): void {
  for (const player of sim.players) player.drop();
}

function allAsk(sim: Sim, design: Design): Script {
  // The plain design has no characters and no missions, so its server has just the lists.
  if (design === 'baseline') fill(sim, LISTS);
  return allAreSent(sim, 1000, () => {
    for (const player of sim.players) player.emitNet(...SYNC[design]);
  });
}

export const LIST_RUSHES: Rush[] = [
  {
    name: 'Nothing special: 5,120 heists take their steps',
    seconds: 30,
    prepare(sim) {
      startJobs(sim, LISTS, FULL_SERVER);
      return { cause: lua(sim, 'Play()'), check: () => assert.ok(sim.lua<number>('heist', 'return payouts') > 0) };
    },
  },
  {
    name: 'Everyone asks for their ten lists',
    isBusy: true,
    hasBaseline: true,
    seconds: 10,
    knownMiss: ALL_ASK,
    prepare: allAsk,
  },
  {
    name: 'A resource that owns no list restarts',
    isBusy: true,
    seconds: 7,
    prepare(sim) {
      sim.start('other', {});
      return { cause: () => sim.restart('other'), check: gives(sim, '#T.GetLists()', LISTS) };
    },
  },
  {
    name: '512 persistent lists of 256 objectives are saved at once',
    knownMiss: { why: 'a script makes 512 calls, and each change is sent', limit: 35 },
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
    name: '5,120 clocks run out together',
    seconds: 20,
    hasBaseline: true,
    inOneTick: { why: 'a timer fires within a tick', item: 'clock', count: LISTS, limit: 60 },
    prepare(sim) {
      sim.lua('heist', 'ended = 0');
      fill(sim, LISTS, 'maxTime = 18, onTimerEnd = function() ended += 1 end');
      return { check: gives(sim, 'ended', LISTS) };
    },
  },
  {
    name: 'The owner of 5,120 lists stops',
    inOneTick: { why: 'they are gone before it can start again', item: 'list', count: LISTS, limit: 60 },
    prepare(sim) {
      fill(sim, LISTS);
      return allAreSent(sim, 100, () => sim.stop('heist'));
    },
  },
  {
    name: 'Everyone drops, with ten lists each',
    hasBaseline: true,
    inOneTick: { why: 'a player stops being a viewer in the event', item: 'player', count: FULL_SERVER, limit: 40 },
    prepare(sim) {
      fill(sim, LISTS);
      return { cause: () => dropAll(sim), check: gives(sim, '#T.GetViewers(1)', 0) };
    },
  },
  {
    name: 'Everyone returns to ten lists',
    inOneTick: { why: 'a player is a viewer again in the event', item: 'player', count: FULL_SERVER, limit: 120 },
    prepare(sim) {
      fill(sim, LISTS);
      dropAll(sim);
      return allAreSent(sim, 1000, () => joinCrowd(sim, FULL_SERVER));
    },
  },
  {
    name: 'The wait for everyone who dropped ends',
    seconds: 600,
    inOneTick: { why: 'their timers are due together', item: 'player', count: FULL_SERVER, limit: 15 },
    prepare(sim) {
      fill(sim, LISTS);
      dropAll(sim);
      return { check: gives(sim, '#T.GetMembers(1)', 0) };
    },
  },
];
