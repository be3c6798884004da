// A rock at x = 50 that takes three steps, on either side, and a player who stands at it.
import { at, outdoors, type Side } from '../hud/outdoors';

export const ROCK = { text: 'Mine', coords: at(50), counter: { goal: 3 } };

export function atRock(side: Side, rock: object, fields: (maker: Maker) => object = () => ({})) {
  const world = outdoors(side, { running: ['job'] });
  const { api, server, source, state, worker } = world;
  world.go(50, 100);
  world.show([{ ...ROCK, ...rock }, { text: 'Leave' }], fields(world.maker));
  world.wait(500);
  return {
    ...world,
    count: () => api.GetTask('job', 1).counter?.current,
    /** What is left of work on the player. */
    signs: () => [world.prompt()?.progress, worker.busy, ...worker.animations].filter(Boolean),
    setInVehicle(isIn: boolean) {
      worker.inVehicle = isIn;
      server.riders[isIn ? 'add' : 'delete'](source);
    },
    setCuffed(isCuffed: boolean) {
      state.cuffed = isCuffed;
      server.framework.cuffed[isCuffed ? 'add' : 'delete'](source);
    },
  };
}

type Maker = ReturnType<typeof outdoors>['maker'];
export type Mine = ReturnType<typeof atRock>;
