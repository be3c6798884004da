// Checks what objectives say of entities before a list is changed.
import { NamesNothing, Refusal } from '../../../shared/api/reading';
import type { Objective, Objectives } from '../../../shared/api/records';
import { type Id, isSameId } from '../../../shared/api/values';
import { quoted } from '../../../shared/console-text';
import { LIMITS } from '../../../shared/limits';
import type { ServerList } from '../../model';
import { isSpawn, withEachExpanded } from './each';

type Earlier = readonly { id: Id; entity?: unknown; netId?: unknown }[];

/** `where` names the objective in a refusal. */
export function checkEntity(entity: Objective['entity'], earlier: Earlier, where: string, hasSites = false): void {
  if (typeof entity === 'string') {
    const source = earlier.find(({ id }) => isSameId(id, entity));
    if (source?.entity || source?.netId) return;
    const rule = 'must be the id of an earlier objective that has one entity';
    throw new (source ? Refusal : NamesNothing)(`${where}entity ${rule} (got ${quoted(entity)})`);
  }
  if (!isSpawn(entity) || entity.each) return;
  if (!entity.at?.length) throw new Refusal(`${where}entity.at is required, such as at = vector4(x, y, z, heading)`);
  if (typeof entity.at === 'string' && !hasSites) {
    const rule = "must be a place: only a mission with sites can name a site's entry";
    throw new Refusal(`${where}entity.at ${rule} (got ${quoted(entity.at)})`);
  }
}

/** Gives the objectives with `each` expanded. With `hasSites`, an `at` may still be the name of a site's entry. */
export function planEntities(given: Objectives, hasSites = false): Objectives {
  if (!given.some(([, { entity }]) => typeof entity === 'string' || isSpawn(entity))) return given;
  const objectives = withEachExpanded(given);
  if (objectives.length > LIMITS.objectives) {
    const problem = `would pass the limit of ${LIMITS.objectives}, since entity.each adds one for each place`;
    throw new Refusal(`objectives ${problem} (got ${objectives.length})`);
  }
  const earlier: Objective[] = [];
  for (const [key, objective] of objectives) {
    checkEntity(objective.entity, earlier, `objectives[${key}].`, hasSites);
    earlier.push(objective);
  }
  return objectives;
}

export const countSpawns = (objectives: readonly { entity?: unknown }[]): number =>
  objectives.filter(({ entity }) => isSpawn(entity)).length;

/** Refuses if the entities that a script has given the list leave no room for so many that taskui is to make. */
export function checkRoom({ ownedEntities = [], made = [] }: ServerList, count: number, field: string): void {
  const given = ownedEntities.filter((owned) => !made.some(({ handle }) => handle === owned));
  if (given.length + count > LIMITS.ownedEntities)
    throw new Refusal(`${field} would pass the limit of ${LIMITS.ownedEntities} entities for a list`);
}
