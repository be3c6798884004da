// What a full server has on it before something is measured.
import { REQUEST_EVENT, STEP_EVENT } from '../../js/shared/wire';
import type { Sim } from '../../js/sim/index';
import { FULL_SERVER } from './stage';

export const CREWS = FULL_SERVER / 4;
export const LISTS = CREWS * 10;
export const PLACES = 1000;
/** So many of the start places are only for the job `taxi`. */
export const FOR_TAXIS = 10;

/** Every tenth is a daily job, whose gate reads the character's metadata. */
const SHOP = `function Shop(index, x)
  assert(T.Define('shop' .. index, { title = 'Shop ' .. index, only = index <= ${FOR_TAXIS} and 'taxi' or nil,
    oncePer = index % 10 == 0 and 'day' or nil,
    startOn = { coords = vector3(x + 0.1, index * 10.1, 30.1) }, reward = { cash = 100 },
    objectives = { { id = 'till', coords = vector3(0, 0, 0), interact = true } } }))
end`;

/** Lists with the ids `first` and up, each shown to a crew. */
export function fill(sim: Sim, count: number, fields = '', first = 1): void {
  sim.lua(
    'heist',
    `for index = 1, ${count} do ShowToCrew(NewList({ id = index + ${first - 1}, ${fields} }), index, ${FULL_SERVER}) end`,
  );
}

/** Their games have started, and their characters have spawned. Every eighth drives a taxi. */
export function logIn(sim: Sim): void {
  for (const player of sim.players) {
    sim.framework?.login(player, player.id);
    if (player.id % 8 === 0) sim.framework?.setJob(player, 'taxi');
    player.emitNet(REQUEST_EVENT, 'sync');
    player.emitNet(STEP_EVENT, 'spawned');
  }
}

/** Missions with a start place each. Lua's `Shop(index, x)` then defines one again. */
export function defineShops(sim: Sim, count: number): void {
  sim.lua('heist', `${SHOP} for index = 1, ${count} do Shop(index, 500) end`);
}

/** Characters, lists and start places. It leaves room for one more mission, and the ids from 1 to 5,120 free. */
export function makeBusy(sim: Sim): void {
  logIn(sim);
  fill(sim, LISTS, '', LISTS + 1);
  defineShops(sim, PLACES - 1);
}
