import type { Player, Sim } from '../../sim/index';
import type { PlayThrough, Step } from '../heist';
import { fastForward, pause, routeOf, startOf, takePrompt, travelTo } from './waiting';

const LONGEST_TRIP_SECONDS = 40;

const followRoute = (sim: Sim, player: Player): Generator<void, void> =>
  travelTo(sim, player, routeOf(player), LONGEST_TRIP_SECONDS);

function* work(sim: Sim, player: Player): Generator<void, void> {
  yield* takePrompt(sim, player);
  yield* pause(sim, 2);
  yield* fastForward(sim, () => !player.work);
}

function* goToQuarry(sim: Sim, player: Player): Generator<void, void> {
  yield* travelTo(sim, player, startOf(player, 'Quarry shift'), LONGEST_TRIP_SECONDS);
  yield* pause(sim, 4);
}

/** The first player does each of `parts` in turn. */
function step(label: string, ...parts: ((sim: Sim, player: Player) => Generator<void, void>)[]): Step {
  return {
    label,
    *take(sim: Sim, [player]: Player[]): Generator<void, void> {
      if (!player) throw new Error('No player is connected.');
      yield* pause(sim, 1);
      for (const part of parts) yield* part(sim, player);
      yield* pause(sim, 1);
    },
  };
}

export const TASKUI_MISSIONS: PlayThrough = {
  framework: 'qbcore',
  seats: 1,
  steps: [
    ...['job centre', 'bank', 'shop'].map((place) => step(`Tutorial: go to the ${place}`, followRoute)),
    step('Go to the quarry, and read the offer', (sim) => pause(sim, 5), goToQuarry),
    step('Pay the deposit with E, and borrow a tool', takePrompt, takePrompt),
    ...[1, 2, 3, 4, 5].map((rock) => step(`Mine rock ${rock}`, followRoute, work)),
    step('Hand the tool back', followRoute, takePrompt),
    step('Sell the ore', followRoute, takePrompt),
  ],
};
