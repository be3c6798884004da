import type { Entity, Player, Sim } from '../sim/index';
import type { EntityState } from './protocol';

function conditionOf(sim: Sim, entity: Entity): string | false {
  if (entity.isDead) return entity.type === 'ped' ? 'dead' : 'wrecked';
  return entity.weapon !== undefined && (sim.isHostile(entity) ? 'attacks' : 'armed');
}

/** What scripts have made, less the props in players' hands. */
export function entitiesOf(sim: Sim, players: Player[]): EntityState[] {
  return sim.entities
    .filter(({ attachedTo }) => !attachedTo?.playerId)
    .map((entity) => {
      const { handle, type, coords, isDead, model } = entity;
      const label = [`${type} ${sim.nameOf(model) ?? handle}`, conditionOf(sim, entity)].filter(Boolean).join(', ');
      const isLocked = (player: Player): boolean =>
        type === 'vehicle' && sim.framework?.hasKeys(player, entity) === false;
      const lockedTo = players.flatMap((player, seat) => (isLocked(player) ? seat : []));
      return { handle, type, at: { ...coords }, isDead, label, lockedTo };
    });
}
