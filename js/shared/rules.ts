// Which objectives are in play, needed and visible. The server and the client apply the same rules.
import type { Status } from './page';

export const OUTCOMES = ['complete', 'failed'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export const FAIL_CAUSES = ['script', 'timeout', 'objective', 'down', 'empty', 'idle'] as const;
export type FailCause = (typeof FAIL_CAUSES)[number];

const REACH_METRES = 2;
/** The server's position of a player trails the game's, in which the prompt showed. */
const KEY_LAG_METRES = 0.75;

/** How near the prompt of an objective or a start place shows. */
export const promptReach = ({ within }: { within?: number }): number => within ?? REACH_METRES;
/** How near its key counts. */
export const keyReach = ({ within }: { within?: number }): number => within ?? REACH_METRES + KEY_LAG_METRES;

/** A player this near to an entity is the one who brings it. */
export const WITH_ENTITY_METRES = 15;

export const isDelivery = (task: { target?: object; coords?: object; arriveWithin?: number }): boolean =>
  Boolean(task.target && task.coords && task.arriveWithin);

export interface RuledTask {
  readonly key: number;
  status: Status;
  optional?: boolean;
  /** The key of the objective that this one sits under. */
  parent?: number;
  hidden?: boolean;
  revealed?: boolean;
  need?: number | 'all';
  role?: string;
  critical?: boolean | string;
}

interface RuledList<T extends RuledTask> {
  tasks: readonly T[];
  isOver?: boolean;
  isStrict?: boolean;
}

export const isOpen = ({ status }: RuledTask): boolean => status === 'pending' || status === 'active';

export function parentOf<T extends RuledTask>(tasks: readonly T[], { parent }: RuledTask): T | undefined {
  return parent === undefined ? undefined : tasks.find(({ key }) => key === parent);
}

export function subsOf<T extends RuledTask>(tasks: readonly T[], { key }: RuledTask): T[] {
  return tasks.filter(({ parent }) => parent === key);
}

/** A hidden side objective waits for a script to show it. */
const isHeldBack = (task: RuledTask | undefined): boolean => Boolean(task?.hidden && task.optional && !task.revealed);

/** The first objective set to `active`, or else the first pending one that is neither a side nor a sub-objective. */
export function activeTask<T extends RuledTask>({ tasks, isOver }: RuledList<T>): T | undefined {
  if (isOver) return undefined;
  return (
    tasks.find((task) => task.status === 'active' && !isHeldBack(task) && !isHeldBack(parentOf(tasks, task))) ??
    tasks.find((task) => task.status === 'pending' && !task.optional && task.parent === undefined)
  );
}

/** What a player can be doing now, and so where chips show: the active objective, those under it, and side ones. */
export function tasksInPlay<T extends RuledTask>(list: RuledList<T>): T[] {
  if (list.isOver) return [];
  const active = activeTask(list);
  const isBeside = (task: T): unknown => (task.parent === undefined ? task.optional : task.parent === active?.key);
  return list.tasks.filter((task) => task === active || (isOpen(task) && isBeside(task) && !isHeldBack(task)));
}

/** The objectives that complete a list: the required ones, or all when none is required. `need` speaks for its subs. */
export function neededTasks<T extends RuledTask>(tasks: readonly T[]): readonly T[] {
  const counted = tasks.filter((task) => !parentOf(tasks, task)?.need);
  const required = counted.filter((task) => !task.optional);
  return required.length > 0 ? required : counted;
}

/** Whether the list fails with it. In a strict list, that is the default for each objective that it needs. */
export function isCritical<T extends RuledTask>({ tasks, isStrict }: RuledList<T>, task: T): boolean {
  return task.critical === undefined ? Boolean(isStrict) && neededTasks(tasks).includes(task) : task.critical !== false;
}

export function isComplete(tasks: readonly RuledTask[]): boolean {
  return tasks.length > 0 && neededTasks(tasks).every((task) => task.status === 'complete');
}

/** Whether players may learn of it. */
export function isVisible(tasks: readonly RuledTask[], task: RuledTask): boolean {
  const parent = parentOf(tasks, task);
  return (!task.hidden || Boolean(task.revealed)) && (!parent || isVisible(tasks, parent));
}

/** A sub-objective with no role of its own has its parent's. */
export function roleOf(tasks: readonly RuledTask[], task: RuledTask): string | undefined {
  return task.role ?? parentOf(tasks, task)?.role;
}

/** `present` are the roles of the connected members. A role that nobody has is open to all. */
export function fitsRole(
  wanted: string | undefined,
  own: string | undefined,
  present: readonly string[] = [],
): boolean {
  return wanted === undefined || wanted === own || !present.includes(wanted);
}
