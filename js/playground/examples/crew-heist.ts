import type { Player, Sim } from '../../sim/index';
import type { PlayThrough, Step } from '../heist';
import type { Point } from '../protocol';
import { allGoTo, fastForward, goTo, pause, routeOf, startOf, takePrompt } from './waiting';

const OFFICER_SEAT = 2;
const BAGS = 5;
const FULL_CREW = 4;

interface Roles {
  crew: Player[];
  hacker: Player;
  driver: Player;
}

function placeOf(sim: Sim, player: Player, taskId: string): Point {
  const code = "local player, task = ... return TaskUI.GetTask(TaskUI.GetRun('wind_farm', player), task).coords";
  return sim.lua('crew_heist', code, player.id, taskId);
}

/** The crew stand side by side, so that the map shows each of them. */
const beside = ({ x, y, z }: Point, metres: number): Point => ({ x: x - metres, y, z });

function rolesOf(players: Player[]): Roles {
  const crew = players.filter((_, seat) => seat !== OFFICER_SEAT);
  const [hacker, driver = hacker] = crew;
  if (!hacker || !driver) throw new Error('No player is connected.');
  return { crew, hacker, driver };
}

function statusOf(player: Player, taskId: string): string | undefined {
  return player.sees()[0]?.tasks.find(({ id }) => id === taskId)?.status;
}

/** A step for a run that is under way. */
function step(label: string, take: (sim: Sim, roles: Roles) => Generator<void, void>): Step {
  return {
    label,
    *take(sim: Sim, players: Player[]): Generator<void, void> {
      const roles = rolesOf(players);
      const [run] = roles.hacker.sees();
      if (!run || run.outcome) throw new Error('Player 1 is not in the heist, or it has ended.');
      yield* take(sim, roles);
    },
  };
}

const start: Step = {
  label: 'The crew gather at the contact, each with E',
  *take(sim: Sim, players: Player[]): Generator<void, void> {
    const { crew, hacker } = rolesOf(players);
    yield* pause(sim, 1);
    const [officer, contact] = [players[OFFICER_SEAT], startOf(hacker, 'The wind farm job')];
    if (officer && sim.framework?.isLoggedIn(officer)) sim.framework.setJob(officer, 'police');
    if (officer) officer.coords = beside(contact, 600);
    for (const [index, player] of crew.entries()) player.coords = beside(contact, 25 + index);
    yield* allGoTo(crew, (index) => beside(contact, 0.5 * index), 3);
    for (const player of crew) yield* takePrompt(sim, player);
    // A full crew starts by itself.
    if (crew.length < FULL_CREW) yield* takePrompt(sim, hacker);
    yield* pause(sim, 2);
  },
};

export const CREW_HEIST: PlayThrough = {
  framework: 'qbcore',
  seats: 3,
  steps: [
    start,
    step('They meet at the camp, which needs them all', function* (sim, { crew, hacker }) {
      const camp = placeOf(sim, hacker, 'meet');
      for (const [index, player] of crew.entries()) {
        yield* goTo(player, beside(camp, 14 * (index % 2)), player === hacker ? 3 : 2);
        yield* pause(sim, 1.5);
      }
    }),
    step('They search the circle for the stash', function* (sim, { crew, hacker }) {
      const yard = placeOf(sim, hacker, 'search');
      yield* allGoTo(crew, (index) => ({ ...beside(yard, -15), y: yard.y - 14 * index }), 4);
      yield* pause(sim, 2);
    }),
    step('They take out the guards', function* (sim) {
      for (const guard of sim.entities.filter(({ type, isDead }) => type === 'ped' && !isDead)) {
        guard.kill();
        yield* pause(sim, 1.5);
      }
    }),
    step('Fast forward: the alarm rings, and the officer watches', function* (sim, { hacker }) {
      yield* fastForward(sim, () => statusOf(hacker, 'alarm') !== 'pending');
      yield* pause(sim, 3);
    }),
    step(`They grab any ${BAGS} of the bags`, function* (sim, { crew, hacker }) {
      for (let bag = 0; statusOf(hacker, 'bags') === 'active'; bag++) {
        const player = crew[bag % crew.length] ?? hacker;
        yield* goTo(player, routeOf(player), 0.5);
        yield* takePrompt(sim, player);
        yield* pause(sim, 0.5);
      }
      yield* pause(sim, 1);
    }),
    step('The driver gets the van, and the others get in', function* (sim, { crew, driver }) {
      yield* goTo(driver, routeOf(driver));
      for (const player of new Set([driver, ...crew])) player.enterVehicle();
      yield* pause(sim, 2);
    }),
    step('They drive to the hideout, and share the pay', function* (sim, { driver }) {
      yield* goTo(driver, routeOf(driver), 6);
      yield* pause(sim, 1);
    }),
  ],
};
