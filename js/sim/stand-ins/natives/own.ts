import { readFileSync } from 'node:fs';
import { scriptPath } from '../../host/package-files';
import { text } from '../../host/text';
import type { Natives } from '../../runtimes/natives/native';
import type { Entities, Entity } from '../entities';
import { playerOf, type SeatOf, table } from './context';

export function readModule(name: string): Buffer {
  return readFileSync(scriptPath('stand-ins', 'lua', `${name}.lua`));
}

const MODULES =
  'areas callbacks commands entities groups items menu modules partial screen shapes targets usables values'.split(' ');

/** What the stand-ins' Lua asks about a player and their surroundings. */
export function ownNatives(seatOf: SeatOf, entities: Entities): Natives {
  const props = new Map<string, Entity>();
  return {
    StandInModule: (_, name) => (MODULES.includes(text(name)) ? readModule(text(name)) : undefined),
    StandInWins: (caller) => !seatOf(caller).failsMinigames,
    StandInAnswers: (caller) => table(seatOf(caller).answers.shift() ?? null),

    // There is no map and no traffic, so a target for a model or a kind finds one at the player's feet if no script made any.
    StandInSubject: (caller, pool, model) => {
      const player = playerOf(caller);
      if (pool === 'players') {
        const others = entities.inPool('CPed', player).filter((ped) => ped.player && ped.player !== player);
        return entities.nearest(others, player.coords)?.handle ?? 0;
      }
      const key = `${player.id} ${text(pool)} ${model}`;
      const pools = model == null ? [pool] : ['CPed', 'CVehicle', 'CObject'];
      const matches = (entity: Entity): boolean => !entity.player && (model == null || entity.model === Number(model));
      const made = entities.nearest(
        pools.flatMap((one) => entities.inPool(one, player)).filter(matches),
        player.coords,
      );
      if (made) return made.handle;
      const fields = {
        pool: pool as Entity['pool'],
        model: Number(model ?? 0) | 0,
        localTo: player,
        heading: 0,
        isProp: true,
      };
      const prop = entities.find(props.get(key)?.handle) ?? entities.create({ ...fields, coords: player.coords });
      prop.coords = { ...player.coords };
      props.set(key, prop);
      return prop.handle;
    },
  };
}
