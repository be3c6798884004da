// `each`: an objective becomes the parent of one for each place.
import { Refusal } from '../../../shared/api/reading';
import type { Objective, Objectives } from '../../../shared/api/records';
import type { Spawn } from '../../../shared/api/spawn';
import { LIMITS } from '../../../shared/limits';

/** Besides `entity`, what the sub-objectives take from their parent. */
export const PASSED_DOWN = [
  ...['kill', 'interact', 'arriveWithin', 'within', 'blip', 'marker'],
  ...['requires', 'takes', 'gives'],
] as const;

export const isSpawn = (entity: unknown): entity is Spawn => typeof entity === 'object';

export const hasEach = ({ entity }: { entity?: unknown }): boolean => isSpawn(entity) && Boolean(entity.each);

/** The fields of a table that go to the sub-objectives, and the rest. */
export function divided<T extends object>(fields: T): [passed: Partial<T>, kept: T] {
  const isPassed = (name: string): boolean => (PASSED_DOWN as readonly string[]).includes(name);
  const pick = (side: boolean): unknown =>
    Object.fromEntries(Object.entries(fields).filter(([name]) => isPassed(name) === side));
  return [pick(true) as Partial<T>, pick(false) as T];
}

/** The objective and its sub-objectives, or it alone without `each`. `where` names it in a refusal. */
export function expanded(objective: Objective, where: string): Objective[] {
  const { id, entity, parent, need } = objective;
  if (!isSpawn(entity) || !entity.each) return [objective];
  const { each, ...spawn } = entity;
  const refuse = (problem: string): never => {
    throw new Refusal(where + problem);
  };
  if (each.length === 0) refuse('entity.each must have at least one place');
  if (parent !== undefined) refuse('entity.each cannot be used with parent: it makes sub-objectives of its own');
  if ([...`${id}.${each.length}`].length > LIMITS.idLength) refuse('id is too long to take the numbers of each');
  if (typeof need === 'number' && need > each.length)
    refuse(`need must be at most the number of places in entity.each, ${each.length} (got ${need})`);
  const [passed, kept] = divided(objective);
  const subs = each.map((pose, index) => ({
    ...passed,
    id: `${id}.${index + 1}`,
    parent: id,
    entity: { ...spawn, at: [pose] },
  }));
  return [{ ...kept, entity: undefined, netId: undefined, need: need || 'all' }, ...subs];
}

/** Gives the same array when no objective has `each`. A sub-objective has its parent's key. */
export function withEachExpanded(objectives: Objectives): Objectives {
  if (!objectives.some(([, objective]) => hasEach(objective))) return objectives;
  return objectives.flatMap(([key, objective]) =>
    expanded(objective, `objectives[${key}].`).map((one): Objectives[number] => [key, one]),
  );
}
