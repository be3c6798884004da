import { nearest } from '../../host/entities';
import type { Entity } from '../../host/entity';
import { text } from '../../host/text';
import { POOLS } from '../../runtimes/natives/entities';
import { entitiesOf, handleOf } from '../../runtimes/natives/handles';
import { type Natives, playerOf, table } from '../../runtimes/natives/native';
import type { UiOf } from '../game-ui';

/** What the stand-ins' Lua asks about a player and their surroundings. */
export function ownNatives(uiOf: UiOf): Natives {
  const props = new Map<string, Entity>();
  return {
    StandInWins: (caller) => !uiOf(caller).failsMinigames,
    StandInAnswers: (caller) => table(uiOf(caller).answers.shift() ?? null),

    // There is no map and no traffic, so a target for a model or a kind finds one at the player's feet if no script made any.
    StandInSubject: (caller, pool, model) => {
      const player = playerOf(caller);
      if (pool === 'players') {
        const others = entitiesOf(caller, 'ped').filter((ped) => ped.playerId && ped !== player.ped);
        return handleOf(caller, nearest(others, player.coords));
      }
      const type = POOLS[text(pool)] ?? 'object';
      const matches = (entity: Entity): boolean =>
        !entity.playerId && (model == null || entity.model === Number(model));
      const candidates = (model == null ? [type] : Object.values(POOLS)).flatMap((one) => entitiesOf(caller, one));
      const made = nearest(candidates.filter(matches), player.coords);
      if (made) return handleOf(caller, made);
      const key = `${player.id} ${type} ${model}`;
      const known = props.get(key);
      const prop = known?.exists ? known : caller.world.entities.create(type, false);
      Object.assign(prop, {
        model: Number(model ?? 0) | 0,
        madeBy: player.id,
        isProp: true,
        coords: { ...player.coords },
      });
      props.set(key, prop);
      return handleOf(caller, prop);
    },
  };
}
