// Where the objectives in play are, at this moment.
import type { Task } from '../../core/model';
import { metresBetween, type Point } from '../../shared/distance';
import { activeTask, isDelivery, promptReach, WITH_ENTITY_METRES } from '../../shared/rules';
import { type HeldList, isMine } from '../list';
import type { Game } from '../screen/ports';

/** An entity is looked at this often, and at each look once an arrival or the prompt is near. */
const ENTITY_MS = 450;
/** Two that meet at 60 m/s each come this much nearer in that time. */
const NEAR_METRES = 70;

export interface Spot {
  list: HeldList;
  task: Task;
  /** The same for as long as the objective is on the screen. */
  name: string;
  /** Where the player is. */
  player: Point;
  isMine: boolean;
  /** Its `coords`, or else where its entity is. */
  place: Point;
  /** `handle` is there while the entity is in the player's scope. */
  entity?: { at: Point; handle?: number; seenAt?: number };
  /** The middle of its circle, or else its place. */
  centre: Point;
  leadsToEntity: boolean;
  /** To where the route leads, or to the edge of its circle. */
  metres: number;
}

type Sight = Pick<Game, 'entities' | 'now'>;

export const nameOf = (list: HeldList, task: Task): string => `${list.key} ${list.serial} ${task.key}`;

function isNearlyThere({ task, entity, player, place }: Spot): boolean {
  const reach = Math.max(task.arriveWithin ?? 0, task.interact ? promptReach(task) : 0);
  const from = isDelivery(task) && entity ? [player, entity.at] : [player];
  return reach > 0 && from.some((at) => metresBetween(at, place) <= reach + NEAR_METRES);
}

/** The server says nothing of an entity that all viewers have, so where this game last saw it can be the newer. */
function entityOf({ target }: Task, game: Sight, before: Spot | undefined): Spot['entity'] {
  if (!target?.at) return undefined;
  const { entities } = game;
  const told = before?.task.target;
  const known = told?.netId === target.netId && told?.handle === target.handle ? before?.entity : undefined;
  if (before && known?.seenAt && game.now() < known.seenAt + ENTITY_MS && !isNearlyThere(before)) return known;
  const last = target.handle ?? known?.handle;
  const handle = last && entities.exists(last) ? last : !target.handle && entities.byNetId(target.netId ?? 0);
  if (handle) return { handle, at: entities.positionOf(handle), seenAt: game.now() };
  const isOld = told?.netId === target.netId && `${told?.at}` === `${target.at}`;
  return { at: (isOld && before?.entity?.at) || target.at };
}

/** Less what is somebody else's. A watcher gets all. */
export function spotsOf(list: HeldList, game: Sight, position: () => Point, earlier: readonly Spot[]): Spot[] {
  return list.tasks.flatMap((task): Spot | [] => {
    if (!task.inPlay || !(task.coords || task.target)) return [];
    const mine = isMine(list, task);
    if (!mine && list.part !== false) return [];
    const name = nameOf(list, task);
    const entity =
      task.target &&
      entityOf(
        task,
        game,
        earlier.find((spot) => spot.name === name),
      );
    const place = task.coords ?? entity?.at;
    if (!place) return [];
    const { radius = 0, offset: [dx, dy] = [0, 0] } = task;
    const centre: Point = [place[0] + dx * radius, place[1] + dy * radius, place[2]];
    const toEntity = entity && isDelivery(task) ? metresBetween(position(), entity.at) : 0;
    const leadsToEntity = toEntity > WITH_ENTITY_METRES;
    // A circle on the map has no height.
    const toCentre = metresBetween(position(), radius ? [centre[0], centre[1], position()[2]] : centre);
    const metres = leadsToEntity ? toEntity : toCentre - radius;
    return {
      list,
      task,
      name,
      player: position(),
      isMine: mine,
      place,
      entity,
      centre,
      leadsToEntity,
      metres,
    };
  });
}

export const nearestFirst = (a: { metres: number }, b: { metres: number }): number => a.metres - b.metres;

/** The spot that a list's route and distance are about, among its own. */
export function leadOf(list: HeldList, spots: Spot[]): Spot | undefined {
  const active = activeTask(list);
  const subs = spots.filter(({ task }) => active && task.parent === active.key).sort(nearestFirst);
  const withRole = subs.filter(({ task, isMine }) => task.role && isMine);
  return (
    withRole.find(({ task }) => task.role === list.part) ??
    spots.find(({ task }) => task === active) ??
    (active?.need ? subs : withRole)[0]
  );
}
